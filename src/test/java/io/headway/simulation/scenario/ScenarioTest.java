package io.headway.simulation.scenario;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.headway.api.FieldError;
import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.request.Task;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    @Test
    void aBeneluxDayHasThePapersProportions() {
        for (long seed = 1; seed <= 3; seed++) {
            List<Call> calls = new Benelux(seed, 1).callsFor(Benelux.FIRST_DAY);
            long early = calls.stream()
                    .filter(call -> call.isKnownAt(Benelux.at(Benelux.FIRST_DAY, 6)))
                    .count();
            assertThat(calls).hasSizeBetween(250, 300);
            assertThat(calls.stream()
                            .mapToInt(call -> call.request().deliveries().size())
                            .sum())
                    .isBetween(420, 580);
            assertThat((double) early / calls.size()).isBetween(0.5, 0.7);
        }
    }

    @Test
    void aSeedFixesAScenarioWhichReadsBackAsItWasWritten() {
        Scenario scenario = Incidents.addTo(new Benelux(1, 0.05).scenario(6), 0.2, 1);
        assertThat(Json.read(Json.write(scenario), Scenario.class)).isEqualTo(scenario);
        assertThat(new Benelux(1, 0.05).scenario(6).requests()).isEqualTo(scenario.requests());
        assertThat(new Benelux(2, 0.05).scenario(6).requests()).isNotEqualTo(scenario.requests());
    }

    @Test
    void aStaticClassFollowsItsRowOfTheTableAndIsAPlainProblem() {
        Scenario problem = SolClass.D.problem(30, 1);
        assertThat(Json.tree(Json.write(problem)).propertyNames())
                .containsExactly("fleet", "now", "vehicles", "requests");
        assertThat(problem.vehicles())
                .hasSize(15)
                .allMatch(vehicle -> vehicle.capacity().get("units").intValue() == 20);
        assertThat(problem.requests()).hasSize(30).allSatisfy(call -> {
            assertThat(call.request().totalLoad().get("units").intValue()).isBetween(5, 20);
            for (Task task : call.request().tasks()) {
                assertThat(Duration.between(
                                task.windows().get(0).from(),
                                task.windows().get(0).until()))
                        .hasMinutes(120);
            }
        });
    }

    @Test
    void faultsAreNamedByTheirPaths() {
        String request = "{'id': 'a', 'pickup': {'location': {'lat': 1, 'lon': 1}}";
        assertThat(faults("'requests': [" + request + ", 'calledInAt': 'noon'}]"))
                .containsExactly("requests[0].calledInAt");
        assertThat(faults("'requests': [" + request + ", 'priority': 101}]")).containsExactly("requests[0].priority");
        assertThat(faults("'requests': [" + request + "}, " + request + "}]")).containsExactly("requests[1].id");
        assertThat(faults("'incidents': [{'type': 'breakdown', 'at': '2027-03-04T09:00:00Z', 'subject': 'x'}]"))
                .containsExactly("incidents[0].subject");
    }

    private static List<String> faults(String members) {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> Json.read(json("{'now': '2027-03-04T08:00:00Z', " + members + "}"), Scenario.class));
        return refusal.errors().stream().map(FieldError::field).toList();
    }
}
