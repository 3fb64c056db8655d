package io.headway.engine.route.timing;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import java.util.Arrays;

/** The stops being timed, with what lies ahead of each if no break were due. Position {@link #size} is the end. */
final class Sequence {
    final Problem problem;
    int size;
    int[] stops = new int[0];
    int[] place = new int[1];

    /** The latest start, on the {@link WorkClock}, from which the rest can still be on time. */
    long[] latest = new long[1];

    /** Driving, setup and service from the arrival here to the end. */
    long[] workAhead = new long[1];

    /** The earliest end that the windows from here on allow. */
    long[] earliestEnd = new long[1];

    /** A start that a longest ride has been found to need. */
    long[] notBefore = new long[1];

    boolean hasPreferences;

    /** Whether breaks and windows are chosen with preferred windows in mind. */
    boolean seeksPreferences;

    boolean hasRides;
    boolean hasGaps;

    Sequence(Problem problem) {
        this.problem = problem;
    }

    /** Returns false if a road is missing. */
    boolean load(Driver driver, int[] order, int count) {
        if (place.length <= count) {
            int room = 2 * count + 1;
            place = new int[room];
            latest = new long[room];
            workAhead = new long[room];
            earliestEnd = new long[room];
            notBefore = new long[room];
        }
        stops = order;
        size = count;
        Arrays.fill(notBefore, 0, count + 1, Road.AT_ONCE);
        place[count] = driver.vehicle.end();
        latest[count] = driver.clock.at(driver.vehicle.until());
        workAhead[count] = 0;
        earliestEnd[count] = Road.AT_ONCE;
        hasPreferences = false;
        hasRides = false;
        hasGaps = false;
        boolean connected = true;
        for (int p = count - 1; p >= 0; p--) {
            Stop stop = stop(p);
            place[p] = stop.place();
            long leg = driver.travel.time(place[p], place[p + 1]);
            connected &= leg != Travel.NO_ROAD;
            latest[p] = Math.min(driver.clock.close[order[p]], latest[p + 1] - leg - stop.service());
            workAhead[p] = workAhead[p + 1] + leg + stop.service() + stop.setup();
            earliestEnd[p] = Math.max(earliestEnd[p + 1], stop.opens() + workAhead[p]);
            hasPreferences |= stop.preference() != null;
            hasGaps |= stop.windows().size() > 1;
            hasRides |= problem.request(problem.requestOf(order[p])).maxRide() != Limits.NO_LIMIT;
        }
        seeksPreferences = hasPreferences;
        return connected && driver.travel.time(driver.vehicle.start().place(), place[0]) != Travel.NO_ROAD;
    }

    Stop stop(int position) {
        return problem.stop(stops[position]);
    }
}
