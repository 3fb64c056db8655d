package io.headway.request;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import io.headway.travel.Location;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class RequestRoutesTest extends ServiceTest {
    private static final Task TASK = Task.at(new Location(52, 5));

    @Autowired
    private Requests requests;

    @BeforeEach
    void createFleet() {
        api.put(fleet, json("{'clock': 'manual'}")).ok();
        api.put(fleet + "/clock", json("{'now': '2027-03-04T06:00:00Z'}")).ok();
    }

    private static Request request(String id) {
        return Request.of(id)
                .pickup(TASK)
                .deliveries(List.of(TASK.withLoad(Amounts.of("kg", 1))))
                .build();
    }

    @Test
    void everyFieldIsStoredAndWhatIsReadCanBeSentBack() {
        api.put(fleet + "/vehicles/v", json("{'home': {'lat': 1, 'lon': 2}}")).ok();
        String sent = json("""
                {'id': 'r', 'requires': ['cold'], 'priority': 7, 'penalty': 12.5, 'pinnedTo': 'v', 'maxRide': 'PT30H',
                 'pickup': {'location': {'lat': 51.9, 'lon': 4.4}, 'serviceTime': 'PT20M', 'setupTime': 'PT0.25S',
                   'windows': [{'from': '2027-03-04T08:00:00+01:00', 'until': '2027-03-04T12:00:00+01:00'}]},
                 'deliveries': [{'location': {'lat': 51.2, 'lon': 4.4}, 'load': {'m3': 0.001}},
                   {'location': {'lat': 50, 'lon': 4}, 'preferred': {'until': '2027-03-04T15:00Z', 'latePerHour': 9}}]}""");

        api.put(fleet + "/requests/r", sent).expect(201);

        assertThat(requests.live(fleet))
                .containsExactly(new StoredRequest(
                        Json.read(sent, Request.class), RequestStatus.OPEN, Instant.parse("2027-03-04T06:00:00Z")));
        JsonNode read = api.get(fleet + "/requests/r").ok();
        assertThat(read.get("status").stringValue()).isEqualTo("open");
        assertThat(api.put(fleet + "/requests/r", read).expect(200)).isEqualTo(read);
        assertThat(api.delete(fleet + "/vehicles/v").expect(409).get("detail").stringValue())
                .contains("pinned");
    }

    @Test
    void replacingCanDropThePickupOrTheDeliveries() {
        for (Request version : List.of(
                request("r"),
                request("r").toBuilder().pickup(null).build(),
                Request.of("r").pickup(TASK.withLoad(Amounts.of("kg", 2))).build())) {
            api.put(fleet + "/requests/r", version).ok();

            assertThat(requests.get(fleet, "r").request()).isEqualTo(version);
        }
    }

    @Test
    void aCancelledRequestStaysCancelled() {
        api.post(fleet + "/requests", List.of(request("a"), request("b"))).ok();

        api.delete(fleet + "/requests/a").expect(204);
        api.delete(fleet + "/requests/a").expect(204);

        assertThat(api.put(fleet + "/requests/a", request("a"))
                        .ok()
                        .get("status")
                        .stringValue())
                .isEqualTo("cancelled");
        api.post(
                        fleet + "/requests",
                        List.of(
                                request("c"),
                                request("a").toBuilder().priority(1).build()))
                .expect(409);
        assertThat(api.get(fleet + "/requests?status=open,onBoard").ok().findValuesAsString("id"))
                .containsExactly("b");
        assertThat(api.get(fleet + "/requests?status=opne")
                        .expect(400)
                        .at("/errors/0/mend")
                        .stringValue())
                .contains("onBoard");
    }

    @Test
    void onBoardOnlyTheDeliveriesCanChange() {
        StoredRequest carried = new StoredRequest(request("r"), RequestStatus.ON_BOARD, Instant.EPOCH);

        LifeCycle.checkChange(
                carried, request("r").toBuilder().deliveries(List.of(TASK)).build());

        assertThatThrownBy(() -> LifeCycle.checkChange(
                        carried, request("r").toBuilder().priority(1).build()))
                .hasMessageContaining("only its deliveries");
        assertThatThrownBy(() -> LifeCycle.checkCancellation(carried)).hasMessageContaining("cannot be cancelled");
    }

    @Test
    void pagesListEachRequestOnce() {
        List<Request> batch =
                IntStream.range(0, 1_100).mapToObj(n -> request("r" + n)).toList();
        api.post(fleet + "/requests", batch).ok();

        JsonNode first = api.get(fleet + "/requests?limit=1050").ok();
        JsonNode last = api.get(fleet + "/requests?after=" + first.get("next").stringValue())
                .ok();

        assertThat(last.get("next").isNull()).isTrue();
        assertThat(Stream.of(first, last)
                        .flatMap(page -> page.findValuesAsString("id").stream())
                        .sorted())
                .isEqualTo(batch.stream().map(Request::id).sorted().toList());
    }

    @Test
    void aFaultInOneRequestHasNoIndexInItsPath() {
        Reply reply = api.put(
                fleet + "/requests/r",
                request("r").toBuilder().pinnedTo("ghost").build());

        assertThat(reply.expect(400).at("/errors/0/field").stringValue()).isEqualTo("pinnedTo");
    }
}
