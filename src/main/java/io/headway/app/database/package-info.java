/** The embedded PostgreSQL, and backups of any database. */
@NullMarked
package io.headway.app.database;

import org.jspecify.annotations.NullMarked;
