package io.headway.simulation.command;

import io.headway.api.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files named on the command line. A failure is a refusal that names the file. */
final class UserFiles {
    private UserFiles() {}

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw refusal(file, "read", e);
        }
    }

    static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw refusal(file, "written", e);
        }
    }

    /** Finds out before a long replay, not after it. */
    static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        boolean writable = Files.exists(file)
                ? Files.isWritable(file) && !Files.isDirectory(file)
                : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
        if (!writable) {
            throw Refusal.invalid(file.toString(), null, "cannot be written", "Name a file in a folder that exists.");
        }
    }

    private static Refusal refusal(Path file, String verb, IOException cause) {
        return Refusal.invalid(
                file.toString(),
                null,
                "cannot be " + verb + " (" + cause.getClass().getSimpleName() + ")",
                "Check the path and its permissions.");
    }
}
