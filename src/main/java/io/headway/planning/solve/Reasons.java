package io.headway.planning.solve;

import static java.util.Objects.requireNonNull;

import io.headway.engine.Reason;
import io.headway.engine.route.Violation;
import io.headway.execution.Snapshot;
import io.headway.execution.timing.Flaw;
import io.headway.execution.timing.Translation;
import io.headway.fleet.Amounts;
import io.headway.fleet.Vehicle;
import io.headway.planning.Unassigned;
import io.headway.request.Request;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Says why a request is left out, and what would mend that. */
public final class Reasons {
    private static final String NOT_PLANNED = "notPlanned";

    private Reasons() {}

    /** The engine's reason in words. What the vehicles' sizes and features rule out is said first. */
    public static Unassigned explain(Snapshot snapshot, Translation translation, Request request, Reason reason) {
        return unfit(snapshot, request).orElseGet(() -> switch (reason.kind()) {
            case NO_VEHICLE -> unavailable(request);
            case CROWDED_OUT -> crowdedOut(request);
            case NOT_WORTH_IT -> {
                double cost = Payroll.cents(reason.cheapestInsertion());
                yield new Unassigned(
                        request.id(),
                        "notWorthIt",
                        "serving it would add " + cost + "; its penalty is " + request.penalty(),
                        "Raise its penalty above " + cost + ", or remove the penalty.");
            }
            case IMPOSSIBLE -> impossible(translation, request, requireNonNull(reason.obstacle()));
        });
    }

    private static Unassigned impossible(Translation translation, Request request, Violation obstacle) {
        Flaw flaw = translation.flaw(obstacle);
        if (flaw.rule() == Violation.Rule.CAPACITY
                || flaw.rule() == Violation.Rule.FEATURE
                || flaw.rule() == Violation.Rule.PIN) {
            return unavailable(request);
        }
        String vehicle = obstacle.vehicle() < 0
                ? ""
                : " on '"
                        + translation
                                .outsets()
                                .get(obstacle.vehicle())
                                .vehicle()
                                .id() + "', which comes closest";
        return new Unassigned(
                request.id(),
                flaw.rule() == Violation.Rule.NO_ROAD ? "unreachable" : flaw.ruleName(),
                "even with no other new work" + vehicle + ", " + Words.fault(flaw)
                        + (obstacle.stop() < 0 ? "" : " at the " + Words.task(translation.task(obstacle.stop()))),
                Words.mend(flaw));
    }

    /** A reason that holds whatever the routes are. */
    public static Optional<Unassigned> unfit(Snapshot snapshot, Request request) {
        List<Vehicle> allowed = snapshot.setup().vehicles().values().stream()
                .filter(vehicle -> request.mayGoWith(vehicle.id()))
                .toList();
        if (allowed.isEmpty()) {
            return Optional.of(
                    new Unassigned(request.id(), "noVehicle", "the fleet has no vehicle for it", "Add a vehicle."));
        }
        String unpin = request.pinnedTo() == null
                ? ""
                : " It is pinned to '" + request.pinnedTo() + "'; another might take it.";
        List<Vehicle> equipped = allowed.stream()
                .filter(vehicle -> vehicle.features().containsAll(request.requires()))
                .toList();
        if (equipped.isEmpty()) {
            return Optional.of(new Unassigned(
                    request.id(),
                    "missingFeature",
                    "no vehicle that may serve it has " + String.join(" and ", request.requires()),
                    "Add such a vehicle, or drop the requirement." + unpin));
        }
        Amounts load = request.totalLoad();
        if (equipped.stream().anyMatch(vehicle -> takes(vehicle, load))) {
            return Optional.empty();
        }
        String which = equipped.size() == snapshot.setup().vehicles().size() ? "" : " that may serve it";
        return Optional.of(new Unassigned(
                request.id(),
                "tooLarge",
                tooLarge(load, equipped, which),
                "Split the load, or add a larger vehicle." + unpin));
    }

    public static boolean takes(Vehicle vehicle, Amounts load) {
        return load.names().stream()
                .allMatch(name -> load.get(name).compareTo(vehicle.capacity().get(name)) <= 0);
    }

    private static String tooLarge(Amounts load, List<Vehicle> vehicles, String which) {
        for (String name : load.names()) {
            BigDecimal largest = vehicles.stream()
                    .map(vehicle -> vehicle.capacity().get(name))
                    .reduce(BigDecimal.ZERO, BigDecimal::max);
            if (load.get(name).compareTo(largest) > 0) {
                return load.get(name).toPlainString() + " " + name + "; the largest vehicle" + which + " takes "
                        + largest.toPlainString();
            }
        }
        return Words.amounts(load) + "; no one vehicle" + which + " takes all of that";
    }

    public static Unassigned unavailable(Request request) {
        return new Unassigned(
                request.id(),
                "vehicleUnavailable",
                "every vehicle that could take it is locked, broken down or filled by what it carries",
                request.pinnedTo() == null
                        ? "Free such a vehicle, or add one."
                        : "Free '" + request.pinnedTo() + "', or unpin the request.");
    }

    public static Unassigned crowdedOut(Request request) {
        return new Unassigned(
                request.id(),
                "crowdedOut",
                "it could be served alone, but no room was found beside the other work",
                "Add a vehicle, widen its windows or raise its priority.");
    }

    public static Unassigned takenOut(String request) {
        return new Unassigned(
                request, "takenOut", "a planner took it out of its route", "Move it to a vehicle, or start a run.");
    }

    /** Whether a run or a planner left the request out, rather than not having seen it. */
    public static boolean isDecided(Unassigned left) {
        return !left.reason().equals(NOT_PLANNED);
    }

    static Unassigned notPlanned(String request) {
        return new Unassigned(
                request, NOT_PLANNED, "it came in, changed or reopened after the last run", "Start a run.");
    }
}
