package io.headway.exchange.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or a cell that cannot be read, or can be read in several ways. It is an answer, so it has no stack trace. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final @Nullable String option;
    private final transient List<String> choices;

    public Unreadable(String reason) {
        this(reason, null, List.of());
    }

    /** An option of the import settles it, with one of the choices if there are any. */
    public Unreadable(String reason, @Nullable String option, List<String> choices) {
        super(reason, null, false, false);
        this.reason = reason;
        this.option = option;
        this.choices = choices;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String option() {
        return option;
    }

    public List<String> choices() {
        return choices;
    }
}
