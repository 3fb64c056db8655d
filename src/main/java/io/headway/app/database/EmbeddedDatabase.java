package io.headway.app.database;

import io.headway.api.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A durable PostgreSQL on loopback, behind a generated password, that one process at a time runs from a folder. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String USER = "headway";
    private static final long LARGEST_LOG = 10 << 20;

    private final DataFolder folder;
    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final int port;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "database-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private EmbeddedDatabase(DataFolder folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.programs = PostgresPrograms.unpack(folder.root());
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = probe.getLocalPort();
        }
    }

    public static EmbeddedDatabase start(Path root) {
        return startUnlessInUse(root)
                .orElseThrow(() -> Refusal.conflict("Another Headway is using the data folder " + root.toAbsolutePath()
                        + ". Stop it, or give this one its own --headway.data-dir."));
    }

    /** Makes the cluster if there is none, and leaves nothing running. A start waits for this to end. */
    static synchronized void prepare(Path root) {
        DataFolder folder = new DataFolder(root);
        if (Files.isDirectory(folder.cluster())) {
            return;
        }
        try (FileChannel lock = folder.tryLock().orElse(null)) {
            if (lock != null) {
                new EmbeddedDatabase(folder, lock).initialise();
            }
        } catch (IOException e) {
            LOG.debug("The start will try again, and report", e);
        }
    }

    static synchronized Optional<EmbeddedDatabase> startUnlessInUse(Path root) {
        DataFolder folder = new DataFolder(root);
        try {
            Optional<FileChannel> lock = folder.tryLock();
            if (lock.isEmpty()) {
                return Optional.empty();
            }
            try {
                EmbeddedDatabase database = new EmbeddedDatabase(folder, lock.get());
                database.open();
                return Optional.of(database);
            } catch (IOException e) {
                lock.get().close();
                throw e;
            }
        } catch (IOException e) {
            throw cannotStart(folder, e);
        }
    }

    /** The way into the database that some process is running from this folder. */
    public static Login loginAt(Path root) {
        DataFolder folder = new DataFolder(root);
        try {
            int port =
                    folder.recordedPort().orElseThrow(() -> Refusal.conflict("The database is starting. Try again."));
            return new Login("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, folder.password());
        } catch (IOException e) {
            throw cannotStart(folder, e);
        }
    }

    public Login login() {
        return loginAt(folder.root());
    }

    @Override
    public synchronized void close() throws IOException {
        watchdog.shutdown();
        try (lock) {
            stopServer();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
    private void open() throws IOException {
        initialise();
        // A server that outlived its service may still hold that service's transactions and locks.
        stopServer();
        startServer();
        watchdog.scheduleWithFixedDelay(this::restartIfDead, 1, 1, TimeUnit.SECONDS);
        LOG.info("The embedded database is running from {}", folder.root());
    }

    /** The cluster appears under its name only when it is whole. */
    private void initialise() throws IOException {
        if (Files.isDirectory(folder.cluster())) {
            return;
        }
        Path scratch = folder.newScratch();
        folder.writeNewPassword();
        programs.run(
                "initdb",
                "--pgdata=" + scratch,
                "--username=" + USER,
                "--pwfile=" + folder.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums",
                "--set=unix_socket_directories=",
                "--set=log_checkpoints=off",
                "--set=jit=off",
                "--set=random_page_cost=1.1");
        Files.move(scratch, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void startServer() throws IOException {
        if (folder.log().toFile().length() > LARGEST_LOG) {
            Files.move(folder.log(), Path.of(folder.log() + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        programs.run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=600",
                "--pgdata=" + folder.cluster(),
                "--log=" + folder.log(),
                "--options=-h 127.0.0.1 -p " + port + " -c fsync=on -c synchronous_commit=on");
    }

    private void stopServer() throws IOException {
        if (isRunning()) {
            programs.run("pg_ctl", "stop", "--wait", "--mode=fast", "--pgdata=" + folder.cluster());
        } else {
            // PostgreSQL would take whatever program now has the recorded id for a rival.
            Files.deleteIfExists(folder.pidFile());
        }
    }

    private boolean isRunning() {
        return folder.recordedProcess()
                .map(ProcessHandle::info)
                .filter(this::isOurServer)
                .isPresent();
    }

    private boolean isOurServer(ProcessHandle.Info process) {
        boolean postgres = process.command()
                .filter(path -> path.matches(".*postgres(\\.exe| \\(deleted\\))?"))
                .isPresent();
        // Windows does not tell the arguments.
        return postgres
                && process.arguments()
                        .map(all -> Stream.of(all).anyMatch(this::isOurCluster))
                        .orElse(true);
    }

    private boolean isOurCluster(String argument) {
        try {
            return Files.isSameFile(Path.of(argument), folder.cluster());
        } catch (IOException e) {
            return false;
        }
    }

    private synchronized void restartIfDead() {
        if (watchdog.isShutdown() || isRunning()) {
            return;
        }
        LOG.warn("The embedded database has stopped; starting it again");
        try {
            stopServer();
            startServer();
        } catch (IOException e) {
            LOG.error("{}", cannotStart(folder, e).getMessage());
        }
    }

    private static Refusal cannotStart(DataFolder folder, IOException cause) {
        String mend = String.valueOf(cause.getMessage()).contains("unshare")
                ? "As root it needs user namespaces: run Headway as an ordinary user, or set spring.datasource.url."
                : "Check that this user may write there and that the disk is not full.";
        String text = "The embedded database cannot run from " + folder.root() + ". " + mend + "\n" + cause + "\n"
                + folder.endOfLog();
        return new Refusal(503, "Database unavailable", text.strip());
    }
}
