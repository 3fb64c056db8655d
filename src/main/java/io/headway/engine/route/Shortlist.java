package io.headway.engine.route;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Travel;

/**
 * Turns the distance that a position adds into an estimate of its cost, and back. It tells a screen how much distance is
 * still of interest, and passes what the screen finds on to the {@link Candidates}.
 */
final class Shortlist {
    private static final long ANY = Long.MAX_VALUE / 2;

    /** Stop {@code k} of the request goes after node {@code after[k]}. A screen fills it in before each offer. */
    final int[] after;

    /** No insertion that adds this much distance is of interest. */
    long limit;

    private final Problem problem;
    private final Candidates candidates;
    private final boolean hasChangePenalty;
    private final double guaranteeWeight;
    private int request;
    private int stopCount;
    private int blinkPeriod;
    private long blinkState;

    /** The estimate is {@code opening + rate * added}, less {@code rebate} for each unit up to {@code unearned}. */
    private double opening;

    private double rate;
    private double rebate;
    private long unearned;

    Shortlist(Problem problem, Candidates candidates) {
        this.problem = problem;
        this.candidates = candidates;
        hasChangePenalty = problem.policy().changePenalty() > 0;
        guaranteeWeight = problem.policy().guaranteeWeight();
        after = new int
                [problem.requests().stream()
                        .mapToInt(r -> r.stops().size())
                        .max()
                        .orElse(0)];
    }

    /** Overlooks one in {@code period} of the positions offered; none for zero. */
    void blink(int period, long seed) {
        blinkPeriod = period;
        blinkState = seed;
    }

    void begin(int which) {
        request = which;
        stopCount = problem.lastStop(which) - problem.firstStop(which) + 1;
        rate = Double.NaN;
    }

    /** Sets the limit for a route, and returns whether any position in it could be of interest. */
    boolean turnTo(Route route) {
        VehicleRules vehicle = route.rules;
        if (route.size() + stopCount > vehicle.mostStops) {
            return false;
        }
        double cost = hasChangePenalty ? problem.changePenalty(route.vehicle(), request) : 0;
        double discount = vehicle.plain ? 0 : vehicle.perDistance * guaranteeWeight;
        long guaranteed = route.unearned;
        if (route.isEmpty()) {
            Costs costs = vehicle.vehicle.costs();
            boolean newDay = vehicle.hasDayOff() && !vehicle.plain;
            guaranteed = newDay ? costs.minDistancePerDay() : guaranteed;
            cost += costs.fixed() + (newDay ? discount * guaranteed : 0);
        }
        discount = guaranteed == 0 ? 0 : discount;
        if (rate != vehicle.perDistance || opening != cost || rebate != discount || unearned != guaranteed) {
            rate = vehicle.perDistance;
            opening = cost;
            rebate = discount;
            unearned = guaranteed;
            setLimit();
        }
        return limit > -ANY;
    }

    private void setLimit() {
        double room = candidates.cutoff() - opening;
        if (rate == 0 || (rebate == rate && room <= 0)) {
            limit = room > 0 ? ANY : -ANY;
            return;
        }
        double guaranteed = (rate - rebate) * unearned;
        double distance = room < guaranteed ? room / (rate - rebate) : unearned + (room - guaranteed) / rate;
        limit = Math.max(-ANY, Math.min(ANY, (long) distance) + 1);
    }

    void offer(Route route, long added) {
        if (route.rules.capped && !staysUnderCaps(route)) {
            return;
        }
        blinkState = blinkState * 6364136223846793005L + 1442695040888963407L;
        if (blinkPeriod == 0 || ((blinkState >>> 32) * blinkPeriod) >>> 32 != 0) {
            candidates.add(route, opening + rate * added - rebate * Math.min(added, unearned), after, stopCount);
            setLimit();
        }
    }

    private boolean staysUnderCaps(Route route) {
        Travel travel = route.rules.travel;
        Matrix distances = travel.distances();
        long driving = route.driving;
        long distance = route.distance;
        int from = 0;
        for (int k = 0; k < stopCount; k++) {
            int here = problem.stop(problem.firstStop(request) + k).place();
            int next = route.place[after[k] + 1];
            if (k == 0 || after[k] != after[k - 1]) {
                from = route.place[after[k]];
                driving -= route.drive[after[k]];
                distance -= route.isUnused() ? 0 : distances.get(from, next);
            }
            boolean rejoins = k == stopCount - 1 || after[k + 1] != after[k];
            driving += (long) travel.time(from, here) + (rejoins ? travel.time(here, next) : 0);
            distance += (long) distances.get(from, here) + (rejoins ? distances.get(here, next) : 0);
            from = here;
        }
        Limits.Totals caps = route.rules.vehicle.limits().totals();
        return (caps.driving() == Limits.NO_LIMIT || driving <= caps.driving())
                && (caps.distance() == Limits.NO_LIMIT || distance <= caps.distance());
    }
}
