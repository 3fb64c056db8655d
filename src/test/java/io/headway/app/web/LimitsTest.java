package io.headway.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.api.Refusal;
import io.headway.fleet.Depot;
import io.headway.fleet.Depots;
import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import io.headway.travel.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.unit.DataSize;

class LimitsTest extends ServiceTest {

    @Test
    void aCallerPastTheRateWaitsWhileOthersGoOn() {
        AtomicLong now = new AtomicLong();
        CallRate rate = new CallRate(10, now::get);
        IntStream.range(0, 10).forEach(call -> rate.admit("busy"));

        assertThatThrownBy(() -> rate.admit("busy")).hasMessageContaining("10 calls a second");
        rate.admit("quiet");

        now.addAndGet(TimeUnit.MILLISECONDS.toNanos(100));
        rate.admit("busy");
        assertThatThrownBy(() -> rate.admit("busy")).isInstanceOf(Refusal.class);
    }

    @Test
    void theBodySizeIsASetting() {
        MockHttpServletRequest request = new MockHttpServletRequest("PUT", "/");
        request.setContent(new byte[1_025]);
        BodyLimit limit = new BodyLimit(new Limits(DataSize.ofKilobytes(1), 1));

        assertThatThrownBy(() -> limit.doFilter(request, new MockHttpServletResponse(), (in, out) -> {}))
                .hasMessageContaining("1024 bytes");
    }

    @Test
    void aBodyOfUnstatedLengthIsCountedAsItComes() {
        byte[] blanks = " ".repeat((32 << 20) + 1).getBytes(StandardCharsets.US_ASCII);

        Reply reply = api.put(fleet, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(blanks)));

        assertThat(reply.expect(413).get("detail").stringValue()).contains("headway.limits.body-size");
    }

    @Test
    void aZeroInAQueryIsRefused() {
        api.put(fleet, "{}").ok();
        for (String list : List.of("depots", "vehicles", "requests")) {
            assertThat(api.get(fleet + "/" + list + "?after=a%00b")
                            .expect(400)
                            .get("detail")
                            .stringValue())
                    .contains("zero character");
        }
    }

    @Test
    void tooManyDepotsAreRefusedWhole() {
        api.put(fleet, "{}").ok();
        List<Depot> depots = IntStream.rangeClosed(0, Depots.MOST_IN_A_FLEET)
                .mapToObj(n -> new Depot("d" + n, new Location(1, 2), false, null))
                .toList();

        assertThat(api.post(fleet + "/depots", depots).expect(413).get("detail").stringValue())
                .contains("limit of 2000");
        assertThat(api.get(fleet + "/depots").ok().get("items")).isEmpty();
    }

    @Test
    void pagesMayLoadOnlyTheServicesOwnFilesAndTheOperatorsTiles() throws IOException {
        assertThat(api.get("/api/v1/me").header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(new ContentPolicy("https://{s}.tiles.example.test/{z}/{x}/{y}.png?key=1").directives())
                .contains("img-src 'self' data: https://*.tiles.example.test;");
    }
}
