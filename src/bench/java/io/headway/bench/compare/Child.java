package io.headway.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A solver's process that has ended: the JSON that it printed, and how long it lived. */
record Child(JsonNode output, double seconds) {
    static final JsonMapper JSON = JsonMapper.shared();

    private static final int SPARE_SECONDS = 120;

    static Child run(List<String> command, double limit) throws Failure, IOException, InterruptedException {
        Path output = Files.createTempFile("compare", ".json");
        Path errors = Files.createTempFile("compare", ".log");
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            if (!process.waitFor(Math.round(3 * limit) + SPARE_SECONDS, TimeUnit.SECONDS)) {
                throw new Failure("it ran far past its limit and was stopped");
            }
            double seconds = (System.nanoTime() - began) / 1e9;
            if (process.exitValue() != 0) {
                throw new Failure("exit " + process.exitValue() + ": "
                        + Files.readString(errors).strip());
            }
            return new Child(JSON.readTree(output), seconds);
        } catch (JacksonException unreadable) {
            throw new Failure("its answer is not JSON: " + unreadable.getOriginalMessage());
        } finally {
            process.destroyForcibly().waitFor();
            Files.delete(output);
            Files.delete(errors);
        }
    }
}
