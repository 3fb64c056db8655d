package io.headway.testing;

import io.headway.app.database.EmbeddedDatabase;
import io.headway.app.database.Login;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * The one PostgreSQL server of a test run: the embedded one, or with {@code -Dheadway.test.database=docker} one from
 * Testcontainers.
 */
public final class TestDatabase {
    private static final Login SERVER = start();
    private static final AtomicInteger MADE = new AtomicInteger();

    private TestDatabase() {}

    /** A new, empty database. */
    public static Login create() {
        String name = "test_" + MADE.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(SERVER.url(), SERVER.user(), SERVER.password());
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return new Login(SERVER.url().replaceFirst("/\\w+(\\?.*)?$", "/" + name), SERVER.user(), SERVER.password());
    }

    /** The options that point a command at a database. */
    public static List<String> options(Login login) {
        return List.of(
                "--spring.datasource.url=" + login.url(),
                "--spring.datasource.username=" + login.user(),
                "--spring.datasource.password=" + login.password());
    }

    private static Login start() {
        if ("docker".equals(System.getProperty("headway.test.database"))) {
            PostgreSQLContainer container =
                    new PostgreSQLContainer("postgres:17").withCommand("postgres", "-c", "max_connections=200");
            container.start();
            return new Login(container.getJdbcUrl(), container.getUsername(), container.getPassword());
        }
        try {
            Path folder = Files.createTempDirectory("headway-test-");
            EmbeddedDatabase database = EmbeddedDatabase.start(folder);
            // These handlers run once every Spring context has closed.
            SpringApplication.getShutdownHandlers().add(() -> remove(database, folder));
            return database.login();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove(EmbeddedDatabase database, Path folder) {
        try {
            database.close();
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
