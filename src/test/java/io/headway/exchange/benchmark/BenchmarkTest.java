package io.headway.exchange.benchmark;

import static io.headway.exchange.benchmark.BenchmarkSamples.CITY;
import static io.headway.exchange.benchmark.BenchmarkSamples.CORDEAU;
import static io.headway.exchange.benchmark.BenchmarkSamples.LI_LIM;
import static io.headway.exchange.benchmark.BenchmarkSamples.ROPKE_CORDEAU;
import static io.headway.exchange.benchmark.BenchmarkSamples.SOLOMON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.headway.api.DecodedText;
import io.headway.engine.Result;
import io.headway.engine.model.Limits;
import io.headway.engine.model.Load;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.exchange.MalformedFileException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
    private static final List<String> SAMPLES = List.of(LI_LIM, CITY, ROPKE_CORDEAU, SOLOMON, CORDEAU);

    @Test
    void liLimPairsNodesAndGivesNoMoreVehiclesThanRequests() {
        Benchmark benchmark = Benchmark.parse(LI_LIM);
        Problem problem = benchmark.problem();

        assertThat(problem.vehicles()).hasSize(1);
        assertThat(problem.stop(0).loadChange()).isEqualTo(Load.of(10));
        Answer answer = benchmark.answer(result(OptionalDouble.empty(), new Tour(0, 0, 1)));
        assertThat(answer.routes()).containsExactly(new Answer.Route(0, List.of(2, 1)));
        assertThat(answer.objective()).isCloseTo(100_000 + Math.sqrt(2) + Math.sqrt(13) + 5, within(1e-9));
        assertThat(answer.toJson(Duration.ofMillis(800))).contains("\"feasible\"", "\"lowerBound\": null", "0.8");
    }

    @Test
    void aBoundOnRoundedLegsIsLoweredToHoldForTheUnroundedOnes() {
        Benchmark benchmark = Benchmark.parse(LI_LIM);
        Vehicle vehicle = benchmark.problem().vehicle(0);
        double rounded = vehicle.costs().perDistance()
                * (vehicle.travel().distance(0, 2)
                        + vehicle.travel().distance(2, 1)
                        + vehicle.travel().distance(1, 0));

        Answer answer = benchmark.answer(result(OptionalDouble.of(100_000 + rounded), new Tour(0, 0, 1)));

        assertThat(rounded).isGreaterThan(answer.distance());
        assertThat(answer.lowerBound().orElseThrow()).isLessThan(answer.objective());
        assertThat(answer.status()).isEqualTo("optimal");
    }

    @Test
    void aProofOnACoarseScaleIsNotCalledOptimal() {
        Benchmark benchmark = Benchmark.parse(LI_LIM.replace("\t1000\t", "\t100000000\t"));

        Answer answer = benchmark.answer(result(OptionalDouble.of(100_010.4), new Tour(0, 0, 1)));

        assertThat(answer.status()).isEqualTo("feasible");
    }

    @Test
    void cityLegsAreAsymmetricAndKeptAsTheyAre() {
        Vehicle vehicle = Benchmark.parse(CITY).problem().vehicle(0);

        assertThat(vehicle.travel().time(0, 1)).isEqualTo(21);
        assertThat(vehicle.travel().time(1, 0)).isEqualTo(20);
        assertThat(vehicle.until()).isEqualTo(240);
    }

    @Test
    void ropkeCordeauHasServiceBeforeDemandAndNoLimitOnTheFleet() {
        Problem problem = Benchmark.parse(ROPKE_CORDEAU).problem();

        assertThat(problem.vehicles()).hasSize(2);
        assertThat(problem.vehicle(0).costs().fixed()).isEqualTo(10_000);
        assertThat(problem.stop(0).service()).isEqualTo(2);
        assertThat(problem.stop(1).loadChange()).isEqualTo(Load.of(-9));
        assertThat(problem.request(0).maxRide()).isEqualTo(Limits.NO_LIMIT);
        Problem limited = Benchmark.parse(ROPKE_CORDEAU.replace("1000 15 1000", "480 15 30"))
                .problem();
        assertThat(limited.request(0).maxRide()).isEqualTo(30);
        assertThat(limited.vehicle(0).limits().routeDuration()).isEqualTo(480);
    }

    @Test
    void solomonLegsAreCutAtOneDecimal() {
        Benchmark benchmark = Benchmark.parse(SOLOMON);

        // The leg is 2.828 long.
        assertThat(benchmark.problem().vehicle(0).travel().time(0, 1)).isEqualTo(28);
        assertThat(benchmark.problem().stop(0).windows()).containsExactly(new Window(9120, 9670));
        assertThat(benchmark.problem().request(0).startLoad()).isEqualTo(Load.of(10));
        assertThat(benchmark
                        .answer(result(OptionalDouble.of(5.6), new Tour(0, 0)))
                        .toJson(Duration.ZERO))
                .contains("\"objective\": 5.6, \"lowerBound\": 5.6,");
    }

    @Test
    void cordeauHasItsDepotsLast() {
        Benchmark benchmark = Benchmark.parse(CORDEAU);

        Answer answer = benchmark.answer(result(OptionalDouble.empty(), new Tour(0, 0), new Tour(1, 1)));

        assertThat(answer.routes()).containsExactly(new Answer.Route(3, List.of(1)), new Answer.Route(4, List.of(2)));
        assertThat(answer.objective()).isEqualTo(20);
        assertThat(benchmark.problem().vehicle(0).limits().routeDuration()).isLessThan(Limits.NO_LIMIT);
    }

    @Test
    void marksEncodingsAndLineEndsChangeNothing() {
        for (String sample : SAMPLES) {
            Problem clean = Benchmark.parse(sample).problem();
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
                for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
                    String mark =
                            encoding.startsWith("UTF") && (end.length() > 1 || encoding.contains("32")) ? "\uFEFF" : "";
                    byte[] bytes = (mark + sample.replace("\n", end)).getBytes(Charset.forName(encoding));

                    Problem read = Benchmark.parse(DecodedText.of(bytes).text()).problem();

                    assertThat(read.requests()).as(encoding).isEqualTo(clean.requests());
                }
            }
        }
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertRefused("", "empty");
        assertRefused("hello\nworld", "no known format");
        assertRefused(LI_LIM.replace("\t900\t", "\t9,5\t"), "Line 3: the latest time is '9,5'");
        assertRefused(LI_LIM.replace("\t900\t", "\tNaN\t"), "'NaN'");
        assertRefused(LI_LIM.replace("\t900\t", "\t10\t"), "closes before it opens");
        assertRefused(LI_LIM.replace("-10", "-9"), "node 1 must unload what node 2 loads");
        assertRefused(LI_LIM.replace("\n2\t1", "\n1\t1"), "expected node 2 but found 1");
        assertRefused(LI_LIM.replace("5\t2\t0", "5\t7\t0"), "names node 7");
        assertRefused(CITY.replace("11 9 0\n", ""), "EDGES has 2");
        assertRefused(CORDEAU.replace("6 1 2 2", "2 1 2 2"), "only 6");
        assertRefused(SOLOMON.replace(" 10 ", " 0.0001 "), "at most three decimals");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(1);
        List<String> junk = List.of("", " ", "\n", "-1", "0", "7", "1e8", "99999999999", ".", "x", "0.5");
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(SAMPLES.get(round % SAMPLES.size()));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(round % 7 == 0 ? 200 : 4), junk.get(random.nextInt(junk.size())));
            try {
                Benchmark.parse(text.toString());
            } catch (MalformedFileException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 4999);
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> Benchmark.parse(text))
                .isInstanceOf(MalformedFileException.class)
                .hasMessageContaining(message);
    }

    private static Result result(OptionalDouble bound, Tour... tours) {
        Solution solution = new Solution(List.of(tours), List.of(), List.of(), List.of(0), 0);
        Result.Proof proof = new Result.Proof(bound, bound.isPresent(), Map.of(), Map.of(), Map.of());
        return new Result(solution, List.of(), Map.of(), List.of(), proof, List.of(), 0, List.of());
    }
}
