package io.headway.exchange.vroom;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** An error with the code that VROOM, or the server in front of it, would give. */
public final class VroomException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The codes, with the status that each has over HTTP. */
    enum Code {
        INTERNAL(1, 500),
        INPUT(2, 400),
        ROUTING(3, 500),
        TOO_LARGE(4, 413);

        private final int number;
        private final int httpStatus;

        Code(int number, int httpStatus) {
            this.number = number;
            this.httpStatus = httpStatus;
        }
    }

    private final Code code;

    VroomException(Code code, String message) {
        super(message);
        this.code = code;
    }

    static VroomException input(String message) {
        return new VroomException(Code.INPUT, message);
    }

    public int code() {
        return code.number;
    }

    int httpStatus() {
        return code.httpStatus;
    }

    public ObjectNode toJson() {
        return JsonNodeFactory.instance.objectNode().put("code", code.number).put("error", getMessage());
    }
}
