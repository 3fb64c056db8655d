package io.headway.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.api.Json;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.exchange.benchmark.Benchmark;
import io.headway.execution.Route;
import io.headway.execution.Snapshot;
import io.headway.execution.Stop;
import io.headway.request.Request;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Incidents;
import io.headway.simulation.scenario.Scenario;
import io.headway.simulation.scenario.Truckload;
import io.headway.testing.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReplayTest {
    static final Settings QUICK = new Settings(Duration.ofMinutes(5), 1, 1, Strategy.SEARCH, 20);

    /** On the equator a degree is 111.195 km, which takes 111 minutes here. */
    private static final Scenario ONE_TRUCK = Json.read(Api.json("""
            {'fleet': {'travel': {'detourFactor': 1, 'speedKmh': 60},
                       'workRules': {'lunch': {'earliestStart': '11:00', 'latestStart': '12:00', 'duration': 'PT45M'}}},
             'now': '2027-03-04T08:00:00Z',
             'vehicles': [{'id': 't', 'home': {'lat': 0, 'lon': 0}, 'capacity': {'kg': 5},
                           'costs': {'fixed': 50, 'perKm': 2, 'minKmPerDay': 500}}],
             'requests': [
               {'id': 'a', 'calledInAt': '2027-03-04T08:30:00Z',
                'pickup': {'location': {'lat': 0, 'lon': 1}, 'windows': [{'until': '2027-03-04T11:00:00Z'}]},
                'deliveries': [{'location': {'lat': 0, 'lon': 2}, 'load': {'kg': 5}}]},
               {'id': 'heavy', 'pickup': {'location': {'lat': 0, 'lon': 1}, 'load': {'kg': 6}}},
               {'id': 'gone', 'calledInAt': '2027-03-04T08:10:00Z', 'pickup': {'location': {'lat': 1, 'lon': 1}}}],
             'incidents': [{'type': 'cancelled', 'at': '2027-03-04T08:20:00Z', 'subject': 'gone'}]}
            """), Scenario.class);

    @Test
    void addsUpASmallDay() {
        Replay.Ending ending = play(ONE_TRUCK);
        Figures figures = ending.figures();
        // Four degrees, of which one is loaded. Pay is 50 fixed and 2 for each of the 500 km guaranteed.
        assertThat(figures.distance()).isCloseTo(444.78, within(0.02));
        assertThat(figures.emptyDistance()).isCloseTo(333.58, within(0.02));
        assertThat(figures.cost()).isEqualTo(1050);
        assertThat(List.of(
                        figures.requests(),
                        figures.unserved(),
                        figures.days().get(0).vehicles()))
                .containsExactly(2, 1, 1);
        assertThat(figures.violations()).isEmpty();
        assertThat(ending.snapshot().route("t").done().get(0).leaveAt())
                .as("the first run after the call")
                .isEqualTo("2027-03-04T09:00:00Z");
    }

    @Test
    void theAuditFindsRulesThatWereBroken() {
        Route driven = play(ONE_TRUCK).snapshot().route("t");
        assertThat(audit(driven, stop -> shifted(stop, Duration.ofMinutes(30))))
                .anyMatch(text -> text.contains("window at a:pickup"));
        assertThat(audit(
                        driven,
                        stop -> stop.withTimes(new Stop.Times(
                                stop.leaveAt().plusSeconds(600), stop.arrival(), stop.start(), stop.end()))))
                .anyMatch(text -> text.contains("impossible times"));
        Route noLunch = driven.withDone(
                driven.done().stream().filter(stop -> !stop.rests()).toList());
        assertThat(audit(
                        noLunch,
                        stop -> stop.kind() == Stop.Kind.PICKUP ? stop : shifted(stop, Duration.ofMinutes(-45))))
                .contains("t: lunch");
        assertThat(audit(
                        driven.withDone(driven.done().stream()
                                .filter(stop -> stop.kind() != Stop.Kind.DELIVERY)
                                .toList()),
                        stop -> stop))
                .anyMatch(text -> text.contains("order"));
    }

    @Test
    void daysOverAWeekendBreakNoRuleAndSeeNoRequestEarly() {
        Scenario scenario = new Benelux(3, 0.08).scenario(5);
        Map<String, Instant> calledIn = scenario.requests().stream()
                .collect(Collectors.toMap(call -> call.request().id(), Call::calledInAt));
        List<Instant> runs = new ArrayList<>();
        Figures figures = Replay.play(Script.of(scenario), QUICK, state -> {
                    runs.add(state.now());
                    assertThat(state.requests().keySet())
                            .allMatch(id -> !calledIn.get(id).isAfter(state.now()));
                })
                .figures();
        assertThat(figures.violations()).isEmpty();
        assertThat(figures.days())
                .extracting(day -> day.date().toString())
                .as("the one measured day")
                .containsExactly("2027-03-08");
        assertThat(figures.unserved()).isLessThan(figures.requests() / 2);
        assertThat(runs)
                .filteredOn(time -> time.isBefore(Benelux.at(Benelux.FIRST_DAY.plusDays(1), 0)))
                .hasSize(14);
    }

    @Test
    void incidentsDisturbOnlyTheirOwnVehiclesAndAReplayRepeats() {
        Scenario scenario = Incidents.addTo(new Benelux(1, 0.08).scenario(2), 0.3, 1);
        Figures figures = play(scenario).figures();
        assertThat(figures.violations()).isEmpty();
        assertThat(figures.notAudited()).isNotEmpty();
        assertThat(figures.requests()).isLessThan(scenario.requests().size());
        assertThat(play(scenario).figures()).isEqualTo(figures);
    }

    @Test
    void truckloadHasTooFewTrucksWithinTheirLimits() {
        Figures figures = play(Truckload.problem(24, 1)).figures();
        assertThat(figures.violations()).isEmpty();
        assertThat(figures.unserved()).isBetween(1, 20);
    }

    @Test
    void aDynamicSolomonDayCallsOrdersInTimeAndServesAll() {
        Benchmark file = Benchmark.parse("""
                TINY
                VEHICLE
                NUMBER CAPACITY
                2 10
                CUSTOMER
                0 0 0 0 0 240 0
                1 1 1 6 0 30 10
                2 3 4 6 200 210 10
                """);
        Script day = DynamicSolomon.script(file, 1);
        // Runs are 12 units apart and take effect 1 later. Order 2 is called in from half of 210 - 5 - 13 up to that.
        Duration unit = day.lead();
        assertThat(day.scenario().requests().get(0).calledInAt()).isNull();
        assertThat(Duration.between(
                        day.scenario().now(), day.scenario().requests().get(1).calledInAt()))
                .isBetween(unit.multipliedBy(96), unit.multipliedBy(192));

        Replay.Ending ending = Replay.play(day, QUICK, state -> {});
        assertThat(ending.figures().unserved()).isZero();
        assertThat(ending.figures().violations()).isEmpty();
        assertThat(DynamicSolomon.distance(ending.snapshot()))
                .as("2 x 1.414 + 2 x 5")
                .isEqualTo(12.83);
    }

    @Test
    void aVehicleSetsOffOnlyOnceItsPlanHasTakenEffectAndWaitsForTheNextOrder() {
        Script day = DynamicSolomon.script(Benchmark.parse("""
                TINY
                VEHICLE
                NUMBER CAPACITY
                2 10
                CUSTOMER
                0 0 0 0 0 240 0
                1 0 20 1 2 60 10
                2 0 21 1 200 210 10
                """), 1);

        Snapshot end = Replay.play(day, QUICK, state -> {}).snapshot();

        // Order 1 is first seen by the run at 12, whose plan takes effect at 13.
        assertThat(end.routes().values().stream()
                        .flatMap(route -> route.done().stream())
                        .map(Stop::leaveAt)
                        .min(Comparator.naturalOrder()))
                .contains(day.scenario().now().plus(day.lead().multipliedBy(13)));
        assertThat(DynamicSolomon.distance(end)).as("20 + 1 + 21").isEqualTo(42);
    }

    private static Replay.Ending play(Scenario scenario) {
        return Replay.play(Script.of(scenario), QUICK, state -> {});
    }

    private static List<String> audit(Route route, UnaryOperator<Stop> tampering) {
        Map<String, Request> requests = ONE_TRUCK.requests().stream()
                .map(Call::request)
                .collect(Collectors.toMap(Request::id, request -> request));
        return Audit.of(
                Replay.start(Script.of(ONE_TRUCK)),
                List.of(route.withDone(route.done().stream().map(tampering).toList())),
                requests);
    }

    private static Stop shifted(Stop stop, Duration by) {
        return stop.withTimes(new Stop.Times(
                stop.leaveAt().plus(by),
                stop.arrival().plus(by),
                stop.start().plus(by),
                stop.end().plus(by)));
    }
}
