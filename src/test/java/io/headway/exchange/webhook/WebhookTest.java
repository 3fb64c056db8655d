package io.headway.exchange.webhook;

import static io.headway.planning.run.SmallFleet.eventually;
import static io.headway.testing.Api.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.headway.api.Json;
import io.headway.planning.run.SmallFleet;
import io.headway.testing.ServiceTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;

class WebhookTest extends ServiceTest {
    private static final String SECRET = "sixteen or more characters";
    private static final int NO_ANSWER = 0;

    private record Received(String path, String delivery, String signature, String body) {
        String type() {
            return Json.tree(body).path("type").asString();
        }
    }

    @Value("${headway.webhooks.allowed-hosts}")
    String host;

    @Autowired
    JdbcClient jdbc;

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final Queue<Integer> answers = new ConcurrentLinkedQueue<>();
    private HttpServer receiver;
    private SmallFleet trucks;

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(
                new InetSocketAddress(
                        InetAddress.getLoopbackAddress(),
                        URI.create("http://" + host).getPort()),
                0);
        receiver.createContext("/", this::receive);
        receiver.start();
        trucks = SmallFleet.create(api, fleet, "").order("fits", 1).order("huge", 99);
    }

    @AfterEach
    void stop() {
        api.delete(fleet).ok();
        receiver.stop(0);
    }

    @Test
    void allFourEventsArriveSignedAndInOrder() throws Exception {
        register(null);
        trucks.plan("{'accept': true}");
        for (String truck : List.of("t1", "t2")) {
            api.post(
                            fleet + "/vehicles/" + truck + "/events",
                            json("{'id': '1', 'type': 'delayed', 'until': '2027-03-04T11:00:00Z'}"))
                    .ok();
        }

        awaitSettled();
        assertThat(received)
                .extracting(Received::type)
                .startsWith("plan.proposed")
                .hasSameElementsAs(Webhook.EVENTS);
        assertThat(received.stream()
                        .map(r -> Json.tree(r.body).path("position").asLong())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
        for (Received delivery : received) {
            String time = delivery.signature.substring(2, delivery.signature.indexOf(','));
            assertThat(delivery.signature)
                    .endsWith(",v1="
                            + HexFormat.of().formatHex(mac.doFinal((time + "." + delivery.body).getBytes(UTF_8))));
        }
        assertThat(api.get(fleet + "/webhooks").text()).contains(host).doesNotContain(SECRET);
    }

    @Test
    void failuresAreRetriedUnderOneIdAndNoRedirectIsFollowed() {
        register(List.of("plan.proposed"));
        answers.addAll(List.of(500, 307));
        trucks.plan("{'accept': true}");

        awaitSettled();
        assertThat(received).hasSize(3).extracting(Received::path).containsOnly("/hook");
        assertThat(received).extracting(Received::delivery).containsOnly(received.get(0).delivery);
        assertThat(statuses()).containsExactly("delivered");
        assertThat(trucks.column("/webhooks/erp/deliveries", "attempts")).containsExactly("3");
    }

    @Test
    void aDeliveryWaitsForAReceiverThatIsDownAndIsGivenUpInTheEnd() {
        register(List.of("plan.proposed"));
        answers.addAll(Collections.nCopies(100, 503));
        trucks.plan("{}");
        eventually(() -> trucks.column("/webhooks/erp/deliveries", "lastError").contains("The receiver answered 503."));
        assertThat(statuses()).containsExactly("pending");

        jdbc.sql("update webhook_delivery set created_at = now() - interval '25 hours' where fleet_id = ?")
                .param(fleet)
                .update();
        awaitSettled();
        assertThat(statuses()).containsExactly("failed");
        api.delete(fleet + "/webhooks/erp").expect(204);
        api.get(fleet + "/webhooks/erp").expect(404);
    }

    @Test
    void aReceiverThatHangsCostsOnlyTheTimeout() throws InterruptedException {
        answers.add(NO_ANSWER);
        assertThat(deliverAllowing(host)).contains("did not answer");
    }

    @Test
    void aHostThatIsNotAllowedIsRefusedAndNeverCalled() throws InterruptedException {
        String body = json("{'url': 'http://erp.invalid/hook', 'secret': '" + SECRET + "'}");
        assertThat(api.put(fleet + "/webhooks/erp", body).expect(400).toString())
                .contains("headway.webhooks.allowed-hosts");

        assertThat(deliverAllowing("erp.invalid")).contains("no longer");
        assertThat(received).isEmpty();
    }

    @Test
    void hostsMatchWholeAndPausesDoubleUpToAnHour() {
        WebhookSettings settings = new WebhookSettings(
                List.of("erp.invalid", "tms.invalid:8443"), Duration.ZERO, Duration.ofSeconds(5), Duration.ZERO);
        assertThat(List.of("https://ERP.invalid/a", "http://erp.invalid:80", "https://tms.invalid:8443/"))
                .allMatch(url -> settings.allows(URI.create(url)));
        assertThat(List.of(
                        "https://erp.invalid:8443",
                        "https://tms.invalid",
                        "https://erp.invalid.other.invalid",
                        "https://my-erp.invalid"))
                .noneMatch(url -> settings.allows(URI.create(url)));
        assertThat(List.of(1, 2, 3, 11, 500))
                .map(failures -> settings.pauseAfter(failures).toSeconds())
                .containsExactly(5L, 10L, 20L, 3600L, 3600L);
    }

    @Test
    void badInputNamesItsFieldsAndEchoesNoSecret() {
        var problem = api.put(
                        fleet + "/webhooks/erp",
                        json("{'url': 'http://me:hunter2@erp.invalid', 'secret': 'hunter2', 'events': ['lunch']}"))
                .expect(400);
        assertThat(problem.path("errors").findValuesAsString("field")).containsExactly("url", "secret", "events");
        assertThat(problem.toString()).doesNotContain("hunter2");
    }

    /** Saves it twice, since leaving the secret out of a change must keep it. */
    private void register(List<String> events) {
        api.put(fleet + "/webhooks/erp", new Webhook(null, "http://" + host + "/old", SECRET, events))
                .expect(201);
        api.put(fleet + "/webhooks/erp", new Webhook(null, "http://" + host + "/hook", null, events))
                .expect(200);
    }

    private String deliverAllowing(String allowed) throws InterruptedException {
        WebhookSettings settings =
                new WebhookSettings(List.of(allowed), Duration.ofMillis(300), Duration.ZERO, Duration.ZERO);
        Outbox.Parcel parcel =
                new Outbox.Parcel(fleet, "erp", 1, "http://" + host + "/hook", SECRET, "{}", 1, Duration.ZERO);
        return new Courier(settings, Clock.systemUTC()).deliver(parcel).orElseThrow();
    }

    private void awaitSettled() {
        eventually(() -> !statuses().contains("pending"));
    }

    private List<String> statuses() {
        return trucks.column("/webhooks/erp/deliveries", "status");
    }

    private void receive(HttpExchange call) throws IOException {
        received.add(new Received(
                call.getRequestURI().getPath(),
                call.getRequestHeaders().getFirst("Headway-Delivery"),
                call.getRequestHeaders().getFirst("Headway-Signature"),
                new String(call.getRequestBody().readAllBytes(), UTF_8)));
        int status = answers.isEmpty() ? 204 : answers.remove();
        if (status != NO_ANSWER) {
            call.getResponseHeaders().add("Location", "/elsewhere");
            call.sendResponseHeaders(status, -1);
            call.close();
        }
    }
}
