package io.headway.engine.route;

import static io.headway.engine.Line.problem;
import static io.headway.engine.Line.truck;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.lp.LinearProgram;
import io.headway.engine.lp.SparseVector;
import io.headway.engine.model.Costs;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The price of the evaluator's start times equals that of a linear programme over the same sequence. */
class StartTimesTest {
    private static final double FREE = LinearProgram.INFINITY;

    @Test
    void softWindowsHourlyPayRidesAndDurationAreTimedOptimally() {
        int feasible = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            Request.Builder[] requests = new Request.Builder[1 + random.nextInt(4)];
            List<Integer> order = new ArrayList<>();
            for (int r = 0; r < requests.length; r++) {
                int maxRide = random.nextBoolean() ? 80 + random.nextInt(250) : Limits.NO_LIMIT;
                requests[r] = Request.of(stop(random, 1), stop(random, -1)).maxRide(maxRide);
                int pickup = random.nextInt(order.size() + 1);
                order.add(pickup, 2 * r);
                order.add(pickup + 1 + random.nextInt(order.size() - pickup), 2 * r + 1);
            }
            Vehicle.Builder truck = truck(0).costs(new Costs(0, 0, 0, 0, random.nextInt(3) / 2.0))
                    .limits(Limits.NONE.withRouteDuration(random.nextBoolean() ? 200 + random.nextInt(400) : 5000));
            Problem problem = problem(truck, requests);
            int[] stops = order.stream().mapToInt(Integer::intValue).toArray();
            double expected = solveByLp(problem, stops);
            double cost = new Evaluator(Rules.of(problem)).cost(0, stops, stops.length);
            assertThat(cost).as("seed %d", seed).isCloseTo(expected, within(1e-6));
            feasible += Double.isFinite(cost) ? 1 : 0;
        }
        assertThat(feasible).isBetween(400, 950);
    }

    private static Stop stop(Random random, int load) {
        int open = 360 + random.nextInt(300);
        int preferred = 360 + random.nextInt(700);
        Stop.Preference preference = new Stop.Preference(
                new Window(preferred, preferred + random.nextInt(60)), random.nextInt(5), random.nextInt(5));
        List<Window> windows = List.of(new Window(open, open + 200 + random.nextInt(600)));
        return new Stop(random.nextInt(70), windows, random.nextInt(20), 0, Load.of(load), preference);
    }

    /** For each stop a start, an earliness and a lateness. Duty runs from the first leg to the end of the last. */
    private static double solveByLp(Problem problem, int[] stops) {
        Vehicle truck = problem.vehicle(0);
        int last = stops.length - 1;
        double perDuty = truck.costs().perDuty();
        int ends = problem.stop(stops[0]).place()
                + problem.stop(stops[last]).service()
                + problem.stop(stops[last]).place();
        try (LinearProgram lp = new LinearProgram(() -> false)) {
            int[] startOf = new int[stops.length];
            for (int p = 0; p <= last; p++) {
                Stop stop = problem.stop(stops[p]);
                Stop.Preference preference = stop.preference();
                startOf[stops[p]] = 3 * p;
                lp.addColumns(List.of(
                        variable(p == 0 ? -perDuty : p == last ? perDuty : 0),
                        variable(preference.earlyPrice()),
                        variable(preference.latePrice())));
                double reached = p == 0 ? truck.start().time() + stop.place() : 0;
                lp.addRow(Math.max(reached, stop.opens()), stop.closes(), new SparseVector().add(3 * p, 1));
                lp.addRow(
                        preference.window().open(),
                        FREE,
                        new SparseVector().add(3 * p, 1).add(3 * p + 1, 1));
                lp.addRow(
                        -FREE,
                        preference.window().close(),
                        new SparseVector().add(3 * p, 1).add(3 * p + 2, -1));
                if (p > 0) {
                    Stop before = problem.stop(stops[p - 1]);
                    lp.addRow(
                            before.service() + Math.abs(before.place() - stop.place()),
                            FREE,
                            between(3 * p - 3, 3 * p));
                }
            }
            for (int r = 0; r < problem.requests().size(); r++) {
                double longest = (double) problem.request(r).maxRide()
                        + problem.stop(2 * r).service();
                lp.addRow(-FREE, longest, between(startOf[2 * r], startOf[2 * r + 1]));
            }
            lp.addRow(-FREE, truck.limits().routeDuration() - ends, between(0, 3 * last));
            return lp.solve(60) == LinearProgram.Status.OPTIMAL
                    ? lp.objective() + perDuty * ends
                    : Double.POSITIVE_INFINITY;
        }
    }

    private static LinearProgram.Variable variable(double cost) {
        return new LinearProgram.Variable(cost, FREE, new SparseVector());
    }

    private static SparseVector between(int earlier, int later) {
        return new SparseVector().add(earlier, -1).add(later, 1);
    }
}
