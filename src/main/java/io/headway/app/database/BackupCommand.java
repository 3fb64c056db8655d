package io.headway.app.database;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Json;
import io.headway.api.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** Writes one consistent moment of the database to a file. */
@Command(name = "backup", description = "Writes a backup, also while the service runs. " + DatabaseSession.OPTIONS)
public final class BackupCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "The zip file to write.")
    private Path file;

    @Option(names = "--fleet", description = "Only this fleet, and no API keys.")
    private @Nullable String fleet;

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        try (DatabaseSession session = DatabaseSession.openExisting(settings)) {
            spec.commandLine()
                    .getErr()
                    .println("Wrote " + write(session, fleet, file).summary() + " to " + file);
            return 0;
        }
    }

    /** The file appears, or replaces an older one, only when it is whole. */
    static Manifest write(DatabaseSession session, @Nullable String fleet, Path file) throws IOException {
        MigrationInfo schema = session.flyway(MigrationVersion.LATEST).info().current();
        if (schema == null) {
            throw new Refusal(404, "Not found", "This database holds nothing of Headway's.");
        }
        Path folder = requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (!Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new Refusal(
                    400,
                    "Invalid option",
                    "Cannot write " + file + ". Name a file in a folder that this user may write in.");
        }
        Path scratch = Files.createTempFile(folder, "backup-", ".part");
        try {
            Manifest manifest;
            try (Connection connection = session.source().getConnection();
                    FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE);
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
                manifest = copy(connection, schema.getVersion().getVersion(), fleet, zip);
                zip.finish();
                zip.flush();
                channel.force(true);
            }
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } catch (IOException | SQLException e) {
            throw new Refusal(500, "Backup failed", "No backup was written: " + e.getMessage());
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static Manifest copy(Connection connection, String schema, @Nullable String fleet, ZipOutputStream zip)
            throws SQLException, IOException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        List<String> fleets = jdbc.sql("select id from fleet order by id")
                .query((row, n) -> row.getString(1))
                .list();
        if (fleet != null && !fleets.contains(fleet)) {
            throw Refusal.notFound("fleet", fleet);
        }
        PGConnection postgres = connection.unwrap(PGConnection.class);
        List<Manifest.Part> parts = new ArrayList<>();
        for (Tables.Stored table : Tables.inOrderOfLoading(jdbc)) {
            if (fleet != null && table.name().equals(Tables.KEYS)) {
                continue;
            }
            String column = table.name().equals(Tables.FLEET) ? "id" : "fleet_id";
            String filter = fleet == null ? "" : " where " + column + " = '" + postgres.escapeLiteral(fleet) + "'";
            String order = table.order().isEmpty() ? "" : " order by " + Tables.quoted(table.order());
            String select = "select " + Tables.quoted(table.columns()) + " from " + table.quotedName() + filter + order;
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
            long rows = postgres.getCopyAPI().copyOut("copy (" + select + ") to stdout", zip);
            parts.add(new Manifest.Part(table.name(), table.columns(), rows));
        }
        Manifest manifest =
                new Manifest(Manifest.FORMAT, schema, Instant.now(), fleet == null ? fleets : List.of(fleet), parts);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(Json.pretty(manifest).getBytes(StandardCharsets.UTF_8));
        return manifest;
    }
}
