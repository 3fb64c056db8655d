/** Routes in PostgreSQL, and the transactions that change them. */
@NullMarked
package io.headway.execution.store;

import org.jspecify.annotations.NullMarked;
