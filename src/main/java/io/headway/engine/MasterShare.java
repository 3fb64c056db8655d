package io.headway.engine;

import io.headway.engine.model.Tour;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import io.headway.engine.search.Construction;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.Searcher;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The thread that the master will share. It only searches so far. */
@SuppressWarnings("all")
final class MasterShare {
    private final Run run;

    MasterShare(Rules rules, Incumbent incumbent, Settings settings, Run run) {
        this.run = run;
    }

    void add(Route route) {}

    void work(Searcher searcher, Construction construction, List<Tour> columns) {
        while (!run.expired()) {
            searcher.step(run);
        }
    }

    Result.Proof proof(OptionalDouble bound, boolean optimal) {
        return new Result.Proof(bound, optimal, Map.of(), Map.of(), Map.of());
    }

    List<Tour> columns() {
        return List.of();
    }

    List<String> notes() {
        return List.of();
    }
}
