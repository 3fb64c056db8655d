package io.headway.travel;

/** A source of legs has failed, or does not have the profile. */
public final class RoutingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** The reason is a sentence for planners, so it never holds a server's address. */
    public RoutingException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
