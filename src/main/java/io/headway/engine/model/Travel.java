package io.headway.engine.model;

/**
 * The roads as one kind of vehicle finds them. They may be asymmetric and may break the triangle inequality. Share one
 * instance among vehicles that are alike: they are interchangeable only then.
 *
 * @param times at the best time of day, before the speed factor; {@link #NO_ROAD} forbids a leg
 * @param billedDistances what {@link Costs#perDistance} is paid on: the distances, unless the caller has own prices
 */
public record Travel(Matrix times, Matrix distances, Matrix billedDistances, double speedFactor, RushHours rushHours) {
    /** Marks a forbidden leg. It is past {@link Window#END_OF_TIME}, so that every test of a window refuses it too. */
    public static final int NO_ROAD = Integer.MAX_VALUE;

    public Travel {
        if (!(speedFactor > 0)) {
            throw new IllegalArgumentException("A speed factor must be above zero, not " + speedFactor);
        }
    }

    public static Travel of(Matrix times, Matrix distances) {
        return new Travel(times, distances, distances, 1, RushHours.NONE);
    }

    public Travel billedBy(Matrix prices) {
        return new Travel(times, distances, prices, speedFactor, rushHours);
    }

    public Travel atSpeed(double factor) {
        return new Travel(times, distances, billedDistances, factor, rushHours);
    }

    public Travel during(RushHours rush) {
        return new Travel(times, distances, billedDistances, speedFactor, rush);
    }

    public int places() {
        return times.places();
    }

    /** The time of a leg at this speed and the best time of day, or {@link #NO_ROAD}. */
    public int time(int from, int to) {
        return scaled(times.get(from, to));
    }

    /** Applies the speed factor to an entry of {@link #times}. */
    public int scaled(int time) {
        return speedFactor == 1 || time == NO_ROAD ? time : (int) Math.ceil(time / speedFactor);
    }

    public int distance(int from, int to) {
        return distances.get(from, to);
    }

    public int billed(int from, int to) {
        return billedDistances.get(from, to);
    }
}
