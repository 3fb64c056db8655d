package io.headway.app.database;

import io.headway.api.DecodedText;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.springframework.util.FileSystemUtils;

/** The PostgreSQL programs that the jar carries, unpacked once for each user. */
final class PostgresPrograms {
    private static final String SYSTEM = system();

    private final Path home;

    private PostgresPrograms(Path home) {
        this.home = home;
    }

    /** Unpacks into the user's cache, or into {@code fallback} for a user who has no home to write in. */
    static PostgresPrograms unpack(Path fallback) throws IOException {
        byte[] archive;
        String machine =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        try (InputStream in = DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(SYSTEM, machine)) {
            archive = in.readAllBytes();
        }
        CRC32C checksum = new CRC32C();
        checksum.update(archive);
        Path userHome = Path.of(System.getProperty("user.home"));
        Path cache = Files.isWritable(userHome) ? userHome.resolve(".cache").resolve("headway") : fallback;
        Path home = cache.resolve("postgresql-" + Long.toHexString(checksum.getValue()));
        if (!Files.isDirectory(home)) {
            Path scratch = Files.createTempDirectory(Files.createDirectories(cache), "unpacking");
            try {
                extract(archive, scratch);
                Files.move(scratch, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                FileSystemUtils.deleteRecursively(scratch);
                if (!Files.isDirectory(home)) { // Otherwise another process was quicker.
                    throw e;
                }
            }
        }
        return new PostgresPrograms(home);
    }

    /** Runs a program to its end, and throws what it printed if it fails. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (SYSTEM.equals("Linux") && System.getProperty("user.name").equals("root")) {
            // PostgreSQL refuses to run as root. In a user namespace of its own it has none of root's powers.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        // A file and not a pipe: the server would inherit a pipe and hold it open.
        Path output = Files.createTempFile("headway-" + program, ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(program + ": "
                        + DecodedText.of(Files.readAllBytes(output)).text().strip());
            }
        } finally {
            output.toFile().delete();
        }
    }

    private static void extract(byte[] archive, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
    }

    private static String system() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return "Windows";
        }
        return name.startsWith("Mac") ? "Darwin" : name;
    }
}
