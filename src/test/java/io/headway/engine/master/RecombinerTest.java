package io.headway.engine.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.BruteForce;
import io.headway.engine.CrowdedProblems;
import io.headway.engine.model.Costs;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.recombine.Recombiner;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.Solutions;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecombinerTest {
    /** Parcels for places 1 to n along a road from the depot; a van holds two and costs 10,000. */
    private static Rules road(int parcels) {
        Matrix legs = Matrix.of(parcels + 1, (a, b) -> Math.abs(a - b));
        Travel travel = Travel.of(legs, legs);
        List<Vehicle> vans = IntStream.range(0, parcels)
                .mapToObj(truck -> Vehicle.of(truck, 0, travel)
                        .capacity(Load.of(2))
                        .costs(Costs.of(10_000, 1))
                        .build())
                .toList();
        List<Request> requests = IntStream.rangeClosed(1, parcels)
                .mapToObj(place -> Request.of(Stop.of(place, Window.ALWAYS, 0, Load.of(-1)))
                        .startLoad(Load.of(1))
                        .build())
                .toList();
        return Rules.of(new Problem(vans, requests, Policy.NONE));
    }

    private static Recombiner recombiner(Rules rules, ColumnPool pool, Incumbent incumbent) {
        return new Recombiner(rules, pool, incumbent, new SplittableRandom(1));
    }

    private static Incumbent oneVanEach(Rules rules) {
        List<Tour> tours = IntStream.range(0, rules.problem().stopCount())
                .mapToObj(stop -> new Tour(stop, stop))
                .toList();
        return new Incumbent(Solutions.of(new Evaluator(rules), tours).orElseThrow());
    }

    @Test
    void findsTheOptimumAmongAllRoutes() {
        int matched = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = CrowdedProblems.next(new Random(seed), 8);
            Rules rules = Rules.of(problem);
            BruteForce all = new BruteForce(problem);
            List<Solution> plans = all.plans();
            Solution optimum = BruteForce.best(plans);
            Incumbent incumbent = new Incumbent(plans.stream()
                    .filter(plan -> plan.compareService(optimum) == 0)
                    .max(Comparator.comparingDouble(Solution::objective))
                    .orElseThrow());
            ColumnPool pool = new ColumnPool(rules);
            IntStream.range(0, problem.vehicles().size())
                    .forEach(v -> all.routes(v).forEach(pool::add));
            Recombiner recombiner = recombiner(rules, pool, incumbent);
            for (int attempt = 0; attempt < 4; attempt++) {
                recombiner.improve(BruteForce.UNLIMITED, 60);
            }
            assertThat(incumbent.best().isBetterThan(optimum)).isFalse();
            matched += optimum.isBetterThan(incumbent.best()) ? 0 : 1;
        }
        // It lets a request be served twice and then strikes one out, which a short cut can forbid.
        assertThat(matched).isGreaterThan(22);
    }

    @Test
    void savesVehiclesInOnePartOfALargePlan() {
        Rules rules = road(300);
        Incumbent incumbent = oneVanEach(rules);
        assertThat(recombiner(rules, new ColumnPool(rules), incumbent).improve(BruteForce.UNLIMITED, 60))
                .isTrue();
        assertThat(incumbent.best().tours().size()).isBetween(175, 299);
        assertThat(incumbent.best().unassigned()).isEmpty();
    }

    @Test
    void changesNothingWithoutTime() {
        Rules rules = road(4);
        assertThat(recombiner(rules, new ColumnPool(rules), oneVanEach(rules)).improve(BruteForce.UNLIMITED, 0))
                .isFalse();
    }

    @Test
    void thePoolKeepsOneOrderOfASetAndDropsTheStalest() {
        Rules rules = road(6);
        Evaluator evaluator = new Evaluator(rules);
        ColumnPool pool = new ColumnPool(rules, 320);
        pool.add(evaluator.route(new Tour(0, 0, 1)));
        pool.add(evaluator.route(new Tour(1, 2, 3)));
        pool.add(evaluator.route(new Tour(2, 1, 0)));
        assertThat(pool.size()).isEqualTo(2);
        pool.add(evaluator.route(new Tour(3, 4, 5)));
        assertThat(pool.best(5)).containsExactly(new Tour(0, 4, 5), new Tour(0, 0, 1));
    }

    @Test
    void dualsPriceRequestsAndAScarceDepot() {
        // A parcel 10 from depot 0, which may start no route, and 40 from depot 1: it costs 80, and 20 from depot 0.
        int[] at = {0, 50, 10};
        Matrix legs = Matrix.of(3, (a, b) -> Math.abs(at[a] - at[b]));
        Travel travel = Travel.of(legs, legs);
        List<Vehicle> vans = IntStream.range(0, 4)
                .mapToObj(truck ->
                        Vehicle.of(truck, truck / 2, travel).depot(truck / 2).build())
                .toList();
        Request parcel = Request.of(Stop.of(2, Window.ALWAYS, 0, Load.NONE)).build();
        Fleet fleet = new Fleet(Rules.of(new Problem(vans, List.of(parcel), Policy.NONE.withMaxRoutes(List.of(0, 2)))));
        Formulation rows = new Formulation(fleet, new Goal(1, List.of(0)), List.of(), new BitSet());
        try (Master master = new Master(rows, 80, BruteForce.UNLIMITED)) {
            master.add(List.of(
                    fleet.real(0, new int[] {0}).orElseThrow(),
                    fleet.real(1, new int[] {0}).orElseThrow()));
            master.solve();
            Estimates estimates = Estimates.of(rows, master.duals());
            assertThat(estimates.requests().get(0)).isCloseTo(80, within(1e-6));
            assertThat(estimates.depots()).containsOnlyKeys(0);
            assertThat(estimates.depots().get(0)).isGreaterThan(60 - 1e-6);
            assertThat(estimates.vehicles()).isEmpty();
        }
    }
}
