package io.headway.exchange.vroom;

import io.headway.api.Json;
import java.util.Random;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded synthetic problems with their own matrices. Each seed switches the format's features on or off at random. */
public final class RandomVroomProblem {
    private static final int DAY = 36_000;

    private final Random random;
    private final int places;
    private final long epoch;
    private final int dimensions;
    private final boolean oldKeys;
    private final boolean windows;
    private final boolean skills;
    private final boolean priorities;
    private final boolean setups;
    private final boolean breaks;
    private final boolean limits;
    private final boolean speeds;
    private final boolean prices;
    private final boolean openEnds;
    private final boolean distances;
    private final boolean twoProfiles;
    private final boolean costMatrix;
    private final boolean steps;

    private RandomVroomProblem(long seed, int tasks) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        places = Math.max(4, tasks * 4 / 5);
        epoch = chance(0.4) ? 1_800_000_000L : 0;
        dimensions = random.nextInt(3);
        oldKeys = chance(0.15);
        windows = chance(0.7);
        skills = chance(0.4);
        priorities = chance(0.4);
        setups = chance(0.4);
        breaks = chance(0.4);
        limits = chance(0.4);
        speeds = chance(0.4);
        prices = chance(0.5);
        openEnds = chance(0.4);
        distances = !oldKeys && chance(0.6);
        twoProfiles = !oldKeys && chance(0.4);
        costMatrix = !oldKeys && chance(0.2);
        steps = chance(0.15);
    }

    public static ObjectNode of(long seed, int tasks) {
        return new RandomVroomProblem(seed, tasks).problem(tasks);
    }

    private ObjectNode problem(int tasks) {
        ObjectNode problem = Json.mapper().createObjectNode();
        ArrayNode vehicles = problem.putArray("vehicles");
        int fleetSize = 1 + tasks / (6 + random.nextInt(12));
        for (int id = 0; id < fleetSize; id++) {
            vehicle(vehicles.addObject().put("id", id));
        }
        int shipments = random.nextInt(3) * (tasks - 1) / 4;
        ArrayNode jobs = problem.putArray("jobs");
        for (int id = 0; id < tasks - 2 * shipments; id++) {
            ObjectNode job = order(task(jobs.addObject(), id, 0, DAY));
            amount(job, oldKeys ? "amount" : chance(0.7) ? "delivery" : "pickup", 1, 8);
            if (job.has("delivery") && chance(0.2)) {
                amount(job, "pickup", 1, 8);
            }
        }
        for (int id = 0; id < shipments; id++) {
            ObjectNode shipment = order(problem.withArrayProperty("shipments").addObject());
            amount(shipment, "amount", 1, 20);
            task(shipment.putObject("pickup"), id, 0, DAY / 2);
            task(shipment.putObject("delivery"), id, DAY / 4, DAY);
        }
        if (steps) {
            // A job at the first place, with no demands, is a valid route for any vehicle.
            jobs.set(0, jobs.objectNode().put("id", 0).put("location_index", 0));
            vehicles.get(0)
                    .asObject()
                    .putArray("steps")
                    .addObject()
                    .put("type", "job")
                    .put("id", 0);
        }
        matrices(problem);
        return problem;
    }

    private void vehicle(ObjectNode vehicle) {
        int ends = openEnds ? random.nextInt(3) : 0;
        if (ends != 1) {
            vehicle.put("start_index", random.nextInt(2));
        }
        if (ends != 2) {
            vehicle.put("end_index", random.nextInt(2));
        }
        amount(vehicle, "capacity", 30, 70);
        span(vehicle.putArray("time_window"), random.nextInt(3) * 1800, DAY - random.nextInt(3) * 1800);
        if (skills) {
            vehicle.putArray("skills").add(random.nextInt(3)).add(3 + random.nextInt(2));
        }
        for (int id = 0; breaks && id < 1 + random.nextInt(2); id++) {
            ObjectNode pause = vehicle.withArrayProperty("breaks")
                    .addObject()
                    .put("id", id)
                    .put("service", 900 + 900 * random.nextInt(2));
            ArrayNode starts = pause.putArray("time_windows");
            int from = 11_000 + 12_000 * id + random.nextInt(2000);
            span(starts.addArray(), from, from + random.nextInt(2000));
            if (chance(0.3)) {
                span(starts.addArray(), from + 4000, from + 5000);
            }
        }
        if (limits) {
            vehicle.put("max_tasks", 8 + random.nextInt(16)).put("max_travel_time", 9000 + random.nextInt(9000));
        }
        if (limits && distances) {
            vehicle.put("max_distance", 130_000 + random.nextInt(130_000));
        }
        if (speeds) {
            vehicle.put("speed_factor", (70 + random.nextInt(7) * 10) / 100.0);
        }
        if (twoProfiles && chance(0.5)) {
            vehicle.put("profile", "truck");
        }
        if (prices) {
            ObjectNode costs = vehicle.putObject("costs").put("fixed", random.nextInt(4) * 1500);
            if (!costMatrix) {
                costs.put("per_hour", 1800 + random.nextInt(3) * 1500)
                        .put("per_km", distances ? random.nextInt(3) * 40 : 0);
            }
        }
    }

    private ObjectNode task(ObjectNode task, int id, int earliest, int latest) {
        task.put("id", id).put("location_index", random.nextInt(places)).put("service", 60 * random.nextInt(12));
        if (setups) {
            task.put("setup", 60 * random.nextInt(8));
        }
        if (windows && chance(0.8)) {
            int from = earliest + random.nextInt(latest - earliest - 6000);
            int until = from + 1800 + random.nextInt(7200);
            span(task.putArray("time_windows").addArray(), from, until);
            if (chance(0.25)) {
                span(task.withArrayProperty("time_windows").addArray(), until + 5000, until + 8000);
            }
        }
        return task;
    }

    private ObjectNode order(ObjectNode order) {
        if (skills && chance(0.3)) {
            order.putArray("skills").add(random.nextInt(5));
        }
        return priorities && chance(0.5) ? order.put("priority", random.nextInt(101)) : order;
    }

    private void amount(ObjectNode owner, String name, int least, int most) {
        for (int d = 0; d < dimensions; d++) {
            owner.withArrayProperty(name).add(random.nextInt(least, most + 1));
        }
    }

    private void span(ArrayNode pair, int from, int until) {
        pair.add(epoch + from).add(epoch + until);
    }

    private void matrices(ObjectNode problem) {
        double[][] points = new double[places][];
        for (int p = 0; p < places; p++) {
            points[p] = new double[] {random.nextDouble(40_000), random.nextDouble(40_000)};
        }
        if (oldKeys) {
            matrix(problem.putArray("matrix"), points, 0.07);
            return;
        }
        for (String name : twoProfiles ? new String[] {"car", "truck"} : new String[] {"car"}) {
            ObjectNode profile = problem.withObjectProperty("matrices").putObject(name);
            matrix(profile.putArray("durations"), points, name.equals("car") ? 0.07 : 0.085);
            if (distances) {
                matrix(profile.putArray("distances"), points, 1.1);
            }
            if (costMatrix) {
                matrix(profile.putArray("costs"), points, 0.1);
            }
        }
    }

    /** Each leg has noise of its own, so that the matrix is asymmetric and breaks the triangle inequality. */
    private void matrix(ArrayNode rows, double[][] points, double perMetre) {
        for (double[] from : points) {
            ArrayNode row = rows.addArray();
            for (double[] to : points) {
                row.add(Math.round(
                        Math.hypot(from[0] - to[0], from[1] - to[1]) * perMetre * random.nextDouble(1, 1.2)));
            }
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
