package io.headway.execution.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.execution.Snapshot;
import io.headway.fleet.Fleets;
import io.headway.planning.run.SmallFleet;
import io.headway.testing.ServiceTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class BusyDriversTest extends ServiceTest {
    @Autowired
    private Operations operations;

    @Autowired
    private Fleets fleets;

    @Autowired
    private TransactionTemplate transaction;

    @Test
    void eachDriverReadsHisOwnReportWhileOthersWriteAndRead() throws Exception {
        SmallFleet.create(api, fleet, "").order("a", 8).order("b", 8).plan("{'accept': true}");
        ExecutorService callers = Executors.newFixedThreadPool(3);
        try {
            List<Future<?>> work = List.of(
                    callers.submit(() -> drive("t1")),
                    callers.submit(() -> drive("t2")),
                    callers.submit(this::watchAndInterrupt));
            for (Future<?> caller : work) {
                caller.get();
            }
        } finally {
            callers.shutdown();
        }
        Snapshot remembered = operations.read(fleet);
        outdateWhatIsRemembered();
        assertThat(operations.read(fleet).routes()).isEqualTo(remembered.routes());
    }

    private void drive(String truck) {
        String vehicle = fleet + "/vehicles/" + truck;
        for (int report = 0; report < 40; report++) {
            double lat = (5200 - report) / 100.0;
            api.post(
                            vehicle + "/events",
                            Map.of("id", "e" + report, "type", "position", "location", Map.of("lat", lat, "lon", 5)))
                    .ok();
            assertThat(api.get(vehicle + "/route")
                            .ok()
                            .at("/position/location/lat")
                            .asDouble())
                    .isEqualTo(lat);
        }
    }

    private void watchAndInterrupt() {
        for (int look = 0; look < 40; look++) {
            assertThat(api.get(fleet + "/routes").ok().path("items")).hasSize(2);
            if (look % 8 == 0) {
                outdateWhatIsRemembered();
            }
        }
    }

    private void outdateWhatIsRemembered() {
        transaction.executeWithoutResult(status -> fleets.lock(fleet));
    }
}
