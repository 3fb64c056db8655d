package io.headway.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.BruteForce;
import io.headway.engine.CrowdedProblems;
import io.headway.engine.RandomProblems;
import io.headway.engine.RandomProblems.Feature;
import io.headway.engine.master.ColumnPool;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The tree against brute force. It starts from a poor plan, so it must find the optimum itself. */
class BranchAndPriceTest {
    private static final Set<Technique> ALL = EnumSet.allOf(Technique.class);

    @Test
    void provesTheOptimumOfPlainProblems() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Set<Feature> features = RandomProblems.some(random, Feature.PLAIN, 0.4);
            Problem problem = RandomProblems.next(random, features.contains(Feature.SINGLE_STOPS) ? 5 : 4, features);
            assertThat(new Case(problem, "seed " + seed, seed % 4 == 0)
                            .run(Recipe.EXACT, ALL)
                            .isOptimal())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void provesTheOptimumUnderEveryRule() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.next(random, 3 + seed % 2, RandomProblems.any(random));
            assertThat(new Case(problem, "seed " + seed, seed % 4 == 0)
                            .run(Recipe.EXACT, ALL)
                            .isOptimal())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void provesTheOptimumWithEachTechniqueAlone() {
        List<Set<Technique>> choices = List.of(
                EnumSet.noneOf(Technique.class),
                EnumSet.of(Technique.PARTIAL_BOUNDS),
                EnumSet.of(Technique.SUBSET_ROWS),
                EnumSet.of(Technique.CAPACITY_CUTS),
                EnumSet.of(Technique.PATH_CUTS, Technique.ARC_FIXING),
                EnumSet.of(Technique.ARC_FIXING, Technique.SUBSET_ROWS),
                EnumSet.of(Technique.ENUMERATION, Technique.PAIR_BRANCHING),
                EnumSet.of(Technique.ENUMERATION, Technique.MIP),
                EnumSet.of(Technique.COUNT_BRANCHING),
                EnumSet.of(Technique.ASSIGNMENT_BRANCHING),
                ALL);
        for (int seed = 0; seed < 24; seed++) {
            Case crowded = new Case(CrowdedProblems.next(new Random(seed), 8), "seed " + seed, false);
            for (Set<Technique> techniques : choices) {
                assertThat(crowded.run(Recipe.EXACT, techniques).isOptimal())
                        .as("seed %d with %s", seed, techniques)
                        .isTrue();
            }
        }
    }

    @Test
    void theOtherRecipesFindPlansAndClaimOnlyWhatTheyProve() {
        for (Recipe recipe : EnumSet.complementOf(EnumSet.of(Recipe.EXACT))) {
            int matched = 0;
            int bounded = 0;
            for (int seed = 0; seed < 25; seed++) {
                Case crowded =
                        new Case(CrowdedProblems.next(new Random(seed), 8), recipe + ", seed " + seed, seed % 2 == 0);
                Incumbent incumbent = crowded.run(recipe, ALL);
                matched += crowded.optimum.isBetterThan(incumbent.best()) ? 0 : 1;
                bounded += incumbent.bound().isPresent() ? 1 : 0;
            }
            assertThat(matched).as("optima found by %s", recipe).isGreaterThan(14);
            assertThat(bounded).as("bounds by %s", recipe).isEqualTo(recipe.pricesExactly(0) ? 25 : 0);
        }
    }

    private static final class Case {
        final Rules rules;
        final String name;
        final Solution first;
        final Solution optimum;

        /** @param fromNothing whether to start with no new request served, or from a dear plan that serves the most */
        Case(Problem problem, String name, boolean fromNothing) {
            BruteForce all = new BruteForce(problem);
            this.name = name;
            rules = Rules.of(problem);
            List<Solution> plans = all.plans();
            optimum = BruteForce.best(plans);
            first = fromNothing
                    ? all.idlePlan()
                    : plans.stream()
                            .filter(plan -> plan.compareService(optimum) == 0)
                            .max(Comparator.comparingDouble(Solution::objective))
                            .orElseThrow();
        }

        /** Checks the bound each time that the tree looks at the clock, and at the end. */
        Incumbent run(Recipe recipe, Set<Technique> techniques) {
            Incumbent incumbent = new Incumbent(first);
            Budget watchful = new Budget() {
                @Override
                public boolean expired() {
                    checkBound(incumbent, techniques);
                    return false;
                }

                @Override
                public double secondsLeft() {
                    return 1e6;
                }
            };
            new BranchAndPrice(
                            rules,
                            new ColumnPool(rules),
                            incumbent,
                            recipe,
                            1 + Math.floorMod(name.hashCode(), 3),
                            techniques)
                    .run(watchful);
            checkBound(incumbent, techniques);
            assertThat(incumbent.best().isBetterThan(optimum))
                    .as("%s beats brute force", name)
                    .isFalse();
            if (incumbent.isOptimal()) {
                assertThat(incumbent.best().missed())
                        .as("%s with %s", name, techniques)
                        .isEqualTo(optimum.missed());
                assertThat(incumbent.best().objective())
                        .as("%s with %s", name, techniques)
                        .isCloseTo(optimum.objective(), within(1e-3));
            }
            return incumbent;
        }

        private void checkBound(Incumbent incumbent, Set<Technique> techniques) {
            double bound = incumbent.bound().orElse(Double.NEGATIVE_INFINITY);
            if (incumbent.best().compareService(optimum) == 0 && bound > optimum.objective() + 1e-3) {
                throw new AssertionError(name + " with " + techniques + ": " + bound + " is above " + optimum);
            }
        }
    }
}
