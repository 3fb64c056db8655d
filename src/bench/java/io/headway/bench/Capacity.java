package io.headway.bench;

import io.headway.app.database.EmbeddedDatabase;
import io.headway.app.database.Login;
import io.headway.testing.Api;
import io.headway.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/** What one node bears: drivers' calls during a run, and reads with a year of history. Arguments: options for its JVM. */
public final class Capacity {
    private Capacity() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("headway-bench-");
        try (ServiceProcess service =
                ServiceProcess.launch(folder, List.of(args), List.of()).awaitReady()) {
            Login login = EmbeddedDatabase.loginAt(folder.resolve("data"));
            JdbcTemplate jdbc =
                    new JdbcTemplate(new SingleConnectionDataSource(login.url(), login.user(), login.password(), true));
            Api api = service.api();
            api.post("/api/v1/demo").ok();
            new DriverLoad(api).measure();
            new LongHistory(api, jdbc).measure();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
        System.exit(0);
    }
}
