package io.headway.app.access;

import io.headway.api.Digests;
import io.headway.api.Refusal;
import io.headway.api.web.FleetScope;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored keys. They are plain JDBC, since the command line uses them with no JPA. */
@Component
class ApiKeys {
    /** Tells a key from an OIDC token, and lets a secret scanner find one that has leaked. */
    static final String PREFIX = "hw_";

    private final SecureRandom random = new SecureRandom();
    private final JdbcClient jdbc;
    private volatile boolean anyMade;

    ApiKeys(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    ApiKey create(Caller caller) {
        byte[] bits = new byte[32];
        random.nextBytes(bits);
        String secret = PREFIX + HexFormat.of().formatHex(bits);
        ApiKey key = jdbc.sql(
                        "insert into api_key (id, name, role, fleets, vehicle, secret_hash) values (?, ?, ?, ?, ?, ?) returning *")
                .param(UUID.randomUUID())
                .param(caller.name())
                .param(caller.role().name())
                .param(caller.fleets().toArray(String[]::new))
                .param(caller.vehicle())
                .param(Digests.sha256(secret))
                .query(ApiKeys::read)
                .single();
        return new ApiKey(key.id(), caller, key.createdAt(), null, secret);
    }

    /** In order of id, the revoked ones too. */
    List<ApiKey> within(FleetScope scope) {
        return jdbc.sql("select * from api_key order by id").query(ApiKeys::read).list().stream()
                .filter(key -> scope.includes(key.caller().scope()))
                .toList();
    }

    void revoke(UUID id, FleetScope scope) {
        if (within(scope).stream().noneMatch(key -> key.id().equals(id))) {
            throw Refusal.notFound("key", id);
        }
        jdbc.sql("update api_key set revoked_at = now() where id = ? and revoked_at is null")
                .param(id)
                .update();
    }

    /** Asks the database each time, so that a revocation holds on every node at once. */
    Optional<ApiKey> withSecret(String secret) {
        return jdbc.sql("select * from api_key where secret_hash = ? and revoked_at is null")
                .param(Digests.sha256(secret))
                .query(ApiKeys::read)
                .optional();
    }

    boolean anyEverMade() {
        if (!anyMade
                && jdbc.sql("select exists (select from api_key)")
                        .query(Boolean.class)
                        .single()) {
            anyMade = true;
        }
        return anyMade;
    }

    private static ApiKey read(ResultSet row, int number) throws SQLException {
        Set<String> fleets = Set.of((String[]) row.getArray("fleets").getArray());
        Caller caller = new Caller(
                row.getString("name"), Role.valueOf(row.getString("role")), fleets, row.getString("vehicle"));
        Timestamp revoked = row.getTimestamp("revoked_at");
        return new ApiKey(
                row.getObject("id", UUID.class),
                caller,
                row.getTimestamp("created_at").toInstant(),
                revoked == null ? null : revoked.toInstant(),
                null);
    }
}
