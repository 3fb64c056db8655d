package io.headway.api;

import java.io.Serial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the caller must mend. REST answers it with a problem document, a command with its message. */
public class Refusal extends RuntimeException {
    /** A document reports no more faults than this. */
    public static final int MOST_ERRORS = 100;

    @Serial
    private static final long serialVersionUID = 1;

    private final transient ProblemDocument document;

    public Refusal(int status, String title, String detail, List<FieldError> errors) {
        super(detail);
        document = new ProblemDocument("about:blank", title, status, detail, List.copyOf(errors));
    }

    public Refusal(int status, String title, String detail) {
        this(status, title, detail, List.of());
    }

    public static Refusal invalid(List<FieldError> errors) {
        String more = errors.size() > 1 ? " (" + (errors.size() - 1) + " more in errors)" : "";
        return new Refusal(
                400, "Invalid input", errors.get(0) + more, errors.subList(0, Math.min(errors.size(), MOST_ERRORS)));
    }

    public static Refusal invalid(String field, @Nullable Object value, String message, String mend) {
        return invalid(List.of(new FieldError(field, value, message, mend)));
    }

    public static Refusal notFound(String kind, Object id) {
        return new Refusal(404, "Not found", "There is no " + kind + " '" + FieldError.shorten(id.toString()) + "'.");
    }

    /** The input is well formed, but the present state forbids it. */
    public static Refusal conflict(String detail) {
        return conflict(detail, List.of());
    }

    public static Refusal conflict(String detail, List<FieldError> errors) {
        return new Refusal(409, "Conflict", detail, errors);
    }

    /** Past a limit on size; the detail names the limit. */
    public static Refusal tooLarge(String detail) {
        return new Refusal(413, "Too large", detail);
    }

    /** Past a limit that waiting lifts; the detail names the limit. */
    public static Refusal tooMany(String detail) {
        return new Refusal(429, "Too many requests", detail);
    }

    public ProblemDocument document() {
        return document;
    }

    public int status() {
        return document.status();
    }

    public List<FieldError> errors() {
        return document.errors();
    }
}
