package io.headway.exchange.vroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.headway.api.Json;
import io.headway.engine.Observer;
import io.headway.engine.Settings;
import io.headway.engine.Strategy;
import io.headway.testing.Api;
import io.headway.travel.Location;
import io.headway.travel.osrm.Osrm;
import io.headway.travel.osrm.OsrmSettings;
import io.headway.travel.osrm.OsrmStandIn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class VroomTest {
    /** Four places on a line, 100 seconds and a kilometre apart. */
    private static final String LINE = """
            'matrices': {'car': {
              'durations': [[0, 100, 200, 300], [100, 0, 100, 200], [200, 100, 0, 100], [300, 200, 100, 0]],
              'distances': [[0, 1000, 2000, 3000], [1000, 0, 1000, 2000], [2000, 1000, 0, 1000], [3000, 2000, 1000, 0]]}}""";

    private static final String TRUCK = "{'id': 1, 'start_index': 0, 'end_index': 0%s}";
    private static final String THREE_JOBS =
            "'jobs': [{'id': 1, 'location_index': 1}, {'id': 2, 'location_index': 2}, {'id': 3, 'location_index': 3}]";
    private static final Osrm NO_SERVER = new Osrm(OsrmSettings.of(Map.of()));

    @Test
    void aDeliveryIsOnBoardFromTheStartAndAPickupToTheEnd() {
        JsonNode answer = solve(", 'capacity': [5]", """
                'jobs': [{'id': 1, 'location_index': 1, 'pickup': [4]}, {'id': 2, 'location_index': 2, 'amount': [3]},
                         {'id': 3, 'location_index': 3, 'delivery': [6], 'description': 'too large'}]""");

        assertThat(steps(answer, "/load/0")).containsExactly("3", "0", "4", "4");
        assertThat(answer.at("/unassigned/0/description").asString()).isEqualTo("too large");
        assertThat(answer.get("summary").toString()).contains("\"delivery\":[3],\"amount\":[3],\"pickup\":[4]");
    }

    @Test
    void aWindowHoldsTheStartOfSetupWhichIsSpentOnceAndNotAtTheStart() {
        JsonNode answer = solve("", """
                'jobs': [{'id': 1, 'location_index': 0, 'setup': 50, 'service': 10, 'time_windows': [[0, 0]]},
                         {'id': 2, 'location_index': 1, 'setup': 50, 'service': 10, 'time_windows': [[110, 110]]},
                         {'id': 3, 'location_index': 1, 'setup': 50, 'service': 10, 'time_windows': [[200, 200]]}]""");

        assertThat(steps(answer, "/setup")).containsExactly("0", "0", "50", "0", "0");
        assertThat(steps(answer, "/arrival")).containsExactly("0", "0", "110", "170", "310");
        assertThat(answer.at("/summary/waiting_time").asInt()).isEqualTo(30);
    }

    @Test
    void theSumOfPrioritiesComesFirstAndAShipmentCountsTwice() {
        String shipment =
                "'shipments': [{'priority': 30, 'pickup': {'id': 1, 'location_index': 3}, 'delivery': {'id': 1, 'location_index': 2}}]";
        String job = ", 'jobs': [{'id': 1, 'location_index': 1, 'priority': %s}]";

        assertThat(solve(", 'max_tasks': 2", shipment + job.formatted(60))
                        .at("/unassigned/0/type")
                        .asString())
                .isEqualTo("job");
        assertThat(solve(", 'max_tasks': 2", shipment + job.formatted(61))
                        .at("/summary/priority")
                        .asInt())
                .isEqualTo(61);
    }

    @Test
    void skillsAndLimitsLeaveWorkOut() {
        assertThat(solve(", 'skills': [1]", THREE_JOBS.replace("'id': 2,", "'id': 2, 'skills': [1, 2],"))
                        .at("/unassigned/0/id")
                        .asInt())
                .isEqualTo(2);
        assertThat(solve(", 'max_travel_time': 599", THREE_JOBS)
                        .at("/summary/duration")
                        .asInt())
                .isEqualTo(400);
        assertThat(solve(", 'max_distance': 3999", THREE_JOBS)
                        .at("/summary/distance")
                        .asInt())
                .isEqualTo(2000);
    }

    @Test
    void costsFollowSpeedTimeAndDistanceOrTheirOwnMatrix() {
        // At 1.5 times the speed a second takes 67 hundredths, so 600 s become 402: 50 + 402 x 2 + 6 km x 7.
        assertThat(solve(", 'speed_factor': 1.5, 'costs': {'fixed': 50, 'per_hour': 7200, 'per_km': 7}", THREE_JOBS)
                        .at("/summary/cost")
                        .asInt())
                .isEqualTo(896);
        String oneWay = LINE.replace("}}", ", 'costs': [[0, 9, 9, 1], [1, 0, 9, 9], [9, 1, 0, 9], [9, 9, 1, 0]]}}");
        JsonNode answer =
                solve("{'vehicles': [" + TRUCK.formatted("") + "], " + THREE_JOBS + ", " + oneWay + "}", NO_SERVER);
        assertThat(steps(answer, "/id")).containsExactly("", "3", "2", "1", "");
        assertThat(answer.at("/summary/cost").asInt()).isEqualTo(4);
    }

    @Test
    void everyBreakIsInTheRouteInMidLegOrAfterTheWorkAndTimesMayBeTimestamps() {
        JsonNode answer =
                solve("""
                , 'time_window': [1800000000, 1800009000],
                'breaks': [{'id': 8, 'service': 30, 'time_windows': [[1800005000, 1800006000]]},
                           {'id': 7, 'service': 60, 'time_windows': [[1800000150, 1800000150]]}]""", "'jobs': [{'id': 1, 'location_index': 3, 'time_windows': [[1800000000, 1800000360]]}]");

        assertThat(steps(answer, "/id")).containsExactly("", "7", "1", "8", "");
        assertThat(steps(answer, "/arrival"))
                .containsExactly("1800000000", "1800000150", "1800000360", "1800000660", "1800005030");
        assertThat(steps(answer, "/distance")).containsExactly("0", "1500", "3000", "6000", "6000");
    }

    @Test
    void aVehicleWithNoStartOrHoursSetsOffJustInTime() {
        JsonNode answer = solve("""
                {'vehicles': [{'id': 18446744073709551615, 'end_index': 0}], 'matrix': [[0, 50], [70, 0]],
                 'jobs': [{'id': 1, 'location_index': 1, 'time_windows': [[1800000000, 1800000500]]}]}""", NO_SERVER);

        assertThat(steps(answer, "/arrival")).containsExactly("1800000000", "1800000000", "1800000070");
        assertThat(answer.at("/routes/0/vehicle").asString()).isEqualTo("18446744073709551615");
        assertThat(answer.get("summary").has("distance")).isFalse();
    }

    @Test
    void initialStepsWinATie() {
        for (String order : List.of("123", "321", "132")) {
            String steps = order.replaceAll("\\d", ", {'type': 'job', 'id': $0}");

            assertThat(String.join("", steps(solve(", 'steps': [{'type': 'start'}" + steps + "]", THREE_JOBS), "/id")))
                    .isEqualTo(order);
        }
    }

    @Test
    void coordinatesGoToTheServerOfTheProfile() {
        String problem = """
                {'vehicles': [{'id': 1, 'start': [5.0, 52.0], 'profile': 'truck'}], 'jobs': [{'id': 1, 'location': [5.1, 51.9]}],
                 'options': {'g': true}}""";
        try (OsrmStandIn server = new OsrmStandIn(100)) {
            JsonNode answer = solve(
                    problem,
                    new Osrm(OsrmSettings.of(Map.of("truck", new OsrmSettings.Server(server.url(), null, null)))));

            assertThat(answer.at("/summary/distance").asInt()).isEqualTo(20_000);
            assertThat(answer.at("/routes/0/steps/1/location").toString()).isEqualTo("[5.1,51.9]");
            assertThat(answer.at("/routes/0/geometry").asString())
                    .startsWith(Polyline.encode(
                            List.of(new Location(52, 5), new Location(51.9, 5), new Location(51.9, 5.1))));
        }
        assertThatExceptionOfType(VroomException.class)
                .isThrownBy(() -> solve(problem, NO_SERVER))
                .extracting(VroomException::code)
                .isEqualTo(3);
        // The example of the format's own description.
        assertThat(Polyline.encode(List.of(new Location(38.5, -120.2), new Location(40.7, -120.95))))
                .isEqualTo("_p~iF~ps|U_ulLnnqC");
    }

    @Test
    void whatIsWrongOrNotHonouredIsRefusedByName() {
        assertRefused(", 'max_task': 3", THREE_JOBS, "vehicles[0].max_task is not a known key; did you mean max_tasks");
        assertRefused(", 'costs': {'per_task_hour': 5}", THREE_JOBS, "per_task_hour is not supported");
        assertRefused(
                ", 'capacity': [5], 'breaks': [{'id': 1, 'max_load': [2]}]", THREE_JOBS, "max_load is not supported");
        assertRefused(
                ", 'type': 'van'}, {'id': 2, 'start_index': 0",
                THREE_JOBS.replace("'id': 2,", "'id': 2, 'service_per_type': {'van': 9},"),
                "jobs[1].service_per_type is not supported");
        assertRefused("", THREE_JOBS + ", 'options': {'c': true}", "options.c is not supported");
        assertRefused("", THREE_JOBS.replace("'id': 2", "'id': 1"), "jobs[1].id is a duplicate");
        assertRefused("", THREE_JOBS.replace("index': 3", "index': 4"), "Index 4 is past");
        assertRefused("", THREE_JOBS.replace("'id': 2", "'id': 2, 'delivery': [1]"), "jobs[1].delivery has 1 numbers");
        assertRefused(", 'time_window': [5, 4]", THREE_JOBS, "ends before it starts");
        assertRefused(
                ", 'time_window': [0, 50], 'breaks': [{'id': 4, 'service': 60}]", THREE_JOBS, "Break 4 of vehicle 1");
        assertRefused(
                ", 'max_tasks': 1, 'steps': [{'type': 'job', 'id': 1}, {'type': 'job', 'id': 2}]",
                THREE_JOBS,
                "not a valid route");
    }

    /** The routes are timed again without the engine, which fails if the two disagree on a window or a break. */
    @Test
    void randomProblemsAccountForEveryTaskAndEverySecond() {
        for (int seed = 0; seed < 60; seed++) {
            JsonNode answer = solve(RandomVroomProblem.of(seed, 14).toString(), NO_SERVER);

            int served = answer.get("routes").findValues("job").size();
            assertThat(served + answer.get("unassigned").size())
                    .as("seed %s", seed)
                    .isEqualTo(14);
            for (JsonNode route : answer.get("routes")) {
                JsonNode steps = route.get("steps");
                long busy = List.of("setup", "service", "duration", "waiting_time").stream()
                        .mapToLong(sum -> route.get(sum).asLong())
                        .sum();
                assertThat(steps.get(steps.size() - 1).get("arrival").asLong()
                                - steps.at("/0/arrival").asLong())
                        .isEqualTo(busy);
            }
        }
    }

    @Test
    void theOptionsSetTheEffort() {
        assertThat(asked("").timeLimit()).isEqualTo(Duration.ofMillis(600));
        assertThat(asked("'x': 0").timeLimit()).isEqualTo(Duration.ofMillis(100));
        assertThat(asked("'l': 0.25").timeLimit()).isEqualTo(Duration.ofMillis(250));
        assertThat(asked("'t': 1").threads()).isEqualTo(1);
    }

    private static Settings asked(String options) {
        List<Settings> asked = new ArrayList<>();
        Vroom.solve(
                Json.tree(Api.json(problem("", THREE_JOBS + ", 'options': {" + options + "}"))),
                NO_SERVER,
                settings -> {
                    asked.add(settings);
                    return settings.withIterations(0).withStrategy(Strategy.SEARCH);
                },
                Observer.NONE);
        return asked.get(0);
    }

    private static void assertRefused(String vehicle, String work, String message) {
        assertThatExceptionOfType(VroomException.class)
                .isThrownBy(() -> solve(vehicle, work))
                .withMessageContaining(message)
                .extracting(VroomException::code)
                .isEqualTo(2);
    }

    private static List<String> steps(JsonNode answer, String pointer) {
        return answer.at("/routes/0/steps")
                .valueStream()
                .map(step -> step.at(pointer).asString(""))
                .toList();
    }

    private static String problem(String vehicle, String work) {
        return "{'vehicles': [" + TRUCK.formatted(vehicle) + "], " + work + ", " + LINE + "}";
    }

    private static JsonNode solve(String vehicle, String work) {
        return solve(problem(vehicle, work), NO_SERVER);
    }

    private static JsonNode solve(String problem, Osrm router) {
        Settings settings = new Settings(Duration.ofMinutes(2), 1, 0, Strategy.SEARCH, 300);
        return Vroom.solve(Json.tree(Api.json(problem)), router, asked -> settings, Observer.NONE);
    }
}
