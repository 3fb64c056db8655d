package io.headway.bench.compare;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.Collection;
import java.util.List;

/** An instance in jsprit's terms. */
final class JspritModel {
    /** jsprit's own values for its threshold: where it starts, and the share of the run in which it halves. */
    private static final double FIRST_THRESHOLD = 0.03;

    private static final double HALF_LIFE = 0.15;
    private static final double UNASSIGNED_PENALTY = 1e7;

    private final Instance instance;
    private final double limit;
    private final long began = System.nanoTime();
    private double firstDistance;

    private JspritModel(Instance instance, double limit) {
        this.instance = instance;
        this.limit = limit;
    }

    static Answer solve(Instance instance, double seconds, int threads) {
        return new JspritModel(instance, seconds).search(threads);
    }

    private Answer search(int threads) {
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem())
                .setProperty(Jsprit.Parameter.THREADS, String.valueOf(threads))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setObjectiveFunction(this::objective)
                .setCustomAcceptor(this::accept)
                .buildAlgorithm();
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(found -> elapsed() >= limit);
        VehicleRoutingProblemSolution best = Solutions.bestOf(algorithm.searchSolutions());
        return new Answer(routes(best), elapsed());
    }

    private double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** jsprit cools by iterations, which cannot be known beforehand. This is the same curve by the clock. */
    private boolean accept(Collection<VehicleRoutingProblemSolution> held, VehicleRoutingProblemSolution offered) {
        if (firstDistance == 0) {
            firstDistance = distance(offered);
        }
        double threshold = FIRST_THRESHOLD * firstDistance * Math.pow(0.5, elapsed() / limit / HALF_LIFE);
        held.removeIf(current -> offered.getCost() < current.getCost() + threshold);
        return held.isEmpty() && held.add(offered);
    }

    /** The default would rather leave a request out than pay for a vehicle this dear. */
    private double objective(VehicleRoutingProblemSolution solution) {
        return instance.objective(routes(solution).size(), distance(solution))
                + UNASSIGNED_PENALTY * solution.getUnassignedJobs().size();
    }

    private double distance(VehicleRoutingProblemSolution solution) {
        double distance = 0;
        for (VehicleRoute route : solution.getRoutes()) {
            int here = 0;
            for (var activity : route.getActivities()) {
                distance += instance.leg(here, activity.getLocation().getIndex());
                here = activity.getLocation().getIndex();
            }
            distance += instance.leg(here, 0);
        }
        return distance;
    }

    private static List<List<Integer>> routes(VehicleRoutingProblemSolution solution) {
        return solution.getRoutes().stream()
                .filter(route -> !route.isEmpty())
                .map(route -> route.getActivities().stream()
                        .map(stop -> stop.getLocation().getIndex())
                        .toList())
                .toList();
    }

    private VehicleRoutingProblem problem() {
        var legs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(instance.size(), false);
        for (int from = 0; from < instance.size(); from++) {
            for (int to = 0; to < instance.size(); to++) {
                legs.addTransportTimeAndDistance(from, to, instance.leg(from, to), instance.leg(from, to));
            }
        }
        var builder = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE)
                .setRoutingCost(legs.build())
                .addVehicle(vehicle());
        boolean paired = instance.paired();
        for (int id = 1; id < instance.size(); id++) {
            if (!paired) {
                builder.addJob(service(id));
            } else if (instance.node(id).pickup() > 0) {
                builder.addJob(shipment(instance.node(id).pickup(), id));
            }
        }
        return builder.build();
    }

    private VehicleImpl vehicle() {
        return VehicleImpl.Builder.newInstance("vehicle")
                .setType(VehicleTypeImpl.Builder.newInstance("type")
                        .addCapacityDimension(0, instance.capacity())
                        .build())
                .setStartLocation(location(0))
                .setEarliestStart(instance.node(0).earliest())
                .setLatestArrival(instance.node(0).latest())
                .build();
    }

    private Service service(int id) {
        return Service.Builder.newInstance(String.valueOf(id))
                .setLocation(location(id))
                .addSizeDimension(0, instance.node(id).demand())
                .setServiceTime(instance.node(id).service())
                .setTimeWindow(window(id))
                .build();
    }

    private Shipment shipment(int pickup, int delivery) {
        return Shipment.Builder.newInstance(String.valueOf(pickup))
                .addSizeDimension(0, instance.node(pickup).demand())
                .setPickupLocation(location(pickup))
                .setPickupServiceTime(instance.node(pickup).service())
                .setPickupTimeWindow(window(pickup))
                .setDeliveryLocation(location(delivery))
                .setDeliveryServiceTime(instance.node(delivery).service())
                .setDeliveryTimeWindow(window(delivery))
                .build();
    }

    private TimeWindow window(int id) {
        return TimeWindow.newInstance(
                instance.node(id).earliest(), instance.node(id).latest());
    }

    private Location location(int id) {
        Coordinate at =
                Coordinate.newInstance(instance.node(id).x(), instance.node(id).y());
        return Location.Builder.newInstance()
                .setIndex(id)
                .setId(String.valueOf(id))
                .setCoordinate(at)
                .build();
    }
}
