package io.headway.app;

import io.headway.api.Refusal;
import io.headway.app.access.KeysCommand;
import io.headway.app.database.BackupCommand;
import io.headway.app.database.RestoreCommand;
import io.headway.exchange.solve.SolveCommand;
import io.headway.simulation.command.GenerateCommand;
import io.headway.simulation.command.SimulateCommand;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the jar. */
@Command(
        name = "headway",
        description = "Dispatch for trucks that pick up and deliver. With no command, serves.",
        mixinStandardHelpOptions = true,
        version = "Headway 1.0.0",
        scope = ScopeType.INHERIT)
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        // Picocli would otherwise look through every jar for Groovy, and load converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.net.NetworkInterface");
        String[] line = withCommand(args);
        System.exit(commandLine(line).execute(line));
    }

    private static String[] withCommand(String[] args) {
        boolean named = args.length > 0 && args[0].matches("[^-].*|-h|--help|-V|--version");
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("serve", ServeCommand.class);
        commands.put("solve", SolveCommand.class);
        commands.put("keys", KeysCommand.class);
        commands.put("backup", BackupCommand.class);
        commands.put("restore", RestoreCommand.class);
        commands.put("generate", GenerateCommand.class);
        commands.put("simulate", SimulateCommand.class);
        return commands;
    }

    /** Only the command that is called for is inspected, since reflection over the others would slow its start. */
    private static CommandLine commandLine(String[] args) {
        Map<String, Class<?>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false).setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof Refusal refusal)) {
                throw failure;
            }
            if (refusal.errors().size() > 1) {
                refusal.errors().forEach(command.getErr()::println);
            } else {
                command.getErr().println(refusal.getMessage());
            }
            return CommandLine.ExitCode.USAGE;
        });
    }
}
