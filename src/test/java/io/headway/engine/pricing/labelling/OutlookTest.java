package io.headway.engine.pricing.labelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headway.engine.BruteForce;
import io.headway.engine.RandomProblems;
import io.headway.engine.model.Problem;
import io.headway.engine.pricing.Prices;
import io.headway.engine.pricing.network.Neighbourhoods;
import io.headway.engine.pricing.network.Network;
import io.headway.engine.pricing.network.Relaxation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlookTest {
    @Test
    void dropsLabelsButNeverTheBestRoute() {
        int withFewerLabels = 0;
        int negative = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Task task = task(RandomProblems.next(random, 5, RandomProblems.any(random)), random);
            boolean skips = Labelling.skips(task, Thoroughness.EXACT);
            Labelling plain = new Labelling(task, Thoroughness.EXACT, skips);
            Labelling bounded = new Labelling(task, Thoroughness.EXACT, skips);
            bounded.boundCompletions(200_000);
            double least = plain.price(1).orElseThrow().least();

            assertThat(bounded.price(1).orElseThrow().least())
                    .as("seed %d", seed)
                    .isCloseTo(least, within(1e-6));
            withFewerLabels += bounded.forward.settledLabels().length < plain.forward.settledLabels().length ? 1 : 0;
            negative += least < 0 ? 1 : 0;
        }
        assertThat(withFewerLabels).isGreaterThan(100);
        assertThat(negative).isGreaterThan(100);
    }

    private static Task task(Problem problem, Random random) {
        List<Relaxation> classes = Relaxation.ofClasses(problem, () -> false);
        Neighbourhoods neighbourhoods = new Neighbourhoods(problem);
        neighbourhoods.start(classes, true);
        double[] byRequest = random.doubles(problem.requests().size(), -10, 70).toArray();
        double[] byClass = classes.stream()
                .mapToDouble(relaxation -> relaxation.baseCost - random.nextInt(40))
                .toArray();
        Prices prices = new Prices(1, byRequest, byClass, List.of(), problem.stopCount());
        return new Task(
                Network.of(classes.get(0)),
                new Tariff(problem, prices),
                neighbourhoods,
                Deadlines.of(classes.get(0), 4096),
                true,
                new Meter(BruteForce.UNLIMITED, steps -> {}));
    }
}
