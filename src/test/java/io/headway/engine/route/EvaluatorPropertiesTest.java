package io.headway.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.RandomProblems;
import io.headway.engine.RandomProblems.Feature;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The evaluator against the verifier, and the screen against trying every position, with rules on and off at random. */
class EvaluatorPropertiesTest {
    private static final int PROBLEMS = Integer.getInteger("problems", 3000);

    @Test
    void theVerifierAcceptsWhatTheEvaluatorDoesAndFaultsTheRest() {
        int feasible = 0;
        int infeasible = 0;
        int missed = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(seed);
            Set<Feature> features = RandomProblems.any(random);
            Problem problem = RandomProblems.next(random, 4, features);
            Evaluator evaluator = new Evaluator(Rules.of(problem));
            for (int trial = 0; trial < 8; trial++) {
                Tour tour = anyTour(problem, random);
                Schedule schedule = evaluator.force(tour);
                List<Violation> violations = Verifier.check(problem, schedule);
                Route route = evaluator.route(tour);
                assertThat(violations)
                        .as("seed %d %s", seed, features)
                        .noneMatch(found -> found.rule() == Violation.Rule.ARITHMETIC);
                missed += route == null && violations.isEmpty() ? 1 : 0;
                if (route != null) {
                    assertThat(violations).as("seed %d %s", seed, features).isEmpty();
                    assertThat(route.cost())
                            .as("seed %d %s", seed, features)
                            .isCloseTo(schedule.objective(), within(1e-6));
                }
                feasible += route == null ? 0 : 1;
                infeasible += route == null ? 1 : 0;
            }
        }
        assertThat(Math.min(feasible, infeasible)).isGreaterThan(PROBLEMS);
        // Breaks are placed by a bounded search, which under many rules at once can overlook the one way that works.
        assertThat(missed).isLessThan(infeasible / 2000);
    }

    @Test
    void theScreenNeverRejectsAFeasibleInsertion() {
        int insertions = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(seed);
            Set<Feature> features =
                    seed % 2 == 0 ? RandomProblems.any(random) : RandomProblems.some(random, Feature.PLAIN, 0.25);
            Problem problem = RandomProblems.next(random, 5, features);
            Evaluator evaluator = new Evaluator(Rules.of(problem));
            Inserter inserter = new Inserter(evaluator);
            int vehicle = random.nextInt(problem.vehicles().size());
            Route route = evaluator.route(RandomProblems.carried(problem, vehicle));
            for (int request = 0; request < 5; request++) {
                if (problem.request(request).carried()) {
                    continue;
                }
                List<Tour> feasible = everyInsertion(problem, route.tour(), request).stream()
                        .filter(tour -> evaluator.route(tour) != null)
                        .toList();
                List<Route> options = inserter.options(route, request, Double.POSITIVE_INFINITY);
                assertThat(options.stream().map(Route::tour))
                        .as("seed %d %s", seed, features)
                        .containsExactlyInAnyOrderElementsOf(feasible);
                double added = inserter.cheapest(route, request);
                assertThat(Double.isFinite(added))
                        .as("seed %d %s", seed, features)
                        .isEqualTo(!options.isEmpty());
                if (!options.isEmpty()) {
                    assertThat(inserter.found().cost()).isCloseTo(route.cost() + added, within(1e-6));
                    if (evaluator.rules().isPlain(vehicle)) {
                        assertThat(added)
                                .as("seed %d", seed)
                                .isCloseTo(options.get(0).cost() - route.cost(), within(1e-6));
                    }
                    route = options.get(random.nextInt(options.size()));
                    insertions++;
                }
            }
        }
        assertThat(insertions).isGreaterThan(PROBLEMS);
    }

    static Tour anyTour(Problem problem, Random random) {
        Tour tour = new Tour(random.nextInt(problem.vehicles().size()));
        for (int request = 0; request < problem.requests().size(); request++) {
            if (random.nextInt(5) < 2) {
                List<Tour> ways = everyInsertion(problem, tour, request);
                tour = ways.get(random.nextInt(ways.size()));
            }
        }
        return tour;
    }

    private static List<Tour> everyInsertion(Problem problem, Tour tour, int request) {
        List<Tour> ways = new ArrayList<>();
        insert(tour, problem.firstStop(request), problem.lastStop(request), 0, ways);
        return ways;
    }

    private static void insert(Tour tour, int stop, int last, int from, List<Tour> ways) {
        if (stop > last) {
            ways.add(tour);
            return;
        }
        for (int position = from; position <= tour.size(); position++) {
            int[] stops = IntStream.concat(
                            IntStream.concat(Arrays.stream(tour.stops(), 0, position), IntStream.of(stop)),
                            Arrays.stream(tour.stops(), position, tour.size()))
                    .toArray();
            insert(new Tour(tour.vehicle(), stops), stop + 1, last, position + 1, ways);
        }
    }
}
