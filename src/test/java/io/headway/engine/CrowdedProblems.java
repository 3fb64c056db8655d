package io.headway.engine;

import io.headway.engine.model.Costs;
import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Synthetic problems of many short routes. Their masters are often fractional, and yet brute force can solve them. A
 * third have one-way roads, and a third break the triangle inequality.
 */
public final class CrowdedProblems {
    private CrowdedProblems() {}

    public static Problem next(Random random, int count) {
        boolean paired = random.nextInt(3) == 0;
        int places = 2 + 2 * count;
        int[] x = random.ints(places, 0, 60).toArray();
        int[] y = random.ints(places, 0, 60).toArray();
        int roads = random.nextInt(3);
        Matrix legs = Matrix.of(places, (a, b) -> {
            int straight = 1 + (int) Math.hypot(x[a] - x[b], y[a] - y[b]);
            return roads == 0
                    ? straight
                    : roads == 1 ? straight + Math.max(0, x[b] - x[a]) : straight * (3 + random.nextInt(12)) / 10;
        });
        Travel travel = Travel.of(legs, legs);
        boolean twoDepots = random.nextInt(3) == 0;
        double fixed = List.of(0, 0, 30, 2000).get(random.nextInt(4));
        int trucks = 3 + random.nextInt(3);
        List<Vehicle> vehicles = new ArrayList<>();
        for (int truck = 0; truck < trucks; truck++) {
            int depot = twoDepots && 2 * truck >= trucks ? 1 : 0;
            vehicles.add(Vehicle.of(truck, depot, travel)
                    .depot(depot)
                    .until(paired ? 420 : 330)
                    .capacity(Load.of(12 + 2 * depot))
                    .costs(Costs.of(fixed, 1))
                    .build());
        }
        boolean priced = random.nextInt(4) == 0;
        int width = 20 + random.nextInt(paired ? 60 : 150);
        List<Request> requests = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            Load load = Load.of(3 + random.nextInt(paired ? 8 : 4));
            int opens = 30 + random.nextInt(paired ? 200 : 120);
            Stop delivery = Stop.of(2 + 2 * r, new Window(opens + 50, opens + 50 + width), 15, load.negated());
            Request.Builder request = paired
                    ? Request.of(Stop.of(3 + 2 * r, new Window(opens, opens + width), 10, load), delivery)
                    : Request.of(delivery).startLoad(load);
            requests.add(request.penalty(priced && r % 2 == 0 ? (Double) (40 + fixed / 4 + random.nextInt(60)) : null)
                    .build());
        }
        return new Problem(
                vehicles, requests, Policy.NONE.withMaxRoutes(List.of(twoDepots ? 2 + random.nextInt(2) : trucks, 2)));
    }
}
