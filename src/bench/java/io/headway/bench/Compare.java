package io.headway.bench;

import io.headway.bench.compare.CompareCommand;
import picocli.CommandLine;

/** Headway and its peers on benchmark files: see docs/comparing.md. */
public final class Compare {
    private Compare() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new CompareCommand())
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    command.getErr().println(fault instanceof IllegalArgumentException ? fault.getMessage() : fault);
                    return 2;
                })
                .execute(args));
    }
}
