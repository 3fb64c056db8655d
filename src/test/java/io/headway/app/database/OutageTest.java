package io.headway.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import io.headway.testing.Reply;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.unit.DataSize;

class OutageTest {
    private static final GuardedService SERVICE = GuardedService.get();

    @Test
    void whileTheDatabaseIsUnreachableCallersAreToldToRetry() throws IOException {
        Api api = SERVICE.admin();
        api.put("outage", Api.json("{'clock': 'manual'}")).ok();

        SERVICE.line().cut();
        try {
            CompletableFuture<Reply> readiness =
                    CompletableFuture.supplyAsync(() -> SERVICE.anonymous().get("/actuator/health/readiness"));
            Reply refused = api.put("outage", "{}");

            assertThat(refused.expect(503).get("detail").stringValue()).contains("database is unavailable");
            assertThat(refused.header("Retry-After")).isNotNull();
            readiness.join().expect(503);
            SERVICE.anonymous().get("/actuator/health/liveness").expect(200);
        } finally {
            SERVICE.line().mend();
        }

        await().atMost(Duration.ofMinutes(2)).until(() -> IntStream.range(0, 20)
                .allMatch(n -> api.get("outage").status() == 200));
        assertThat(api.get("outage").ok().get("clock").stringValue()).isEqualTo("manual");
    }

    /** Filling a disk takes rights that a test lacks, so PostgreSQL is made to raise the error of a full one. */
    @Test
    void aDatabaseWhoseDiskIsFullSaysSo() {
        JdbcClient jdbc = SERVICE.context().getBean(JdbcClient.class);
        jdbc.sql("""
                create function no_space() returns trigger language plpgsql as 'begin raise disk_full; end';
                create trigger no_space before insert on fleet for each row when (new.id = 'full') execute function no_space()""").update();

        Reply refused = SERVICE.admin().put("full", "{}");

        assertThat(refused.expect(507).get("detail").stringValue()).contains("disk is full");
        SERVICE.admin().get("full").expect(404);
    }

    @Test
    void belowTheReserveWritesAreRefusedAndReadsGoOn(@TempDir Path folder) throws Exception {
        DiskReserve reserve = new DiskReserve(folder, DataSize.ofTerabytes(1_000_000));
        List<String> served = new ArrayList<>();
        FilterChain service = (request, response) -> served.add(((HttpServletRequest) request).getMethod());

        reserve.doFilter(new MockHttpServletRequest("GET", "/"), new MockHttpServletResponse(), service);

        assertThatThrownBy(() -> reserve.doFilter(
                        new MockHttpServletRequest("POST", "/"), new MockHttpServletResponse(), service))
                .hasMessageContaining("disk of the data folder is full");
        assertThat(served).containsExactly("GET");
    }
}
