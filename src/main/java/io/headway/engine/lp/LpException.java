package io.headway.engine.lp;

/** HiGHS could not be loaded, or failed. */
public final class LpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LpException(String message) {
        super(message);
    }

    public LpException(String message, Throwable cause) {
        super(message, cause);
    }
}
