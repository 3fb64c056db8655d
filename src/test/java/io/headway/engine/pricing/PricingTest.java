package io.headway.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.BruteForce;
import io.headway.engine.CrowdedProblems;
import io.headway.engine.RandomProblems;
import io.headway.engine.RandomProblems.Feature;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.labelling.Completions;
import io.headway.engine.pricing.labelling.Labeller;
import io.headway.engine.pricing.labelling.Meter;
import io.headway.engine.pricing.network.Legs;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Labelling against the list of all routes, under random prices and cuts. */
class PricingTest {
    @Test
    void equalsEnumerationWhereNothingIsRelaxed() {
        Set<Feature> faithful = EnumSet.copyOf(Feature.PLAIN);
        int negative = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            faithful.removeAll(Set.of(Feature.DURATION, Feature.SEVERAL_WINDOWS, Feature.CARRIED));
            faithful.addAll(
                    seed % 2 == 0 ? Set.of(Feature.DURATION) : Set.of(Feature.SEVERAL_WINDOWS, Feature.CARRIED));
            Set<Feature> features = RandomProblems.some(random, faithful, 0.4);
            Problem problem = seed % 5 == 0
                    ? CrowdedProblems.next(random, 7)
                    : RandomProblems.next(random, features.contains(Feature.SINGLE_STOPS) ? 5 : 4, features);
            Trial trial = new Trial(problem, random, true);
            ExactPricer.Round round = trial.price();
            for (int c = 0; c < problem.classes(); c++) {
                assertThat(round.least().get(c)).as("seed %d", seed).isCloseTo(trial.least(c), within(1e-6));
                negative += trial.least(c) < 0 ? 1 : 0;
            }
            assertThat(round.columns())
                    .as("seed %d", seed)
                    .allMatch(column -> column.isReal() && trial.prices.reducedCost(column) < 1e-6);
        }
        assertThat(negative).isGreaterThan(1000);
    }

    @Test
    void neverOverlooksARouteUnderAnyRules() {
        int withSecondDay = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.next(random, 3 + seed % 2, RandomProblems.any(random));
            Trial trial = new Trial(problem, random, seed % 3 == 0);
            ExactPricer.Round round = trial.price();
            for (int c = 0; c < problem.classes(); c++) {
                Relaxation relaxation = trial.networks.get(c).relaxation();
                withSecondDay += relaxation.dusk == Legs.NONE ? 0 : 1;
                for (Column route : trial.routes(c)) {
                    assertThat(relaxation.cost(route.stops()))
                            .as("seed %d, %s", seed, route)
                            .isLessThan(route.cost() + 1e-6);
                }
                assertThat(round.least().get(c)).as("seed %d", seed).isLessThan(trial.least(c) + 1e-6);
            }
        }
        assertThat(withSecondDay).isGreaterThan(20);
    }

    @Test
    void fixingAndEnumerationKeepEveryRouteWithinTheGap() {
        int kept = 0;
        int dropped = 0;
        for (int seed = 0; seed < 800; seed++) {
            Random random = new Random(seed);
            Problem problem = seed % 3 == 0
                    ? CrowdedProblems.next(random, 7)
                    : RandomProblems.next(random, 4, RandomProblems.any(random));
            Trial trial = new Trial(problem, random, seed % 2 == 0);
            double gap = trial.least(0) + random.nextInt(120) + 0.123;
            Completions completions = trial.labeller
                    .completions(trial.networks.get(0), trial.prices, gap)
                    .orElseThrow();
            Network fixed = completions.fixArcs().orElseThrow();
            List<int[]> listed = completions.enumerate(100_000).orElseThrow();
            for (Column route : trial.routes(0)) {
                if (trial.prices.reducedCost(route) < gap) {
                    assertThat(fixed.holds(route.stops()))
                            .as("seed %d, %s", seed, route)
                            .isTrue();
                    // With cuts, a cheaper order of the same stops may rightly be the one that is out of the gap.
                    if (trial.prices.charges().isEmpty()) {
                        assertThat(listed)
                                .as("seed %d, %s", seed, route)
                                .anyMatch(stops -> trial.standsFor(stops, route));
                    }
                    kept++;
                } else {
                    dropped += fixed.holds(route.stops()) ? 0 : 1;
                }
            }
        }
        assertThat(kept).isGreaterThan(2000);
        assertThat(dropped).isGreaterThan(2000);
    }

    private static final class Trial {
        final Problem problem;
        final BruteForce all;
        final Evaluator evaluator;
        final List<Network> networks;
        final Labeller labeller;
        final Prices prices;

        Trial(Problem problem, Random random, boolean elementary) {
            this.problem = problem;
            all = new BruteForce(problem);
            evaluator = new Evaluator(Rules.of(problem));
            List<Relaxation> relaxations = Relaxation.ofClasses(problem, () -> false);
            networks = relaxations.stream().map(Network::of).toList();
            Neighbourhoods neighbourhoods = new Neighbourhoods(problem);
            neighbourhoods.start(relaxations, elementary && random.nextBoolean());
            for (int r = 0; r < problem.requests().size() && elementary; r++) {
                int own = r;
                IntStream others = IntStream.range(0, problem.stopCount()).filter(s -> problem.requestOf(s) != own);
                IntStream cycle = IntStream.concat(IntStream.of(problem.lastStop(r)), others);
                neighbourhoods.learn(IntStream.concat(cycle, IntStream.of(problem.firstStop(r)))
                        .toArray());
            }
            labeller = new Labeller(
                    evaluator, neighbourhoods, new Meter(BruteForce.UNLIMITED, steps -> {}), 1 + random.nextInt(3));
            double[] byRequest =
                    random.doubles(problem.requests().size(), -10, 160).toArray();
            double[] byClass = relaxations.stream()
                    .mapToDouble(relaxation -> relaxation.baseCost - random.nextInt(40))
                    .toArray();
            prices = new Prices(1, byRequest, byClass, charges(random), problem.stopCount());
        }

        private List<Prices.Charge> charges(Random random) {
            List<Prices.Charge> charges = new ArrayList<>();
            boolean forgetful = random.nextBoolean();
            for (int cut = random.nextInt(4); cut > 0; cut--) {
                BitSet members = new BitSet();
                random.ints(0, problem.requests().size())
                        .distinct()
                        .limit(3)
                        .forEach(r -> members.set(problem.firstStop(r)));
                BitSet some = BitSet.valueOf(new long[] {random.nextInt(1 << problem.stopCount())});
                if (forgetful && cut == 1) {
                    charges.add(new Prices.Charge(new Cut.Entries((BitSet) some.clone(), 2), random.nextInt(20) + 1));
                }
                some.or(members);
                some.set(0, forgetful ? 0 : problem.stopCount());
                charges.add(new Prices.Charge(new Cut.SubsetRow(members, some), -random.nextInt(60) - 1));
            }
            return charges;
        }

        ExactPricer.Round price() {
            return labeller.exact(networks).priceExactly(prices).orElseThrow();
        }

        List<Column> routes(int vehicleClass) {
            return all.routes(networks.get(vehicleClass).relaxation().vehicle).stream()
                    .map(route -> new Column(problem, vehicleClass, route.tour().stops(), route.cost(), true))
                    .toList();
        }

        double least(int vehicleClass) {
            return routes(vehicleClass).stream()
                    .mapToDouble(prices::reducedCost)
                    .reduce(0, Math::min);
        }

        /** Whether the stops serve the same requests for no more. */
        boolean standsFor(int[] stops, Column route) {
            int vehicle = networks.get(0).relaxation().vehicle;
            return Arrays.equals(
                            Arrays.stream(stops).sorted().toArray(),
                            Arrays.stream(route.stops()).sorted().toArray())
                    && evaluator.cost(vehicle, stops, stops.length) < route.cost() + 1e-6;
        }
    }
}
