package io.headway.engine.route.timing;

import java.util.Arrays;

/** The legs of a timed route, in order. It is overwritten by the next timing. */
public final class Itinerary {
    private Leg[] legs = new Leg[0];
    private int size;

    void follow(Step last) {
        size = last.legs;
        if (legs.length < size) {
            legs = Arrays.copyOf(legs, 2 * size);
        }
        for (Step step = last; step != null && step.legs > 0; step = step.before) {
            legs[step.legs - 1] = step.leg;
        }
    }

    public int size() {
        return size;
    }

    public Leg leg(int index) {
        return legs[index];
    }
}
