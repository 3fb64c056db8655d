package io.headway.planning.solve;

import io.headway.execution.Snapshot;
import io.headway.execution.timing.Windows;
import io.headway.planning.Unassigned;
import io.headway.request.Request;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The open requests that a set of routes does not serve: unassigned with a reason, or deferred. */
public record LeftOut(List<Unassigned> unassigned, List<String> deferred) {
    /** Requests with no known reason are deferred if they lie past the horizon, and otherwise await a run. */
    public static LeftOut of(Snapshot planned, Collection<Unassigned> reasons) {
        Map<String, Unassigned> known = new HashMap<>();
        reasons.forEach(reason -> known.put(reason.request(), reason));
        Set<String> ids = new TreeSet<>(planned.requests().keySet());
        ids.removeAll(planned.assignments().keySet());
        List<Unassigned> unassigned = new ArrayList<>();
        List<String> deferred = new ArrayList<>();
        for (String id : ids) {
            if (known.containsKey(id)) {
                unassigned.add(known.get(id));
            } else if (isDeferred(planned, planned.request(id))) {
                deferred.add(id);
            } else {
                unassigned.add(Reasons.notPlanned(id));
            }
        }
        return new LeftOut(unassigned, deferred);
    }

    static boolean isDeferred(Snapshot snapshot, Request request) {
        Instant earliest = Windows.earliestStart(request.tasks().get(0), snapshot.now());
        return !earliest.isBefore(
                snapshot.now().plus(snapshot.settings().planning().horizon()));
    }
}
