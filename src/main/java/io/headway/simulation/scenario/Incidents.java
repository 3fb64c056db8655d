package io.headway.simulation.scenario;

import io.headway.fleet.Vehicle;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Adds synthetic trouble to a {@link Benelux} scenario. */
public final class Incidents {
    private static final double BREAKDOWNS_AMONG_HOLDUPS = 0.2;

    private Incidents() {}

    /** The rate is the share of requests that are cancelled, and of vehicles that are held up on each day. */
    public static Scenario addTo(Scenario scenario, double rate, long seed) {
        Random random = Seeds.random(seed, -1);
        List<Incident> incidents = new ArrayList<>();
        Set<LocalDate> days = new TreeSet<>();
        for (Call call : scenario.requests()) {
            Instant opens = call.request().tasks().get(0).windows().get(0).from();
            days.add(LocalDate.ofInstant(opens, scenario.fleet().timeZone()));
            if (random.nextDouble() < rate) {
                incidents.add(new Incident(
                        Incident.Type.CANCELLED,
                        opens.minus(Duration.ofMinutes(random.nextInt(60))),
                        call.request().id(),
                        null));
            }
        }
        for (LocalDate day : days) {
            for (Vehicle vehicle : scenario.vehicles()) {
                if (random.nextDouble() < rate) {
                    incidents.addAll(holdUp(vehicle.id(), day, random));
                }
            }
        }
        incidents.sort(Comparator.comparing(Incident::at));
        return new Scenario(
                scenario.fleet(),
                scenario.now(),
                scenario.depots(),
                scenario.vehicles(),
                scenario.requests(),
                incidents,
                scenario.replay());
    }

    private static List<Incident> holdUp(String vehicle, LocalDate day, Random random) {
        Instant at = Benelux.at(day, 8).plus(Duration.ofMinutes(random.nextInt(8 * 60)));
        return random.nextDouble() < BREAKDOWNS_AMONG_HOLDUPS
                ? List.of(
                        new Incident(Incident.Type.BREAKDOWN, at, vehicle, null),
                        new Incident(
                                Incident.Type.AVAILABLE, Benelux.at(Benelux.nextWorkingDay(day), 6), vehicle, null))
                : List.of(new Incident(
                        Incident.Type.DELAYED, at, vehicle, at.plus(Duration.ofMinutes(15L + random.nextInt(76)))));
    }
}
