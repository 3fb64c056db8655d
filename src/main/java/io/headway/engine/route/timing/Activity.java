package io.headway.engine.route.timing;

/** What is done at the end of a leg. */
public enum Activity {
    STOP,
    LUNCH,
    REST,
    ROADSIDE_BREAK,
    DRIVING_BREAK,
    END
}
