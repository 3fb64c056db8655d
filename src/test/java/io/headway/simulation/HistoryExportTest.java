package io.headway.simulation;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.planning.run.SmallFleet;
import io.headway.simulation.scenario.Call;
import io.headway.simulation.scenario.Incident;
import io.headway.simulation.scenario.Scenario;
import io.headway.testing.ServiceTest;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class HistoryExportTest extends ServiceTest {
    @Test
    void aFleetsPastReplaysAsAScenario() {
        SmallFleet trucks = SmallFleet.create(api, fleet, "'timetable': 'off'").order("early", 1);
        api.put(fleet + "/clock", json("{'now': '2027-03-04T08:30:00Z'}")).ok();
        trucks.order("late", 1).order("dropped", 1);
        api.delete(fleet + "/requests/dropped").ok();
        api.post(fleet + "/vehicles/t2/events", json("{'id': '1', 'type': 'delayed', 'until': '2027-03-04T08:40:00Z'}"))
                .ok();

        Scenario scenario = Json.read(api.get(fleet + "/scenario").bytes(), Scenario.class);
        assertThat(scenario.requests())
                .extracting(Call::calledInAt)
                .map(Instant::toString)
                .containsExactly("2027-03-04T08:00:00Z", "2027-03-04T08:30:00Z", "2027-03-04T08:30:00Z");
        assertThat(scenario.incidents())
                .extracting(Incident::type)
                .containsExactly(Incident.Type.CANCELLED, Incident.Type.DELAYED);
        Figures figures =
                Replay.play(Script.of(scenario), ReplayTest.QUICK, state -> {}).figures();
        assertThat(figures.requests()).isEqualTo(2);
        assertThat(figures.unserved()).isZero();

        assertThat(api.get(fleet + "/scenario?from=2027-03-04T08:15:00Z").ok().path("requests"))
                .hasSize(2);
        api.get(fleet + "/scenario?from=2028-01-01T00:00:00Z").expect(400);
    }
}
