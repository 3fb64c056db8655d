package io.headway.exchange.benchmark;

import io.headway.api.DecodedText;
import io.headway.engine.Result;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.model.Tour;
import io.headway.exchange.MalformedFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** A benchmark file as a problem, and the way back from a solution to the file's ids and unrounded distances. */
public final class Benchmark {
    /** A proof counts only if rounding cannot hide a plan that is better by more than this. */
    private static final double PROOF_TOLERANCE = 0.005;

    private static final int START_LENGTH = 1_000;

    private final Instance instance;
    private final Scale scale;
    private final Problem problem;

    private Benchmark(Instance instance) {
        this.instance = instance;
        scale = Scale.of(instance);
        problem = new ProblemBuilder(instance, scale).build();
    }

    public static Benchmark read(Path file) throws IOException {
        return parse(DecodedText.of(Files.readAllBytes(file)).text());
    }

    public static Benchmark parse(String text) {
        return new Benchmark(recognise(Line.split(text)));
    }

    /** Whether the text starts as a benchmark file does, and so is no spreadsheet. */
    public static boolean recognises(String text) {
        List<Line> lines = Line.split(text.substring(0, Math.min(text.length(), START_LENGTH)));
        return lines.size() >= 2
                && (lines.get(0).startsWith("NAME:")
                        || lines.get(0).fields().stream().allMatch(field -> field.matches("[-\\d.]+"))
                        || lines.stream()
                                .limit(2)
                                .anyMatch(line ->
                                        line.size() == 1 && line.fields().get(0).equalsIgnoreCase("VEHICLE")));
    }

    private static Instance recognise(List<Line> lines) {
        if (lines.size() < 2) {
            throw new MalformedFileException(lines.isEmpty() ? "The file is empty." : "The file has only one line.");
        }
        Line first = lines.get(0);
        if (first.startsWith("NAME")) {
            return PickupFormats.city(lines);
        }
        if (first.startsWith("VEHICLE") || lines.get(1).startsWith("VEHICLE")) {
            return DeliveryFormats.solomon(lines);
        }
        return switch (first.isNumeric() ? first.size() : 0) {
            case 3 -> PickupFormats.liLim(lines);
            case 4 -> DeliveryFormats.cordeau(lines);
            case 5 -> PickupFormats.ropkeCordeau(lines);
            default ->
                throw first.fault(
                        "this starts no known format. The first line has three numbers in a file of Li and Lim,"
                                + " four in one of Cordeau, and five in one of Ropke and Cordeau");
        };
    }

    /** Its objective is in the file's own units. */
    public Problem problem() {
        return problem;
    }

    /** In the file's order and units. */
    public List<Node> nodes() {
        return List.copyOf(instance.nodes());
    }

    /** The length of a plan as the benchmark measures it. */
    public double distance(Solution solution) {
        double distance = 0;
        for (Tour tour : solution.tours()) {
            int depot = problem.vehicle(tour.vehicle()).home();
            int here = depot;
            for (int stop : tour.stops()) {
                int next = problem.stop(stop).place();
                distance += instance.metric().between(here, next);
                here = next;
            }
            distance += instance.metric().between(here, depot);
        }
        return distance;
    }

    public Answer answer(Result result) {
        Solution solution = result.solution();
        double distance = distance(solution);
        double objective = instance.vehicleCost() * solution.tours().size() + distance;
        List<Answer.Route> routes = solution.tours().stream().map(this::route).toList();
        List<Integer> unassigned = new ArrayList<>();
        for (int request : solution.unassigned()) {
            problem.request(request).stops().forEach(stop -> unassigned.add(idAt(stop.place())));
        }
        OptionalDouble bound = result.proof().lowerBound().stream()
                .map(proved -> Math.max(0, Math.min(objective, proved - roundingAllowance())))
                .findAny();
        boolean optimal =
                result.proof().optimal() && bound.isPresent() && objective - bound.getAsDouble() <= PROOF_TOLERANCE;
        String status = !unassigned.isEmpty() ? "incomplete" : optimal ? "optimal" : "feasible";
        return new Answer(status, objective, bound, distance, routes, unassigned);
    }

    /** The most by which rounding legs up can lengthen any plan: less than a tick for each of its legs. */
    private double roundingAllowance() {
        int routes = Math.min(problem.vehicles().size(), problem.requests().size());
        return scale.exact() ? 0 : (double) (problem.stopCount() + routes) / scale.ticksPerUnit();
    }

    private Answer.Route route(Tour tour) {
        List<Integer> stops = Arrays.stream(tour.stops())
                .mapToObj(stop -> idAt(problem.stop(stop).place()))
                .toList();
        return new Answer.Route(idAt(problem.vehicle(tour.vehicle()).home()), stops);
    }

    private int idAt(int place) {
        return instance.nodes().get(place).id();
    }
}
