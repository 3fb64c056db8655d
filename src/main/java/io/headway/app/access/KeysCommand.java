package io.headway.app.access;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.api.web.FleetScope;
import io.headway.app.database.DatabaseSession;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** API keys from the command line, which needs no key itself because it goes straight to the database. */
@Command(
        name = "keys",
        description = "Makes, lists and revokes API keys. " + DatabaseSession.OPTIONS,
        subcommands = {KeysCommand.Create.class, KeysCommand.Show.class, KeysCommand.Revoke.class})
public final class KeysCommand {

    abstract static class Action implements Callable<Integer> {
        @Unmatched
        private final List<String> settings = new ArrayList<>();

        @Spec
        private CommandSpec spec;

        abstract void act(ApiKeys keys, PrintWriter out);

        @Override
        public Integer call() throws IOException {
            try (DatabaseSession session = DatabaseSession.open(settings)) {
                session.migrate();
                act(
                        new ApiKeys(JdbcClient.create(session.source())),
                        spec.commandLine().getOut());
                return 0;
            }
        }
    }

    @Command(name = "create", description = "Makes a key and prints its secret, this once.")
    static final class Create extends Action {
        @Option(names = "--name", required = true, description = "Who or what holds it; the history shows this.")
        private String name;

        @Option(names = "--role", required = true, description = "One of ${COMPLETION-CANDIDATES}.")
        private Role role;

        @Option(names = "--fleet", description = "A fleet that it reaches. May be repeated.")
        private final Set<String> fleets = new HashSet<>();

        @Option(names = "--all-fleets", description = "It reaches every fleet.")
        private boolean allFleets;

        @Option(names = "--vehicle", description = "A driver's vehicle.")
        private @Nullable String vehicle;

        @Override
        void act(ApiKeys keys, PrintWriter out) {
            if (allFleets != fleets.isEmpty()) {
                throw new Refusal(400, "Invalid option", "Give either --fleet or --all-fleets.");
            }
            out.println(keys.create(new Caller(name, role, allFleets ? FleetScope.ALL.ids() : fleets, vehicle))
                    .secret());
        }
    }

    @Command(name = "list", description = "Prints the keys as JSON, without their secrets.")
    static final class Show extends Action {
        @Override
        void act(ApiKeys keys, PrintWriter out) {
            out.println(Json.pretty(keys.within(FleetScope.ALL)));
        }
    }

    @Command(name = "revoke", description = "Revokes a key, on every node at once.")
    static final class Revoke extends Action {
        @Option(names = "--id", required = true, description = "Its id, as list prints it.")
        private UUID id;

        @Override
        void act(ApiKeys keys, PrintWriter out) {
            keys.revoke(id, FleetScope.ALL);
        }
    }
}
