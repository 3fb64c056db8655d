package io.headway.planning.run;

import static io.headway.planning.run.SmallFleet.eventually;
import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.planning.store.Plans;
import io.headway.testing.ServiceTest;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class AutomaticRunsTest extends ServiceTest {
    @Autowired
    JdbcClient jdbc;

    @Autowired
    Tasks tasks;

    @Autowired
    Plans plans;

    @Test
    void theTimetableFollowsTheFleetsZoneAndItsClock() {
        api.put(fleet, json("{'timeZone': 'Asia/Kolkata'}")).ok();
        assertThat(LocalTime.ofInstant(nextRun(), ZoneId.of("UTC")).getMinute()).isEqualTo(30);
        api.put(fleet, json("{'timeZone': 'Asia/Kolkata', 'planning': {'timetable': '15 6 * * *'}}"))
                .ok();
        assertThat(LocalTime.ofInstant(nextRun(), ZoneId.of("Asia/Kolkata"))).isEqualTo("06:15");
        assertThat(jdbc.sql("select count(*) from timetable_task where task_instance = ?")
                        .param(nextRun().getEpochSecond() + " " + fleet)
                        .query(Long.class)
                        .single())
                .isOne();

        for (String settings : new String[] {"{'planning': {'timetable': 'off'}}", "{'clock': 'manual'}"}) {
            api.put(fleet, json(settings)).ok();
            assertThat(api.get(fleet + "/timetable").ok().path("nextRunAt").isNull())
                    .isTrue();
        }
    }

    @Test
    void missedRunsHappenOnce() {
        api.put(fleet, json("{'planning': {'timetable': '0 3 29 2 *', 'timeLimit': 'PT0.05S'}}"))
                .ok();
        Instant next = nextRun();
        jdbc.sql("update run_agenda set next_run_at = now() - interval '9 years' where fleet_id = ?")
                .param(fleet)
                .update();
        tasks.fireTimetable(fleet, Instant.now().minusSeconds(7200));
        tasks.fireTimetable(fleet, Instant.now().minusSeconds(3600));

        SmallFleet empty = new SmallFleet(api, fleet);
        eventually(() -> empty.column("/runs", "status").contains("succeeded"));
        eventually(() -> jdbc.sql("select count(*) from timetable_task where execution_time < now()")
                        .query(Long.class)
                        .single()
                == 0);
        assertThat(empty.column("/runs", "trigger")).containsExactly("timetable");
        assertThat(nextRun()).isEqualTo(next);
    }

    @Test
    void aBurstOfRequestsMakesOneRun() {
        SmallFleet trucks = SmallFleet.create(api, fleet, "'triggers': {'newRequests': 2}, 'autoAccept': true")
                .order("a", 1);
        String running = trucks.startEndless();
        trucks.order("b", 1).order("b", 2);
        assertThat(trucks.column("/runs", "trigger"))
                .as("one since the last run, and a change")
                .containsExactly("manual");

        trucks.order("c", 1).order("d", 1).order("e", 1);
        assertThat(trucks.column("/runs", "trigger")).containsExactly("newRequests", "manual");
        trucks.stop(running);
        trucks.ended(trucks.column("/runs", "id").get(0));
        assertThat(api.get(fleet + "/plans/current").ok().at("/totals/served").asInt())
                .isEqualTo(5);
    }

    @Test
    void aDelayThatBreaksAWindowAndABreakdownTriggerRunsOnlyIfWanted() {
        SmallFleet keen = SmallFleet.create(api, fleet, "'triggers': {'lateStop': true, 'breakdown': true}");
        SmallFleet calm = SmallFleet.create(api, fleet + "-calm", "");
        for (SmallFleet trucks : new SmallFleet[] {keen, calm}) {
            String plan =
                    trucks.order("a", 1).plan("{'accept': true}").path("plan").asString();
            String events = trucks.id() + "/vehicles/"
                    + busyVehicle(api.get(trucks.id() + "/plans/" + plan).ok()) + "/events";
            api.post(events, json("{'id': '1', 'type': 'delayed', 'until': '2027-03-04T08:10:00Z'}"))
                    .ok();
            assertThat(trucks.column("/runs", "trigger")).as("still in time").containsExactly("manual");
            api.post(events, json("{'id': '2', 'type': 'delayed', 'until': '2027-03-04T11:00:00Z'}"))
                    .ok();
            trucks.ended(trucks.column("/runs", "id").get(0));
            api.post(events, json("{'id': '3', 'type': 'breakdown'}")).ok();
        }
        assertThat(keen.column("/runs", "trigger")).containsExactly("breakdown", "lateStop", "manual");
        assertThat(calm.column("/runs", "trigger")).containsExactly("manual");
    }

    @Test
    void autoAcceptWantsItsGainAndYieldsToTheCaller() {
        SmallFleet trucks = SmallFleet.create(api, fleet, "'autoAccept': true, 'autoAcceptMinGain': 25")
                .order("a", 1);
        assertThat(trucks.plan("{'accept': false}").path("accepted").asBoolean())
                .isFalse();
        assertThat(trucks.plan("{}").path("accepted").asBoolean())
                .as("it serves more")
                .isTrue();

        JsonNode same = trucks.plan("{}");
        assertThat(same.path("accepted").asBoolean()).isFalse();
        assertThat(same.path("note").asString()).contains("autoAcceptMinGain is 25.00");
        assertThat(trucks.plan("{'accept': true}").path("accepted").asBoolean()).isTrue();
    }

    @Test
    void aContinuousFleetGetsColumnsWithoutARun() {
        SmallFleet idle =
                SmallFleet.create(api, fleet + "-idle", "").order("a", 6).order("b", 6);
        SmallFleet trucks = SmallFleet.create(api, fleet, "").order("a", 6).order("b", 6);
        api.put(fleet, json("{'clock': 'manual', 'planning': {'continuous': true, 'timeLimit': 'PT0.2S'}}"))
                .ok();

        eventually(() -> !plans.basis(fleet).columns().isEmpty());
        assertThat(plans.basis(idle.id()).columns()).isEmpty();
        assertThat(trucks.column("/plans", "id")).isEmpty();
        api.delete(fleet).ok();
    }

    private static String busyVehicle(JsonNode plan) {
        return plan.path("routes")
                .valueStream()
                .filter(route -> !route.path("head").isEmpty())
                .findFirst()
                .orElseThrow()
                .path("vehicle")
                .asString();
    }

    private Instant nextRun() {
        return Instant.parse(
                api.get(fleet + "/timetable").ok().path("nextRunAt").asString());
    }
}
