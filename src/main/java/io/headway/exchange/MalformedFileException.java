package io.headway.exchange;

/** A file that cannot be read. The message is for its author: it says where, what and how to mend it. */
public final class MalformedFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedFileException(String message) {
        super(message);
    }

    public MalformedFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
