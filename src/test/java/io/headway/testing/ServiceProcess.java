package io.headway.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.headway.app.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The service in a JVM of its own, on loopback, so that a test can kill it. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final List<String> jvmOptions;
    private final List<String> arguments = new ArrayList<>();
    private final Path log;
    private final int port = freePort();
    private Process process;

    /** How a command ended. */
    public record Outcome(int exitCode, String out, String err) {}

    private ServiceProcess(Path folder, List<String> jvmOptions, List<String> options) {
        this.jvmOptions = jvmOptions;
        log = folder.resolve("service-" + port + ".log");
        arguments.addAll(List.of("serve", "--server.port=" + port, "--headway.data-dir=" + folder.resolve("data")));
        arguments.addAll(options);
    }

    /** Starts it and waits until it is ready. Its log, and its data unless the options name a database, go in the folder. */
    public static ServiceProcess start(Path folder, List<String> options) {
        return launch(folder, options).awaitReady();
    }

    /** Starts it without waiting, so that several can start at once. */
    public static ServiceProcess launch(Path folder, List<String> options) {
        return launch(folder, List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"), options);
    }

    public static ServiceProcess launch(Path folder, List<String> jvmOptions, List<String> options) {
        ServiceProcess service = new ServiceProcess(folder, jvmOptions, options);
        service.spawn();
        return service;
    }

    /** Runs any command of the jar to its end. */
    public static Outcome run(List<String> arguments) {
        try {
            Path errors = Files.createTempFile("headway-", ".err");
            Process command = headway(List.of("-XX:TieredStopAtLevel=1"), arguments)
                    .redirectError(errors.toFile())
                    .start();
            String out = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Outcome outcome = new Outcome(command.onExit().join().exitValue(), out, Files.readString(errors));
            Files.delete(errors);
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api api() {
        return Api.onPort(port);
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ServiceProcess awaitReady() {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> api().get("/actuator/health/readiness").status() == 200);
        return this;
    }

    /** As {@code kill -9}. An embedded database lives on until the next start. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As {@code kill}, and waits for the end. */
    public void terminate() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }

    /** Starts it again with the same port and options. */
    public void restart() {
        spawn();
        awaitReady();
    }

    @Override
    public void close() {
        terminate();
    }

    private void spawn() {
        try {
            process = headway(jvmOptions, arguments)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ProcessBuilder headway(List<String> jvmOptions, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", Main.class.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }
}
