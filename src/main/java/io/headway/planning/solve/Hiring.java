package io.headway.planning.solve;

import static java.util.Objects.requireNonNullElse;

import io.headway.execution.Route;
import io.headway.execution.Setup;
import io.headway.execution.Snapshot;
import io.headway.execution.live.Amendments;
import io.headway.execution.timing.Agenda;
import io.headway.fleet.Amounts;
import io.headway.fleet.Vehicle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs the capacity for the next working day against what is wanted. */
public final class Hiring {
    private final Snapshot snapshot;
    private final @Nullable Amounts wanted;
    /** Of the vehicles that can work on that day, those in use and those that are not. */
    private final Map<String, Vehicle> inUse = new TreeMap<>();

    private final Map<String, Vehicle> hireable = new TreeMap<>();

    Hiring(Snapshot snapshot, @Nullable Amounts wanted) {
        this.snapshot = snapshot;
        this.wanted = wanted;
        if (wanted == null) {
            return;
        }
        Setup setup = snapshot.setup();
        LocalDate day =
                new Agenda(setup.settings().workRules(), List.of(), setup.zone()).nextWorkingDay(snapshot.now());
        for (Vehicle vehicle : setup.vehicles().values()) {
            Route route = snapshot.route(vehicle.id());
            Agenda agenda = new Agenda(vehicle.rulesIn(setup.settings()), vehicle.shifts(), setup.zone());
            if (agenda.worksOn(day) && !route.condition().brokenDown()) {
                (isForHire(setup, route) ? hireable : inUse).put(vehicle.id(), vehicle);
            }
        }
    }

    /** A daily vehicle that is not in use. */
    public static boolean isForHire(Setup setup, Route route) {
        return setup.vehicle(route.vehicle()).hiring() == Vehicle.Hiring.DAILY && route.hiredFrom() == null;
    }

    Set<String> hireable() {
        return hireable.keySet();
    }

    /** What the vehicles in use fall short by. */
    Amounts lacking() {
        return shortfall(inUse.values());
    }

    /** What is still lacking once these are hired. */
    Amounts lackingWith(List<String> hired) {
        return shortfall(Stream.concat(
                        inUse.values().stream(),
                        hired.stream().map(hireable::get).filter(Objects::nonNull))
                .toList());
    }

    /** The dearest go first, while enough capacity is left. Nobody goes if anybody is hired. */
    List<String> release(Collection<Route> planned, List<String> hired) {
        if (wanted == null || !hired.isEmpty()) {
            return List.of();
        }
        List<Vehicle> spare = planned.stream()
                .filter(route -> !route.locked() && Amendments.isReleasable(snapshot, route))
                .map(route -> snapshot.setup().vehicle(route.vehicle()))
                .sorted(Comparator.comparingDouble(Hiring::guarantee).reversed())
                .toList();
        Map<String, Vehicle> kept = new HashMap<>(inUse);
        List<String> released = new ArrayList<>();
        for (Vehicle vehicle : spare) {
            boolean counted = kept.remove(vehicle.id()) != null;
            if (!counted || shortfall(kept.values()).names().isEmpty()) {
                released.add(vehicle.id());
            } else {
                kept.put(vehicle.id(), vehicle);
            }
        }
        return released.stream().sorted().toList();
    }

    private static double guarantee(Vehicle vehicle) {
        return vehicle.costs().perKm() * vehicle.costs().minKmPerDay();
    }

    private Amounts shortfall(Collection<Vehicle> vehicles) {
        Amounts target = requireNonNullElse(wanted, Amounts.NONE);
        Map<String, Long> lacking = new HashMap<>();
        for (String name : target.names()) {
            long there = vehicles.stream()
                    .mapToLong(vehicle -> vehicle.capacity().thousandths(name))
                    .sum();
            if (there < target.thousandths(name)) {
                lacking.put(name, target.thousandths(name) - there);
            }
        }
        return Amounts.ofThousandths(lacking);
    }
}
