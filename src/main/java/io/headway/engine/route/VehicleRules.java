package io.headway.engine.route;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Start;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.route.timing.Driver;
import io.headway.engine.route.timing.WorkClock;
import java.util.BitSet;
import java.util.Map;

/** What screens and evaluation read of one class of vehicles. Times are readings of its {@link WorkClock}. */
final class VehicleRules {
    final Vehicle vehicle;
    final Driver driver;
    final Travel travel;
    final Matrix times;
    final Matrix billed;
    final int[] open;
    final int[] close;
    final int startPlace;
    final int endPlace;
    final int startTime;
    final int endTime;
    final long[] capacity;
    final double perDistance;
    final boolean plain;
    final int mostStops;
    /** Whether it has a cap on driving or distance that a screen can hold it to, since no break takes it off its legs. */
    final boolean capped;

    /** For each request, whether pins, features and size allow it on board. */
    final boolean[] admits;

    /** @param admissions the tables of earlier classes, shared so that a large fleet's stay in the cache */
    VehicleRules(Rules rules, int index, WorkClock clock, Map<BitSet, boolean[]> admissions) {
        Problem problem = rules.problem();
        vehicle = problem.vehicle(index);
        driver = new Driver(vehicle, clock, problem.policy().guaranteeWeight());
        travel = vehicle.travel();
        times = travel.times();
        billed = travel.billedDistances();
        open = clock.open;
        close = clock.close;
        startPlace = vehicle.start().place() == Vehicle.NOWHERE
                ? times.nowhere()
                : vehicle.start().place();
        endPlace = vehicle.end() == Vehicle.NOWHERE ? times.nowhere() : vehicle.end();
        startTime = (int) clock.at(vehicle.start().time());
        endTime = (int) clock.at(vehicle.until());
        capacity = new long[rules.dimensions];
        for (int d = 0; d < capacity.length; d++) {
            capacity[d] = vehicle.capacity().get(d);
        }
        perDistance = vehicle.costs().perDistance();
        plain = rules.hasPlainStops && hasPlainRules(vehicle, problem);
        Limits.Totals totals = vehicle.limits().totals();
        mostStops = totals.stops();
        capped = (totals.driving() != Limits.NO_LIMIT || totals.distance() != Limits.NO_LIMIT)
                && vehicle.calendar().breaks().stream().allMatch(pause -> pause.kind() == WorkCalendar.Kind.ROADSIDE);
        int requests = problem.requests().size();
        BitSet admitted = new BitSet(requests);
        for (int r = 0; r < requests; r++) {
            admitted.set(r, problem.allows(index, r) && fits(rules, r));
        }
        admits = admissions.computeIfAbsent(admitted, key -> {
            boolean[] table = new boolean[requests];
            key.stream().forEach(r -> table[r] = true);
            return table;
        });
    }

    private static boolean hasPlainRules(Vehicle vehicle, Problem problem) {
        return vehicle.limits().equals(Limits.NONE)
                && vehicle.calendar().breaks().isEmpty()
                && vehicle.travel().rushHours().periods().isEmpty()
                && vehicle.costs().perDuty() == 0
                && (vehicle.costs().minDistancePerDay() == 0 || problem.policy().guaranteeWeight() == 0);
    }

    /** Whether both have the same roads and the same clock. */
    boolean seesStopsAs(VehicleRules other) {
        return times.equals(other.times) && billed.equals(other.billed) && open == other.open;
    }

    /** Whether the vehicle is idle and has not worked today, so that a first stop brings a whole guarantee. */
    boolean hasDayOff() {
        return !vehicle.start().underWay() && vehicle.start().worked().dutySince() == Start.NOT_YET;
    }

    private boolean fits(Rules rules, int request) {
        for (int d = 0; d < capacity.length; d++) {
            if (rules.peakLoad[d][request] > capacity[d]) {
                return false;
            }
        }
        return true;
    }
}
