package io.headway.app.database;

import io.headway.api.Json;
import io.headway.api.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** Adds the fleets of a backup to a database, all or none, and never over a fleet that is there. */
@Command(name = "restore", description = "Adds the fleets of a backup to a database. " + DatabaseSession.OPTIONS)
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "What backup wrote.")
    private Path file;

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Refusal.notFound("file", file);
        }
        try (DatabaseSession session = DatabaseSession.open(settings)) {
            spec.commandLine()
                    .getErr()
                    .println("Restored " + read(session, file).summary());
            return 0;
        }
    }

    /** Rows are loaded into the schema that they came from, and then migrated as any database would be. */
    static Manifest read(DatabaseSession session, Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Manifest manifest =
                    Json.read(zip.getInputStream(entry(zip, Manifest.ENTRY)).readAllBytes(), Manifest.class);
            prepareSchema(session, manifest);
            try (Connection connection = session.source().getConnection()) {
                connection.setAutoCommit(false);
                load(connection, manifest, zip);
                connection.commit();
            }
            session.migrate();
            return manifest;
        } catch (IOException e) {
            throw new Refusal(
                    400,
                    "Invalid input",
                    file + " is damaged or is not a backup, so nothing was restored: " + e.getMessage());
        } catch (SQLException e) {
            throw Refusal.conflict("Nothing was restored: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static void prepareSchema(DatabaseSession session, Manifest manifest) {
        MigrationInfoService known = session.flyway(MigrationVersion.LATEST).info();
        if (manifest.format() != Manifest.FORMAT
                || Stream.of(known.all())
                        .noneMatch(step -> step.getVersion().getVersion().equals(manifest.schema()))) {
            throw Refusal.conflict("The backup is from a newer Headway. Restore it with that release.");
        }
        MigrationVersion wanted = MigrationVersion.fromVersion(manifest.schema());
        MigrationInfo current = known.current();
        if (current != null && current.getVersion().compareTo(wanted) > 0) {
            throw Refusal.conflict("The backup is from an older Headway than this database. Restore it into an empty"
                    + " one, which migrates it, and restore a backup of that here.");
        }
        session.flyway(wanted).migrate();
    }

    private static void load(Connection connection, Manifest manifest, ZipFile zip) throws SQLException, IOException {
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        List<String> present = jdbc.sql("select id from fleet where id = any (?) order by id")
                .param(manifest.fleets().toArray(String[]::new))
                .query((row, n) -> row.getString(1))
                .list();
        if (!present.isEmpty()) {
            throw Refusal.conflict(
                    "The database already has " + present + ". Delete those fleets, or restore into an empty one.");
        }
        jdbc.sql("set constraints all deferred").update();
        for (Manifest.Part part : manifest.tables()) {
            String table = Tables.quoted(List.of(part.name()));
            if (part.name().equals(Tables.KEYS)) {
                // A key that is there stays as it is, so that an old backup cannot undo a revocation.
                jdbc.sql("create temporary table restored_key (like api_key) on commit drop")
                        .update();
                copy(connection, "restored_key", part, zip);
                jdbc.sql("insert into api_key select * from restored_key on conflict do nothing")
                        .update();
            } else {
                copy(connection, table, part, zip);
            }
            jdbc.sql("analyze " + table).update();
        }
        jdbc.sql("update fleet set revision = default where id = any (?)")
                .param(manifest.fleets().toArray(String[]::new))
                .update();
    }

    private static void copy(Connection connection, String table, Manifest.Part part, ZipFile zip)
            throws SQLException, IOException {
        ZipEntry entry = entry(zip, Manifest.entryOf(part.name()));
        try (CheckedInputStream rows = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            String command = "copy " + table + " (" + Tables.quoted(part.columns()) + ") from stdin";
            long count = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(command, rows);
            if (count != part.rows() || rows.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is not as it was written");
            }
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name + " is missing"));
    }
}
