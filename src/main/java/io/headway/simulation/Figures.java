package io.headway.simulation;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/**
 * What a replay came to, within its measured time. Distances are kilometres.
 *
 * @param requests those that fall due in the measured time and were not cancelled
 * @param emptyDistance driven with nothing on board
 * @param changedVehicle requests that a run moved from one vehicle to another
 * @param violations the rules broken by what was driven, over the whole replay
 * @param notAudited vehicles that were delayed or broke down, and so could not keep to every rule
 */
public record Figures(
        double distance,
        double cost,
        int requests,
        int unserved,
        int lateStops,
        Duration lateBy,
        double emptyDistance,
        int changedVehicle,
        int runs,
        List<Day> days,
        List<String> violations,
        List<String> notAudited) {

    /** One day, and how many vehicles worked on it. */
    public record Day(LocalDate date, int vehicles, double distance, double cost) {}

    public Figures withDistance(double other) {
        return new Figures(
                other,
                cost,
                requests,
                unserved,
                lateStops,
                lateBy,
                emptyDistance,
                changedVehicle,
                runs,
                days,
                violations,
                notAudited);
    }
}
