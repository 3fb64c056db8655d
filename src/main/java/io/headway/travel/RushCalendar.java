package io.headway.travel;

import io.headway.engine.model.RushHours;
import io.headway.engine.model.RushHours.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Expands times of day, date by date, to the engine's periods. Where two overlap, the slower holds. */
final class RushCalendar {
    private RushCalendar() {}

    static RushHours expand(List<RushHour> hours, ZoneId zone, Instant origin, Instant until) {
        List<Period> periods = new ArrayList<>();
        LocalDate last = LocalDate.ofInstant(until, zone);
        for (LocalDate date = LocalDate.ofInstant(origin, zone).minusDays(1);
                !hours.isEmpty() && !date.isAfter(last);
                date = date.plusDays(1)) {
            for (RushHour hour : hours) {
                LocalDate endDate = hour.until().isAfter(hour.from()) ? date : date.plusDays(1);
                int from = seconds(origin, date.atTime(hour.from()).atZone(zone).toInstant());
                int end = seconds(
                        origin, endDate.atTime(hour.until()).atZone(zone).toInstant());
                if (from < end
                        && end > 0
                        && (hour.days().isEmpty() || hour.days().contains(date.getDayOfWeek()))) {
                    periods.add(new Period(from, end, hour.speedFactor()));
                }
            }
        }
        return new RushHours(apart(periods));
    }

    private static int seconds(Instant origin, Instant time) {
        return Math.toIntExact(Duration.between(origin, time).toSeconds());
    }

    private static List<Period> apart(List<Period> periods) {
        TreeSet<Integer> edges = new TreeSet<>();
        periods.forEach(period -> edges.addAll(List.of(period.from(), period.until())));
        List<Integer> cuts = List.copyOf(edges);
        List<Period> result = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            double speed = 1;
            for (Period period : periods) {
                if (period.from() <= cuts.get(i - 1) && cuts.get(i) <= period.until()) {
                    speed = Math.min(speed, period.speed());
                }
            }
            if (speed < 1) {
                result.add(new Period(cuts.get(i - 1), cuts.get(i), speed));
            }
        }
        return result;
    }
}
