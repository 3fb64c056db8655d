package io.headway.execution;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.request.Request;
import io.headway.request.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names one task of a request.
 *
 * @param delivery the index in the request's deliveries; absent for its pickup
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TaskRef(String request, @Nullable Integer delivery) {
    /** The tasks of a request, in their order. */
    public static List<TaskRef> all(Request request) {
        List<TaskRef> tasks = new ArrayList<>();
        if (request.pickup() != null) {
            tasks.add(new TaskRef(request.id(), null));
        }
        tasks.addAll(deliveries(request, 0));
        return tasks;
    }

    public static List<TaskRef> deliveries(Request request, int from) {
        return IntStream.range(from, request.deliveries().size())
                .mapToObj(index -> new TaskRef(request.id(), index))
                .toList();
    }

    public Task in(Request owner) {
        return delivery == null
                ? requireNonNull(owner.pickup())
                : owner.deliveries().get(delivery);
    }

    /** The id of its stop, which is the same in every plan. An attempt after a failure is another stop. */
    public String stopId(int failedAttempts) {
        String name = request + (delivery == null ? ":pickup" : ":delivery:" + delivery);
        return failedAttempts == 0 ? name : name + "~" + (failedAttempts + 1);
    }
}
