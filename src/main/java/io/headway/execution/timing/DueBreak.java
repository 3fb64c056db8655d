package io.headway.execution.timing;

import io.headway.engine.model.WorkCalendar;
import io.headway.execution.Instants;
import io.headway.fleet.WorkRules;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * A lunch, a night or a stretch of time off, on one date.
 *
 * @param name the same from plan to plan
 */
record DueBreak(
        String name,
        WorkCalendar.Kind kind,
        Instant earliestStart,
        Instant latestStart,
        Duration duration,
        Instant earliestEnd) {

    static DueBreak lunch(LocalDate date, WorkRules.Lunch rule, ZoneId zone) {
        Instant earliest = date.atTime(rule.earliestStart()).atZone(zone).toInstant();
        Instant latest = Instants.later(
                earliest, date.atTime(rule.latestStart()).atZone(zone).toInstant());
        return new DueBreak("lunch:" + date, WorkCalendar.Kind.LUNCH, earliest, latest, rule.duration(), earliest);
    }

    /** A rest is named after its end, which does not depend on how many of its days are past. */
    static DueBreak rest(WorkCalendar.Kind kind, Instant latestStart, Duration duration, Instant earliestEnd) {
        return new DueBreak("night:" + earliestEnd, kind, Instant.EPOCH, latestStart, duration, earliestEnd);
    }

    boolean isLunch() {
        return kind == WorkCalendar.Kind.LUNCH;
    }

    /** Whether a driver who is free between these times has had it. */
    boolean fitsIn(Instant from, Instant until) {
        Instant start = Instants.later(from, earliestStart);
        return !start.isAfter(latestStart) && !until.isBefore(Instants.later(start.plus(duration), earliestEnd));
    }

    DueBreak startingBy(Instant time) {
        return new DueBreak(name, kind, earliestStart, Instants.later(latestStart, time), duration, earliestEnd);
    }

    /** One rest that honours this one and another that overlaps it. */
    DueBreak mergedWith(DueBreak later) {
        return rest(
                kind == later.kind ? kind : WorkCalendar.Kind.HOME,
                latestStart,
                duration.compareTo(later.duration) > 0 ? duration : later.duration,
                Instants.later(earliestEnd, later.earliestEnd));
    }

    WorkCalendar.Break in(Units units) {
        return isLunch()
                ? WorkCalendar.Break.lunch(units.window(earliestStart, latestStart), Units.seconds(duration))
                : WorkCalendar.Break.rest(
                        kind,
                        units.seconds(latestStart),
                        Units.seconds(duration),
                        units.seconds(Instants.roundedUp(earliestEnd)));
    }
}
