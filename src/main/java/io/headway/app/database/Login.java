package io.headway.app.database;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** Where a database is and how to get in. */
public record Login(
        String url, @Nullable String user, @Nullable String password) implements JdbcConnectionDetails {
    @Override
    public String getJdbcUrl() {
        return url;
    }

    @Override
    public @Nullable String getUsername() {
        return user;
    }

    @Override
    public @Nullable String getPassword() {
        return password;
    }

    /** Leaves out the password, which the URL's query can hold too. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
