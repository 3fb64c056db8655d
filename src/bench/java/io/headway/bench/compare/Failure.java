package io.headway.bench.compare;

/** A solver gave no answer, or one that breaks a rule. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}
