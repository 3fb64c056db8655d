package io.headway.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EmbeddedDatabaseTest {
    private static JdbcClient connect(Login login) {
        return JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()));
    }

    @Test
    void itIsDurablePrivateAndMendsItself(@TempDir Path root) throws IOException {
        DataFolder folder = new DataFolder(root.resolve("a folder's name"));
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder.root())) {
            Login login = database.login();
            JdbcClient jdbc = connect(login);
            jdbc.sql("create table kept as select 7 as value").update();

            assertThat(jdbc.sql("select current_setting('fsync') || current_setting('synchronous_commit')")
                            .query(String.class)
                            .single())
                    .isEqualTo("onon");
            assertThatThrownBy(() -> connect(new Login(login.url(), login.user(), "guess"))
                            .sql("select 1")
                            .query()
                            .listOfRows())
                    .hasStackTraceContaining("password authentication failed");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.passwordFile())))
                    .isEqualTo("rw-------");

            ProcessHandle server = folder.recordedProcess().orElseThrow();
            server.destroyForcibly();

            await().atMost(Duration.ofMinutes(2))
                    .ignoreExceptions()
                    .until(() -> !folder.recordedProcess().orElseThrow().equals(server)
                            && jdbc.sql("table kept").query(Integer.class).single() == 7);
        }

        // After a power cut the pid file stays behind, and its number may by then be another program's: here, this
        // one's.
        Files.writeString(folder.pidFile(), ProcessHandle.current().pid() + "\n" + folder.cluster() + "\n");
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder.root())) {
            assertThat(connect(database.login())
                            .sql("table kept")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(7);
        }
    }
}
