package io.headway.app.database;

import io.headway.api.DecodedText;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;

/** The files under {@code headway.data-dir}. */
record DataFolder(Path root) {
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;

    DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    Path cluster() {
        return root.resolve("postgres");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    Path pidFile() {
        return cluster().resolve("postmaster.pid");
    }

    /** Empty if another process holds the folder. The system lifts the lock when its holder dies, however it dies. */
    Optional<FileChannel> tryLock() throws IOException {
        Files.createDirectories(root);
        FileChannel channel =
                FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    String password() throws IOException {
        return Files.readString(passwordFile()).strip();
    }

    void writeNewPassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        // A temporary file is made readable by its owner alone.
        Path scratch = Files.createTempFile(root, "new-", "");
        Files.writeString(scratch, HexFormat.of().formatHex(secret), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(scratch, passwordFile(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** An empty folder for a new cluster, in place of any that an interrupted first start left. */
    Path newScratch() throws IOException {
        try (var leftovers = Files.newDirectoryStream(root, "new-*")) {
            leftovers.forEach(leftover -> FileSystemUtils.deleteRecursively(leftover.toFile()));
        }
        return Files.createTempDirectory(root, "new-");
    }

    /** The living process whose id the server's pid file holds. After a reboot that can be any program. */
    Optional<ProcessHandle> recordedProcess() {
        return recorded(PID_LINE).flatMap(ProcessHandle::of);
    }

    Optional<Integer> recordedPort() {
        return recorded(PORT_LINE);
    }

    String endOfLog() {
        try {
            List<String> lines =
                    DecodedText.of(Files.readAllBytes(log())).text().lines().toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - 5), lines.size()));
        } catch (IOException e) {
            return "";
        }
    }

    private Optional<Integer> recorded(int line) {
        try {
            List<String> lines = Files.readAllLines(pidFile(), StandardCharsets.ISO_8859_1);
            return lines.size() > line
                    ? Optional.of(Integer.valueOf(lines.get(line).strip()))
                    : Optional.empty();
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }
}
