package io.headway.app.database;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.api.Json;
import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import io.headway.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class BackupTest {
    private static final GuardedService SERVICE = GuardedService.get();
    private static final DatabaseSession SERVED = new DatabaseSession(SERVICE.database(), null);

    @TempDir
    private Path folder;

    private static DatabaseSession emptyDatabase() {
        return new DatabaseSession(TestDatabase.create(), null);
    }

    private static void assertHolds(JsonNode actual, JsonNode expected, String path) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(member ->
                            assertHolds(actual.path(member.getKey()), member.getValue(), path + "." + member.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual).as(path).hasSameSizeAs(expected);
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(actual.get(i), expected.get(i), path + "[" + i + "]"));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    /** The dump is migrated in a database of its own, moved to the service's, and must answer as it did then. */
    @ParameterizedTest
    @ValueSource(strings = "1.0.0")
    void theDataOfARelease(String version) throws IOException {
        Path releases = Path.of("src/test/resources/releases");
        DatabaseSession migrated = emptyDatabase();
        String fleet = RestoreCommand.read(migrated, releases.resolve(version + ".zip"))
                .fleets()
                .get(0);
        BackupCommand.write(migrated, fleet, folder.resolve("moved.zip"));

        RestoreCommand.read(SERVED, folder.resolve("moved.zip"));

        JsonNode answers = Json.tree(Files.readAllBytes(releases.resolve(version + ".json")));
        assertThat(answers).isNotEmpty();
        answers.properties()
                .forEach(read -> assertHolds(SERVICE.admin().get(read.getKey()).ok(), read.getValue(), read.getKey()));
        SERVICE.admin().delete(fleet + "/webhooks/office").ok();
        JsonNode run = SERVICE.admin()
                .withHeader("Prefer", "wait=120")
                .post(fleet + "/runs", json("{'accept': true}"))
                .ok();
        assertThat(run.get("accepted").booleanValue()).as("%s", run).isTrue();
    }

    @Test
    void everyTableIsInABackupOrIsRebuilt() {
        JdbcClient jdbc = JdbcClient.create(SERVED.source());
        List<String> all = new ArrayList<>(jdbc.sql("select tablename from pg_tables where schemaname = 'public'")
                .query(String.class)
                .list());

        all.removeAll(
                Tables.inOrderOfLoading(jdbc).stream().map(Tables.Stored::name).toList());

        assertThat(all).containsExactlyInAnyOrder("flyway_schema_history", "run_task", "timetable_task");
    }

    @Test
    void aRestoreNeverOverwritesAndADamagedFileRestoresNothing() throws IOException {
        SERVICE.admin().put("copied", json("{'clock': 'manual'}")).ok();
        SERVICE.admin()
                .put("copied/depots/" + Api.segment("a\\N'é"), json("{'location': {'lat': 1, 'lon': 2}}"))
                .ok();
        Path file = folder.resolve("copied.zip");
        BackupCommand.write(SERVED, "copied", file);
        Path damaged = folder.resolve("damaged.zip");
        Files.copy(file, damaged);
        try (var zip = FileSystems.newFileSystem(damaged)) {
            Files.writeString(zip.getPath("depot.tsv"), "");
        }

        assertThatThrownBy(() -> RestoreCommand.read(SERVED, file)).hasMessageContaining("already has [copied]");
        SERVICE.admin().delete("copied").ok();
        assertThatThrownBy(() -> RestoreCommand.read(SERVED, damaged)).hasMessageContaining("damaged");
        SERVICE.admin().get("copied").expect(404);

        RestoreCommand.read(SERVED, file);
        assertThat(SERVICE.admin().get("copied/depots").ok().findValuesAsString("id"))
                .containsExactly("a\\N'é");
    }

    @Test
    void anOldBackupDoesNotBringARevokedKeyBack() throws IOException {
        DatabaseSession session = emptyDatabase();
        session.migrate();
        JdbcClient jdbc = JdbcClient.create(session.source());
        jdbc.sql(
                        "insert into api_key (id, name, role, fleets, secret_hash) values (gen_random_uuid(), 'k', 'VIEWER', '{*}', 'h')")
                .update();
        BackupCommand.write(session, null, folder.resolve("keys.zip"));
        jdbc.sql("update api_key set revoked_at = now()").update();

        RestoreCommand.read(session, folder.resolve("keys.zip"));

        assertThat(jdbc.sql("select revoked_at is not null from api_key")
                        .query(Boolean.class)
                        .list())
                .containsExactly(true);
    }
}
