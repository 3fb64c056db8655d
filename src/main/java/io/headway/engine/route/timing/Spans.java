package io.headway.engine.route.timing;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import java.util.Arrays;

/**
 * The limits on the time between two legs (duty, route duration, rides), each as: the arrival of {@code last} is at
 * most {@code longest} after that of {@code first}.
 */
final class Spans {
    /** As a first leg: time zero, for a stretch that began before the start. */
    static final int ORIGIN = -1;

    int size;
    int[] first = new int[8];
    int[] last = new int[8];
    long[] longest = new long[8];

    /** For each leg, how the pay for duty changes as it is put off. */
    double[] dutySlope = new double[0];

    private final int[] legOfStop;

    Spans(Problem problem) {
        legOfStop = new int[problem.stopCount()];
    }

    void collect(Driver driver, Sequence sequence, Itinerary route) {
        size = 0;
        if (dutySlope.length < route.size()) {
            dutySlope = new double[2 * route.size()];
        }
        Arrays.fill(dutySlope, 0, route.size(), 0);
        Start.Worked worked = driver.vehicle.start().worked();
        addWork(route, 0, route.size(), worked.routeSince(), driver.limits.routeDuration(), 0);
        for (int from = 0; driver.dutyMatters && from < route.size(); ) {
            int until = from;
            while (until < route.size() && route.leg(until).day == route.leg(from).day) {
                until++;
            }
            int since = route.leg(from).day == 0 ? worked.dutySince() : Start.NOT_YET;
            addWork(route, from, until, since, driver.limits.dutyPerDay(), driver.costs.perDuty());
            from = until;
        }
        if (sequence.hasRides) {
            addRides(sequence, route);
        }
    }

    private void addWork(Itinerary route, int from, int until, int since, int limit, double price) {
        int begin = from;
        int end = until - 1;
        while (begin <= end && !route.leg(begin).isWork()) {
            begin++;
        }
        while (begin <= end && !route.leg(end).isWork()) {
            end--;
        }
        if (begin > end) {
            return;
        }
        boolean begun = since != Start.NOT_YET;
        dutySlope[end] += price;
        dutySlope[begin] -= begun ? 0 : price;
        if (limit != Limits.NO_LIMIT) {
            long between = limit - route.leg(end).workAfterArrival();
            add(begun ? ORIGIN : begin, end, begun ? since + between : between - route.leg(begin).driving);
        }
    }

    private void addRides(Sequence sequence, Itinerary route) {
        Problem problem = sequence.problem;
        for (int l = 0; l < route.size(); l++) {
            if (route.leg(l).activity != Activity.STOP) {
                continue;
            }
            int stop = sequence.stops[route.leg(l).index];
            legOfStop[stop] = l;
            int r = problem.requestOf(stop);
            Request request = problem.request(r);
            if (stop != problem.lastStop(r) || request.maxRide() == Limits.NO_LIMIT || request.carried()) {
                continue;
            }
            int pickup = legOfStop[problem.firstStop(r)];
            if (request.loadedAtStart()) {
                add(0, l, request.maxRide() - route.leg(0).driving);
            } else if (pickup < l) {
                add(pickup, l, request.maxRide() + route.leg(pickup).duration);
            }
        }
    }

    private void add(int from, int to, long limit) {
        if (size == first.length) {
            first = Arrays.copyOf(first, 2 * size);
            last = Arrays.copyOf(last, 2 * size);
            longest = Arrays.copyOf(longest, 2 * size);
        }
        first[size] = from;
        last[size] = to;
        longest[size++] = limit;
    }

    /** How much longer a span may still grow; negative if it is too long. */
    long slack(int span, Itinerary route) {
        long begins = first[span] == ORIGIN ? 0 : route.leg(first[span]).arrival;
        return longest[span] - (route.leg(last[span]).arrival - begins);
    }

    boolean hold(Itinerary route) {
        for (int span = 0; span < size; span++) {
            if (slack(span, route) < 0) {
                return false;
            }
        }
        return true;
    }
}
