package io.headway.execution.timing;

import io.headway.engine.model.Load;
import io.headway.execution.TaskRef;
import io.headway.execution.Trip;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.travel.Places;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left to do of a request.
 *
 * @param carrier the vehicle that has it on board at its outset
 */
public record Job(
        Request request,
        List<TaskRef> refs,
        List<Task> tasks,
        @Nullable String carrier) {
    private static final double SECONDS_PER_HOUR = 3600;

    static Job open(Request request) {
        return new Job(request, TaskRef.all(request), request.tasks(), null);
    }

    static Job carried(Request request, Trip.Cargo cargo, String vehicle) {
        return new Job(
                request, TaskRef.deliveries(request, cargo.delivered()), Windows.remaining(request, cargo), vehicle);
    }

    /** The engine's request, without what ties it to a truck. */
    io.headway.engine.model.Request.Builder encode(Units units, Places places) {
        Load total = tasks.stream().map(task -> units.load(task.load())).reduce(Load.NONE, Load::plus);
        List<io.headway.engine.model.Stop> stops = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            Task.Preferred preferred = task.preferred();
            stops.add(new io.headway.engine.model.Stop(
                    places.indexOf(task.location()),
                    units.windows(task.windows()),
                    Units.seconds(task.serviceTime()),
                    Units.seconds(task.setupTime()),
                    refs.get(i).delivery() == null
                            ? total
                            : units.load(task.load()).negated(),
                    preferred == null
                            ? null
                            : new io.headway.engine.model.Stop.Preference(
                                    units.window(preferred.from(), preferred.until()),
                                    preferred.earlyPerHour() / SECONDS_PER_HOUR,
                                    preferred.latePerHour() / SECONDS_PER_HOUR)));
        }
        var builder = io.headway.engine.model.Request.of(stops)
                .startLoad(refs.get(0).delivery() == null ? Load.NONE : total)
                .priority(request.priority());
        return carrier != null
                ? builder
                : builder.requires(request.requires())
                        .penalty(request.penalty())
                        .maxRide(Units.limit(request.maxRide()));
    }
}
