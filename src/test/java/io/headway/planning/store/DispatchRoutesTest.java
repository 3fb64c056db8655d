package io.headway.planning.store;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.Observer;
import io.headway.execution.Line;
import io.headway.execution.Snapshot;
import io.headway.planning.Plan;
import io.headway.planning.RunOptions;
import io.headway.planning.solve.Planner;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Vehicles 'west' and 'east' live on the equator, where a tenth of a degree is 11.1 km and as many minutes. */
class DispatchRoutesTest extends ServiceTest {
    @Autowired
    private Plans plans;

    @BeforeEach
    void createFleet() {
        setUp("reported");
        clock("08:00");
        api.post(fleet + "/vehicles", json("""
                [{'id': 'west', 'home': {'lat': 0, 'lon': 0}, 'capacity': {'pallets': 10}},
                 {'id': 'east', 'home': {'lat': 0, 'lon': 2}, 'capacity': {'pallets': 10}}]""")).ok();
    }

    private void setUp(String execution) {
        api.put(
                        fleet,
                        json("{'clock': 'manual', 'execution': '%s', 'travel': {'detourFactor': 1, 'speedKmh': 60}}"
                                .formatted(execution)))
                .ok();
    }

    private void clock(String time) {
        api.put(fleet + "/clock", json("{'now': '2027-03-04T" + time + ":00Z'}"))
                .ok();
    }

    private static String request(String id, double from, double to, int opens, int pallets) {
        return json(String.format(Locale.ROOT, """
                {'id': '%s',
                 'pickup': {'location': {'lat': 0, 'lon': %f}, 'serviceTime': 'PT10M',
                            'windows': [{'from': '2027-03-04T%02d:00:00Z', 'until': '2027-03-04T%02d:00:00Z'}]},
                 'deliveries': [{'location': {'lat': 0, 'lon': %f}, 'serviceTime': 'PT10M', 'load': {'pallets': %d}}]}""", id, from, opens, opens + 2, to, pallets));
    }

    private void add(String id, double from, double to, int opens) {
        api.put(fleet + "/requests/" + id, request(id, from, to, opens, 4)).ok();
    }

    private String propose() {
        Plans.Basis basis = plans.basis(fleet);
        RunOptions options = RunOptions.of(basis.snapshot(), Line.QUICK).withColumns(basis.columns());
        return fleet + "/plans/"
                + plans.propose(fleet, Planner.plan(basis.snapshot(), options, Observer.NONE))
                        .id();
    }

    private JsonNode replan() {
        return api.post(propose() + "/accept").ok();
    }

    private JsonNode route(String vehicle) {
        return api.get(fleet + "/vehicles/" + vehicle + "/route").ok();
    }

    private String status(String request) {
        return api.get(fleet + "/requests/" + request).ok().path("status").asString();
    }

    private Reply report(String event) {
        return report("west", event);
    }

    private Reply report(String vehicle, String event) {
        return api.post(fleet + "/vehicles/" + vehicle + "/events", json(event));
    }

    private static List<String> ids(JsonNode stops) {
        return stops.valueStream().map(stop -> stop.path("id").asString()).toList();
    }

    @Test
    void aPlanIsStoredWholeAndSupersedesTheOthersWhenAccepted() {
        add("a", 0.5, 1, 8);
        api.put(fleet + "/requests/big", request("big", 0.5, 1, 8, 30)).ok();
        api.get(fleet + "/plans/current").expect(404);
        String rival = propose();
        Snapshot snapshot = plans.basis(fleet).snapshot();
        Plan made = plans.propose(fleet, Planner.plan(snapshot, RunOptions.of(snapshot, Line.QUICK), Observer.NONE));
        assertThat(plans.get(fleet, made.id())).isEqualTo(made);
        assertThat(api.get(fleet + "/plans?status=proposed&limit=1")
                        .ok()
                        .at("/items/0/id")
                        .asString())
                .isEqualTo(made.id().toString());

        JsonNode accepted = api.post(fleet + "/plans/" + made.id() + "/accept").ok();

        assertThat(api.get(fleet + "/plans/current").ok()).isEqualTo(accepted);
        assertThat(accepted.at("/unassigned/0/detail").asString())
                .isEqualTo("30 pallets; the largest vehicle takes 10");
        JsonNode pickup = route("west").at("/head/0");
        assertThat(pickup.propertyNames())
                .containsExactlyInAnyOrder(
                        "id",
                        "kind",
                        "request",
                        "location",
                        "leaveAt",
                        "arrival",
                        "start",
                        "end",
                        "km",
                        "load",
                        "progress",
                        "lateBy",
                        "overdue",
                        "atRisk",
                        "windows");
        assertThat(route("west").at("/tail/0/load/pallets").toString()).isEqualTo("0");
        assertThat(api.get(fleet + "/vehicles/west/next").ok()).isEqualTo(pickup);
        assertThat(api.get(fleet + "/vehicles/east/next").status()).isEqualTo(204);
        assertThat(status("a")).isEqualTo("committed");
        assertThat(api.get(rival).ok().path("status").asString()).isEqualTo("superseded");
        assertThat(api.post(rival + "/accept").expect(409).path("detail").asString())
                .contains(made.id().toString());
    }

    @Test
    void aRejectedPlanCannotBeAccepted() {
        String plan = propose();
        assertThat(api.post(plan + "/reject").ok().path("status").asString()).isEqualTo("rejected");
        assertThat(api.post(plan + "/accept").expect(409).path("detail").asString())
                .contains("rejected");
        api.post(fleet + "/plans/nonsense/accept").expect(404);
    }

    @Test
    void ofPlannersWhoAcceptAtOnceOneWins() {
        add("a", 0.5, 1, 8);
        String first = propose();
        String second = propose();
        List<CompletableFuture<Reply>> calls = Stream.of(first, second, first, second)
                .map(plan -> CompletableFuture.supplyAsync(
                        () -> api.post(plan + "/accept"), task -> new Thread(task).start()))
                .toList();
        assertThat(calls.stream().map(call -> call.join().status())).containsExactlyInAnyOrder(200, 409, 409, 409);
    }

    @Test
    void anEventSentAgainChangesNothingAndARefusedOneCanBeSentAgain() {
        add("a", 0.5, 1, 8);
        replan();
        report("{'id': 'e1', 'type': 'departed', 'stop': 'nowhere'}").expect(409);
        JsonNode driving =
                report("{'id': 'e1', 'type': 'departed', 'stop': 'a:pickup'}").ok();
        assertThat(driving.path("state").asString()).isEqualTo("driving");
        assertThat(report("{'id': 'e1', 'type': 'completed', 'stop': 'a:pickup'}")
                        .ok())
                .isEqualTo(driving);
        assertThat(report("{'id': 'e2', 'type': 'delayed'}")
                        .expect(400)
                        .at("/errors/0/field")
                        .asString())
                .isEqualTo("until");
        clock("09:10");
        report("{'id': 'e2', 'type': 'completed', 'stop': 'a:pickup'}").ok();
        assertThat(status("a")).isEqualTo("onBoard");
        api.post(fleet + "/vehicles/nobody/events", json("{'id': 'e', 'type': 'available'}"))
                .expect(404);
    }

    @Test
    void assumedExecutionFollowsTheClockAndKeepsTheWholeHistory() {
        setUp("assumed");
        add("a", 0.5, 1, 8);
        replan();
        clock("09:30");
        assertThat(status("a")).isEqualTo("onBoard");
        api.put(fleet + "/clock", json("{'now': '2027-03-20T00:00:00Z'}")).ok();
        assertThat(status("a")).isEqualTo("delivered");
        assertThat(route("west").path("done")).isEmpty();
        assertThat(ids(api.get(fleet + "/routes?since=2027-01-01T00:00:00Z&after=east")
                        .ok()
                        .at("/items/0/done")))
                .containsExactly("a:pickup", "a:delivery:0", "west:return:1");
    }

    @Test
    void changesInTheOfficeReachTheRoutes() {
        add("a", 0.5, 1, 8);
        add("b", 1.9, 1.8, 14);
        replan();
        api.delete(fleet + "/vehicles/west").expect(409);
        add("a", 0.4, 1, 8);
        assertThat(status("a")).isEqualTo("open");
        assertThat(route("west").path("head")).isEmpty();

        JsonNode before = route("east").at("/tail/0");
        api.put(fleet + "/vehicles/east", json("{'home': {'lat': 0, 'lon': 2.5}, 'capacity': {'pallets': 10}}"))
                .ok();
        assertThat(route("east").at("/tail/0/km").asDouble())
                .isGreaterThan(before.path("km").asDouble() + 50);
        assertThat(api.delete(fleet + "/requests/b").status()).isLessThan(300);
        assertThat(route("east").path("tail")).isEmpty();
        assertThat(api.delete(fleet + "/vehicles/east").status()).isEqualTo(204);
        assertThat(replan().at("/totals/served").asInt()).isEqualTo(1);
        assertThat(api.delete(fleet).status()).isEqualTo(204);
    }

    @Test
    void aBrokenVehiclesLoadIsTransferredAndFetchedByAnother() {
        setUp("assumed");
        add("a", 0.5, 1, 8);
        replan();
        clock("09:30");
        assertThat(report("{'id': 'e', 'type': 'breakdown', 'location': {'lat': 0, 'lon': 0.7}}")
                        .ok()
                        .at("/tail/0/risk")
                        .asString())
                .isEqualTo("breakdown");
        api.post(fleet + "/vehicles/west/transfer").ok();
        assertThat(api.get(fleet + "/requests/a")
                        .ok()
                        .at("/pickup/location/lon")
                        .asDouble())
                .isEqualTo(0.7);
        replan();
        assertThat(ids(route("east").path("head"))).containsExactly("a:pickup~2");
        clock("23:00");
        assertThat(status("a")).isEqualTo("delivered");
    }

    @Test
    void aPreviewStoresNothingAndAnAcceptedEditPinsAndLocks() {
        add("a", 0.5, 0.6, 14);
        String current = replan().path("id").asString();
        String edits =
                "{'edits': [{'type': 'move', 'request': 'a', 'vehicle': 'east'}, {'type': 'pin', 'request': 'a'}, {'type': 'lock', 'vehicle': 'east'}]";
        JsonNode preview = api.post(fleet + "/plans/current/edits", json(edits + ", 'preview': true}"))
                .ok();
        // From 1.2 degrees there and back to 3.0.
        assertThat(preview.at("/comparison/change/km").asDouble()).isCloseTo(200.15, within(0.01));
        assertThat(ids(api.get(fleet + "/plans").ok().path("items"))).containsExactly(current);

        String edited = api.post(fleet + "/plans/current/edits", json(edits + "}"))
                .ok()
                .at("/plan/id")
                .asString();
        assertThat(api.get(fleet + "/plans/" + edited + "/comparison")
                        .ok()
                        .at("/moves/0/to")
                        .asString())
                .isEqualTo("east");
        assertThat(route("east").path("locked").asBoolean()).isFalse();
        api.post(fleet + "/plans/" + edited + "/accept").ok();

        assertThat(route("east").path("locked").asBoolean()).isTrue();
        assertThat(api.get(fleet + "/requests/a").ok().path("pinnedTo").asString())
                .isEqualTo("east");
        api.post(
                        fleet + "/plans/current/edits",
                        json("{'edits': [{'type': 'unlock', 'vehicle': 'east'}], 'accept': true}"))
                .ok();
        replan();
        assertThat(ids(route("east").path("tail"))).contains("a:pickup");
    }

    @Test
    void aQuoteIsBookedOnlyIfItStillHolds() {
        String request = request("q", 1.8, 1.5, 12, 4);
        JsonNode offers = api.post(fleet + "/quotes", request).ok().path("offers");
        assertThat(offers.valueStream().map(offer -> offer.path("vehicle").asString()))
                .containsExactly("east", "west");

        api.post(fleet + "/quotes/book", "{\"maxAddedCost\": 1, \"request\": " + request + "}")
                .expect(409);
        api.get(fleet + "/requests/q").expect(404);
        JsonNode booked = api.post(fleet + "/quotes/book", "{\"request\": " + request + "}")
                .expect(201);

        assertThat(booked.path("offer")).isEqualTo(offers.get(0));
        assertThat(api.get(fleet + "/plans/current").ok().at("/cost/total")).isEqualTo(offers.at("/0/addedCost"));
        assertThat(ids(route("east").path("tail"))).startsWith("q:pickup");
        api.post(fleet + "/quotes/book", "{\"request\": " + request + "}").expect(409);
    }

    @Test
    void aVehicleWaitsBeforeItsReturnIfTheFleetSaysSo() {
        api.put(fleet, json("{'clock': 'manual', 'planning': {'waitBeforeReturn': 'PT3H'}}"))
                .ok();
        add("a", 0.2, 0.4, 12);
        replan();

        JsonNode tail = route("west").path("tail");
        assertThat(Instant.parse(tail.at("/2/leaveAt").asString()))
                .isEqualTo(Instant.parse(tail.at("/1/end").asString()).plus(Duration.ofHours(3)));
    }

    @Test
    void aProposalOutlivesBookingsAndTakesThemIn() {
        add("a", 0.2, 0.4, 9);
        String proposal = propose();
        api.post(fleet + "/quotes/book", "{\"request\": " + request("q", 1.8, 1.5, 8, 4) + "}")
                .expect(201);
        api.post(fleet + "/quotes/book", "{\"request\": " + request("r", 0.3, 0.1, 12, 4) + "}")
                .expect(201);
        clock("08:05");
        report("east", "{'id': 'off', 'type': 'departed', 'stop': 'q:pickup'}").ok();

        JsonNode accepted = api.post(proposal + "/accept").ok();

        assertThat(accepted.path("unassigned")).isEmpty();
        assertThat(ids(route("east").path("head"))).startsWith("q:pickup", "q:delivery:0");
        assertThat(ids(route("west").path("head"))).startsWith("a:pickup");
        assertThat(ids(route("west").path("tail"))).contains("r:pickup", "r:delivery:0");
    }

    @Test
    void aBookingMovesToAnotherVehicleIfTheProposalFillsItsOwn() {
        api.put(fleet + "/requests/a", request("a", 0.2, -3, 12, 10)).ok();
        String proposal = propose();
        JsonNode booked = api.post(fleet + "/quotes/book", "{\"request\": " + request("q", 0.3, -3, 12, 10) + "}")
                .expect(201);
        assertThat(booked.at("/offer/vehicle").asString()).isEqualTo("west");

        api.post(proposal + "/accept").ok();

        assertThat(ids(route("west").path("tail"))).contains("a:pickup").doesNotContain("q:pickup");
        assertThat(ids(route("east").path("head"))).contains("q:pickup");
    }

    @Test
    void aWhatIfLeavesTheFleetAlone() {
        add("a", 0.5, 0.6, 14);
        replan();
        JsonNode routes = api.get(fleet + "/routes").ok();
        JsonNode answer = api.post(
                        fleet + "/what-if",
                        json("{'removeVehicles': ['west'], 'timeLimit': 'PT0.1S', 'addRequests': [")
                                + request("extra", 1.9, 1.8, 10, 1) + "]}")
                .ok();
        assertThat(answer.at("/comparison/moves").valueStream().map(move -> move.path("to")
                        .asString()))
                .containsExactly("east", "east");
        assertThat(api.get(fleet + "/routes").ok()).isEqualTo(routes);
        assertThat(api.get(fleet + "/plans").ok().path("items")).hasSize(1);
        assertThat(api.get(fleet + "/plans/live").ok().at("/totals/served").asInt())
                .isEqualTo(1);
    }

    @Test
    void aDailyVehicleIsHiredAndReleasedByHand() {
        api.put(
                        fleet + "/vehicles/spare",
                        json("{'home': {'lat': 0, 'lon': 5}, 'hiring': 'daily', 'capacity': {'pallets': 10}}"))
                .ok();
        assertThat(route("spare").path("state").asString()).isEqualTo("notHired");
        assertThat(api.put(fleet + "/vehicles/spare/hire", "{}")
                        .ok()
                        .path("state")
                        .asString())
                .isEqualTo("idle");
        assertThat(api.delete(fleet + "/vehicles/spare/hire").ok().path("state").asString())
                .isEqualTo("notHired");
        api.put(fleet + "/vehicles/west/hire", "{}").expect(409);
    }
}
