package io.headway.exchange;

import io.headway.api.Refusal;

/** A file that cannot be read. The message is for its author: it says where, what and how to mend it. */
public final class MalformedFileException extends Refusal {
    private static final long serialVersionUID = 1L;

    public MalformedFileException(String message) {
        super(400, "Malformed file", message);
    }
}
