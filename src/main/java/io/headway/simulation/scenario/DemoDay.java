package io.headway.simulation.scenario;

import io.headway.request.Request;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The demo's synthetic world: a {@link Benelux} carrier, and the runs that lead up to a Thursday's mid-morning. */
public final class DemoDay {
    private static final LocalDate EVE = Benelux.FIRST_DAY.minusDays(1);

    /** Yesterday's run leaves loads on board, dawn's sets the trucks off, and the last is the moment that is shown. */
    public static final List<Instant> RUNS =
            List.of(Benelux.at(EVE, 10), Benelux.at(Benelux.FIRST_DAY, 6), Benelux.at(Benelux.FIRST_DAY, 10));

    /** A customer whose pickup would close sooner than this has gone elsewhere. */
    private static final Duration LEAST_NOTICE = Duration.ofHours(3);

    private DemoDay() {}

    /** The requests that are called in after one moment and up to another, and can still be served at the second. */
    public static List<Request> calledIn(Benelux carrier, Instant after, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, Benelux.SETTINGS.timeZone());
        return Stream.of(today, Benelux.nextWorkingDay(today))
                .filter(Benelux.SETTINGS.workRules()::worksOn)
                .flatMap(day -> carrier.callsFor(day).stream())
                .filter(call -> call.isKnownAt(now) && !call.isKnownAt(after))
                .map(Call::request)
                .filter(request ->
                        !request.tasks().get(0).windows().get(0).until().isBefore(now.plus(LEAST_NOTICE)))
                .toList();
    }
}
