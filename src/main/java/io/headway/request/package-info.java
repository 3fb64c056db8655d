/** Requests and their life cycle. */
@NullMarked
package io.headway.request;

import org.jspecify.annotations.NullMarked;
