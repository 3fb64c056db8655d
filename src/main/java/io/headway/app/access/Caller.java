package io.headway.app.access;

import io.headway.api.Checks;
import io.headway.api.web.FleetScope;
import io.headway.fleet.Fleets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who calls, and with what rights.
 *
 * @param name what the history shows
 * @param fleets fleet ids, or {@code *} for all
 * @param vehicle a driver's own
 */
record Caller(
        String name,
        Role role,
        Set<String> fleets,
        @Nullable String vehicle) {
    /** Whoever reaches a service that has no credentials. */
    static final Caller LOCAL = new Caller("local", Role.ADMIN, Set.of(FleetScope.EVERY), null);

    Caller {
        Checks checks = new Checks();
        checks.id("name", name);
        checks.required("role", role);
        checks.optionalId("vehicle", vehicle);
        fleets = checks.names("fleets", fleets);
        checks.that(!fleets.isEmpty(), "fleets", null, "is required", "List fleet ids, or \"*\" for all.");
        for (String fleet : fleets) {
            boolean usable = fleet.equals(FleetScope.EVERY) || Fleets.isFleetId(fleet);
            checks.that(usable, "fleets", fleet, "cannot be the id of a fleet", "Correct it.");
        }
        if (role == Role.DRIVER) {
            checks.required("vehicle", vehicle);
            boolean one = fleets.size() <= 1 && !fleets.contains(FleetScope.EVERY);
            checks.that(one, "fleets", fleets, "is more than a driver can have", "Name the vehicle's fleet.");
        } else {
            checks.that(vehicle == null, "vehicle", vehicle, "is only for a driver", "Leave it out.");
        }
        checks.done();
    }

    FleetScope scope() {
        return new FleetScope(fleets);
    }
}
