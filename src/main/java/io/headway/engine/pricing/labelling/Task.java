package io.headway.engine.pricing.labelling;

import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import java.util.List;

/**
 * One vehicle class to be priced.
 *
 * @param deadlines forward and backward
 * @param weighs whether labels keep count of goods that are on board from the start or to the end
 */
record Task(
        Network network,
        Tariff tariff,
        Neighbourhoods neighbourhoods,
        List<Deadlines> deadlines,
        boolean weighs,
        Meter meter) {
    /** The reduced cost of a route before its first leg. */
    double baseCost() {
        int vehicleClass = network.relaxation().problem.classOf(network.relaxation().vehicle);
        return tariff.prices.costWeight() * network.relaxation().baseCost - tariff.prices.ofClass(vehicleClass);
    }

    /** What this class earns for each request. */
    double[] prizes() {
        var problem = network.relaxation().problem;
        double[] prizes = new double[problem.requests().size()];
        for (int r = 0; r < prizes.length; r++) {
            prizes[r] = tariff.prices.ofRequest(r)
                    - tariff.prices.costWeight() * problem.changePenalty(network.relaxation().vehicle, r);
        }
        return prizes;
    }
}
