package io.headway.app.database;

import io.headway.api.Refusal;
import java.util.List;

/** Spring's settings as the command line gives them. */
public final class SpringOptions {
    private SpringOptions() {}

    /** Spring passes over what it does not understand, so a slip such as {@code --server.port 81} is caught here. */
    public static List<String> checked(List<String> arguments) {
        for (String argument : arguments) {
            if (!argument.matches("(?s)--([\\w-]+\\.[^=]+=.*|debug)")) {
                String name = argument.replaceFirst("(?s)=.*", "");
                throw new Refusal(
                        400,
                        "Invalid option",
                        "'" + name + "' is not an option. Write a setting as --name=value, such as"
                                + " --server.port=8081, or see --help.");
            }
        }
        return arguments;
    }
}
