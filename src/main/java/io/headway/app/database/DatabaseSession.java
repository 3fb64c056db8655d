package io.headway.app.database;

import io.headway.api.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A command's way into the database that {@code serve} would use with the same settings. It joins an embedded one that
 * is running, and otherwise runs it for as long as the command lasts.
 */
public final class DatabaseSession implements AutoCloseable {
    public static final String OPTIONS =
            "Finds the database as serve does: --headway.data-dir=FOLDER or --spring.datasource.url=URL.";

    private final DataSource source;
    private final @Nullable EmbeddedDatabase started;

    DatabaseSession(Login login, @Nullable EmbeddedDatabase started) {
        DriverManagerDataSource connections = new DriverManagerDataSource(login.url());
        connections.setUsername(login.user());
        connections.setPassword(login.password());
        this.source = connections;
        this.started = started;
        try {
            source.getConnection().close();
        } catch (SQLException e) {
            String cause = String.valueOf(e.getMessage()).replace(login.url(), login.toString());
            throw new Refusal(503, "Database unavailable", "Cannot connect to " + login + ". " + cause);
        }
    }

    /** Makes the embedded database if there is none yet. */
    public static DatabaseSession open(List<String> options) {
        return open(options, true);
    }

    static DatabaseSession openExisting(List<String> options) {
        return open(options, false);
    }

    private static DatabaseSession open(List<String> options, boolean create) {
        Environment settings = settings(options);
        String url = settings.getProperty("spring.datasource.url");
        if (url != null) {
            String user = settings.getProperty("spring.datasource.username");
            return new DatabaseSession(new Login(url, user, settings.getProperty("spring.datasource.password")), null);
        }
        Path folder = EmbeddedDatabaseConfiguration.dataFolder(settings);
        if (!create && !Files.isDirectory(new DataFolder(folder).cluster())) {
            throw new Refusal(
                    404, "Not found", "There is no database under " + folder.toAbsolutePath() + ". " + OPTIONS);
        }
        EmbeddedDatabase started = EmbeddedDatabase.startUnlessInUse(folder).orElse(null);
        return new DatabaseSession(EmbeddedDatabase.loginAt(folder), started);
    }

    public DataSource source() {
        return source;
    }

    /** Brings the schema up to this release. */
    public void migrate() {
        flyway(MigrationVersion.LATEST).migrate();
    }

    Flyway flyway(MigrationVersion target) {
        return Flyway.configure()
                .dataSource(source)
                .locations("classpath:db")
                .target(target)
                .load();
    }

    @Override
    public void close() throws IOException {
        if (started != null) {
            started.close();
        }
    }

    /** An application with no beans, only to read files, environment and options as the service does. */
    private static Environment settings(List<String> options) {
        String[] arguments = Stream.concat(
                        SpringOptions.checked(options).stream(), Stream.of("--logging.threshold.console=off"))
                .toArray(String[]::new);
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Object.class)
                .web(WebApplicationType.NONE)
                .logStartupInfo(false)
                .registerShutdownHook(false)
                .run(arguments)) {
            return context.getEnvironment();
        }
    }
}
