package io.headway.engine.model;

/** A closed interval of time. */
public record Window(int open, int close) {
    /** No time in a problem is later, so that the sum of two never overflows. */
    public static final int END_OF_TIME = 1_000_000_000;

    public static final Window ALWAYS = new Window(0, END_OF_TIME);

    public Window {
        if (open > close || open < -END_OF_TIME || close > END_OF_TIME) {
            throw new IllegalArgumentException(
                    "A window must run forward within ±" + END_OF_TIME + ", not from " + open + " to " + close);
        }
    }

    public boolean contains(long time) {
        return open <= time && time <= close;
    }
}
