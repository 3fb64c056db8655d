package io.headway.execution.timing;

import io.headway.api.Checks;
import io.headway.engine.model.WorkCalendar;
import io.headway.execution.Instants;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.WorkRules;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentLruCache;

/** A driver's rules and shifts, expanded date by date in the fleet's zone. */
public final class Agenda {
    private static final int MOST_DAYS = 1_100;

    /** All that a list of breaks depends on. */
    private record Stretch(WorkRules rules, List<TimeWindow> shifts, ZoneId zone, Instant start, Instant end) {}

    /** A fleet's drivers mostly share their rules, and a quote or an edit asks for the breaks of every one. */
    private static final ConcurrentLruCache<Stretch, List<DueBreak>> EXPANDED = new ConcurrentLruCache<>(
            256, key -> new Agenda(key.rules, key.shifts, key.zone).expand(key.start, key.end));

    private final WorkRules rules;
    private final List<TimeWindow> shifts;
    private final ZoneId zone;

    public Agenda(WorkRules rules, List<TimeWindow> shifts, ZoneId zone) {
        this.rules = rules;
        this.shifts = shifts;
        this.zone = zone;
    }

    /** The first date after this time's on which the rules allow work. */
    public LocalDate nextWorkingDay(Instant time) {
        LocalDate date = LocalDate.ofInstant(time, zone).plusDays(1);
        while (!rules.worksOn(date)) {
            date = date.plusDays(1);
        }
        return date;
    }

    /** Whether the rules and a shift allow work on a date. */
    public boolean worksOn(LocalDate date) {
        if (!rules.worksOn(date)) {
            return false;
        }
        Instant from = midnight(date);
        Instant until = midnight(date.plusDays(1));
        return shifts.isEmpty()
                || shifts.stream()
                        .anyMatch(shift ->
                                shift.from().isBefore(until) && shift.until().isAfter(from));
    }

    /** That time, or the start of the next shift if it lies before or between shifts. */
    Instant onShiftFrom(Instant time) {
        return shifts.stream()
                .filter(shift -> shift.until().isAfter(time))
                .findFirst()
                .map(shift -> Instants.later(time, Instants.roundedUp(shift.from())))
                .orElse(time);
    }

    Instant lastShiftEnd() {
        return shifts.isEmpty()
                ? Checks.LAST_INSTANT
                : shifts.get(shifts.size() - 1).until();
    }

    boolean hasBreaks() {
        return rules.lunch() != null
                || rules.night() != null
                || !rules.daysOff().isEmpty()
                || !rules.holidays().isEmpty()
                || shifts.size() > 1;
    }

    /** The midnight by which so many working days have passed since {@code busyUntil}, or the last shift has. */
    Instant end(Instant start, Instant busyUntil, int workingDays) {
        Instant latest = Instants.earlier(lastShiftEnd(), start.plus(Duration.ofDays(MOST_DAYS)));
        LocalDate date = LocalDate.ofInstant(Instants.later(start, Instants.earlier(busyUntil, latest)), zone);
        int left = workingDays;
        while (left > 0 && midnight(date).isBefore(latest)) {
            left -= worksOn(date) ? 1 : 0;
            date = date.plusDays(1);
        }
        return midnight(date.plusDays(1));
    }

    /** The midnights after one time and before another. */
    List<Instant> midnights(Instant start, Instant end) {
        return dates(start, end).skip(1).map(this::midnight).toList();
    }

    /** The breaks from the day before {@code start} up to {@code end}, in the order in which they fall due. */
    List<DueBreak> breaks(Instant start, Instant end) {
        Instant from = shifts.size() > 1 ? start : Instants.startOfDay(start, zone);
        return EXPANDED.get(new Stretch(rules, shifts, zone, from, end));
    }

    private List<DueBreak> expand(Instant start, Instant end) {
        List<LocalDate> dates = dates(start.minus(Duration.ofDays(2)), end).toList();
        List<DueBreak> rests = merged(rests(dates, start, end));
        List<DueBreak> all = new ArrayList<>(rests);
        WorkRules.Lunch rule = rules.lunch();
        if (rule != null) {
            dates.stream()
                    .map(date -> DueBreak.lunch(date, rule, zone))
                    .filter(lunch -> rests.stream().noneMatch(rest -> covers(rest, lunch)))
                    .forEach(all::add);
        }
        all.removeIf(due -> !due.latestStart().isBefore(lastShiftEnd()));
        all.sort(Comparator.comparing(DueBreak::latestStart));
        return List.copyOf(all);
    }

    private static boolean covers(DueBreak rest, DueBreak lunch) {
        return lunch.fitsIn(rest.latestStart(), rest.earliestEnd());
    }

    private List<DueBreak> rests(List<LocalDate> dates, Instant start, Instant end) {
        List<DueBreak> rests = new ArrayList<>();
        WorkRules.Night night = rules.night();
        for (LocalDate date : dates) {
            if (night != null) {
                rests.add(night(date, night));
            }
            if (!rules.worksOn(date)) {
                rests.add(DueBreak.rest(
                        WorkCalendar.Kind.HOME, midnight(date), Duration.ZERO, midnight(date.plusDays(1))));
            }
        }
        for (int next = 1; next < shifts.size(); next++) {
            Instant from = shifts.get(next - 1).until();
            Instant until = shifts.get(next).from();
            if (until.isAfter(start) && from.isBefore(end)) {
                rests.add(DueBreak.rest(WorkCalendar.Kind.HOME, from, Duration.ZERO, until));
            }
        }
        return rests;
    }

    private DueBreak night(LocalDate date, WorkRules.Night rule) {
        LocalDate morning = rule.earliestEnd().isAfter(rule.latestStart()) ? date : date.plusDays(1);
        return DueBreak.rest(
                rules.worksOn(morning) ? WorkCalendar.Kind.NIGHT : WorkCalendar.Kind.HOME,
                date.atTime(rule.latestStart()).atZone(zone).toInstant(),
                rule.duration(),
                morning.atTime(rule.earliestEnd()).atZone(zone).toInstant());
    }

    /** A weekend with the nights around it becomes one rest at home. */
    private static List<DueBreak> merged(List<DueBreak> rests) {
        List<DueBreak> merged = new ArrayList<>();
        for (DueBreak next : rests.stream()
                .sorted(Comparator.comparing(DueBreak::latestStart))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && !next.latestStart().isAfter(merged.get(last).earliestEnd())) {
                merged.set(last, merged.get(last).mergedWith(next));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    private Stream<LocalDate> dates(Instant from, Instant until) {
        return LocalDate.ofInstant(from, zone).datesUntil(LocalDate.ofInstant(until, zone));
    }

    private Instant midnight(LocalDate date) {
        return date.atStartOfDay(zone).toInstant();
    }
}
