package io.headway.engine.route;

import static io.headway.engine.Line.LUNCH;
import static io.headway.engine.Line.NIGHT;
import static io.headway.engine.Line.calendar;
import static io.headway.engine.Line.haul;
import static io.headway.engine.Line.problem;
import static io.headway.engine.Line.truck;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.route.Violation.Rule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A schedule made with no rules, held against a problem that has one. It drives from 06:00 to 19:40 with two stops. */
class VerifierTest {
    private static final Tour TOUR = new Tour(0, 0, 1);
    private static final Schedule FREE = new Evaluator(Rules.of(problem(truck(0), haul(10, 400)))).force(TOUR);

    @Test
    void namesEachRuleThatARouteBreaks() {
        assertThat(broken(truck(0).calendar(calendar(List.of(), NIGHT)))).isEmpty();
        assertThat(broken(truck(0).calendar(calendar(List.of(), LUNCH)))).containsExactly(Rule.LUNCH);
        assertThat(broken(truck(0).capacity(Load.of(4)))).containsExactly(Rule.CAPACITY);
        assertThat(broken(truck(0).until(1000))).containsExactly(Rule.SHIFT);
        assertThat(broken(truck(0).limits(Limits.NONE.withDaily(819, 799)))).containsExactly(Rule.DUTY, Rule.DRIVING);
        assertThat(broken(truck(0).limits(Limits.NONE.withDaily(820, 800)))).isEmpty();
        assertThat(broken(truck(0).limits(Limits.NONE.withDrivingBreak(500, 30))))
                .containsExactly(Rule.DRIVING_BREAK);
        assertThat(broken(truck(0).limits(Limits.NONE.withTotals(new Limits.Totals(1, 800, 799)))))
                .containsExactly(Rule.STOP_COUNT, Rule.DISTANCE);
        assertThat(Verifier.check(
                        problem(
                                truck(0),
                                haul(10, 400)
                                        .requires(Set.of("lift"))
                                        .pinnedTo(1)
                                        .maxRide(389)),
                        FREE))
                .extracting(Violation::rule)
                .containsExactly(Rule.PIN, Rule.FEATURE, Rule.RIDE);
    }

    @Test
    void noticesTimesOrMoneyThatDoNotAddUp() {
        assertThat(Verifier.check(problem(truck(0), haul(10, 399)), FREE))
                .extracting(Violation::rule)
                .contains(Rule.ARITHMETIC);
        Schedule cheaper = new Schedule(TOUR, FREE.visits(), FREE.days(), 0, 0, FREE.objective() - 1);
        assertThat(Verifier.check(problem(truck(0), haul(10, 400)), cheaper))
                .extracting(Violation::rule)
                .containsExactly(Rule.ARITHMETIC);
    }

    @Test
    void checksThePlanAsAWhole() {
        Problem problem = problem(
                List.of(truck(0).depot(0).build(), truck(1).forHire(true).build()),
                new Policy(1, 0, List.of(0), Load.of(1)),
                haul(10, 400),
                haul(20, 30));
        Solution forgetful = new Solution(List.of(TOUR), List.of(), List.of(), List.of(0), FREE.objective());
        assertThat(Verifier.check(problem, forgetful, List.of(FREE)))
                .extracting(Violation::rule)
                .containsExactly(Rule.COVERAGE, Rule.CAPACITY_WANTED, Rule.MAX_ROUTES);
    }

    private static List<Rule> broken(Vehicle.Builder truck) {
        return Verifier.check(problem(truck, haul(10, 400)), FREE).stream()
                .map(Violation::rule)
                .toList();
    }
}
