package io.headway.planning.solve;

import io.headway.engine.route.Violation;
import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Stop;
import io.headway.execution.TaskRef;
import io.headway.execution.timing.Flaw;
import io.headway.fleet.Amounts;
import io.headway.planning.Breach;
import java.util.Optional;
import java.util.stream.Collectors;

/** Rules and quantities in a planner's words. */
public final class Words {
    private Words() {}

    /** A flaw of a route whose stops have been timed. */
    public static Breach breach(Setup setup, Route route, Flaw flaw, boolean unavoidable) {
        Optional<Stop> stop = route.ahead().stream()
                .filter(next -> next.id().equals(flaw.stop()))
                .findFirst();
        String where = stop.map(Stop::task).map(task -> ", " + task(task)).orElse("");
        String what = fault(flaw);
        if (flaw.rule() == Violation.Rule.CAPACITY && stop.isPresent()) {
            Amounts over =
                    excess(stop.get().load(), setup.vehicle(route.vehicle()).capacity());
            what += over.names().isEmpty() ? "" : " by " + amounts(over);
        }
        String message = "Vehicle '" + route.vehicle() + "'" + where + ": " + what + ".";
        return new Breach(flaw.ruleName(), route.vehicle(), flaw.stop(), message, unavoidable);
    }

    static String task(TaskRef task) {
        Integer delivery = task.delivery();
        String name = delivery == null ? "pickup" : delivery == 0 ? "delivery" : "delivery " + (delivery + 1);
        return name + " of '" + task.request() + "'";
    }

    private static Amounts excess(Amounts load, Amounts capacity) {
        return new Amounts(load.names().stream()
                .filter(name -> load.get(name).compareTo(capacity.get(name)) > 0)
                .collect(Collectors.toMap(name -> name, name -> load.get(name).subtract(capacity.get(name)))));
    }

    static String fault(Flaw flaw) {
        String by = flaw.excess() > 0 ? " by " + duration(flaw.excess()) : "";
        return switch (flaw.rule()) {
            case WINDOW -> "the window is missed" + by;
            case CAPACITY -> "the load is over capacity";
            case PIN -> "the request is pinned to another vehicle";
            case FEATURE -> "a required feature is lacking";
            case DEPOT_LOAD -> "the goods are at the depot, and the vehicle has left it";
            case NO_ROAD -> "no road leads there";
            case RIDE -> "the longest ride is exceeded" + by;
            case SHIFT -> "the end of the last shift is overrun" + by;
            case LUNCH -> "the latest start of lunch is missed" + by;
            case NIGHT -> "the latest start of the night, at home or at a sleeping depot, is missed" + by;
            case TIME_OFF -> "the start of time off at home is missed" + by;
            case BREAK, DRIVING_BREAK -> "a break is missed" + by;
            case DUTY -> "the day's duty time is exceeded" + by;
            case DRIVING -> "the day's driving time is exceeded" + by;
            case DURATION -> "the longest route duration is exceeded" + by;
            case MAX_ROUTES -> "no more routes may start at the depot";
            default -> "the rule '" + flaw.ruleName() + "' is broken";
        };
    }

    static String mend(Flaw flaw) {
        String by = flaw.excess() > 0 ? " by " + duration(flaw.excess()) : "";
        return switch (flaw.rule()) {
            case WINDOW -> "Extend that window" + by + ", or add a vehicle that is nearer or free sooner.";
            case DEPOT_LOAD -> "Give it a pickup, or wait until a vehicle is back at its depot.";
            case NO_ROAD -> "Correct the location, or add the missing legs to the travel data.";
            case RIDE -> "Raise its maxRide" + by + ".";
            case SHIFT -> "Extend a shift" + by + ", or add one.";
            case LUNCH -> "Widen its windows or the lunch window" + by + ".";
            case NIGHT -> "Add a sleeping depot on the way, or let the night start later" + by + ".";
            case TIME_OFF -> "Widen its windows, or add a vehicle that works at that time.";
            case DUTY -> "Raise maxDutyPerDay" + by + ", or widen its windows.";
            case DRIVING -> "Raise maxDrivingPerDay" + by + ", or add a sleeping depot on the way.";
            case DURATION -> "Raise maxRouteDuration" + by + ", or bring its windows closer together.";
            case MAX_ROUTES -> "Raise the depot's maxRoutes.";
            default -> "Relax that rule, or widen the request's windows.";
        };
    }

    /** Rounded up to minutes. */
    static String duration(long seconds) {
        long minutes = (seconds + 59) / 60;
        if (minutes < 60) {
            return minutes + " min";
        }
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    static String amounts(Amounts amounts) {
        return amounts.byName().entrySet().stream()
                .map(amount -> amount.getValue().toPlainString() + " " + amount.getKey())
                .collect(Collectors.joining(" and "));
    }
}
