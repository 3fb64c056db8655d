package io.headway.travel;

import io.headway.engine.model.Travel;
import java.util.List;

/** A routing server, for callers that keep nothing and take no estimate. Both methods throw {@link RoutingException}. */
public interface Router {
    Travel table(String profile, List<Location> places);

    List<Location> path(String profile, List<Location> waypoints);
}
