package io.headway.exchange.sheet;

import io.headway.fleet.Depot;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import java.util.List;

/** What the sheets of a fleet hold. */
public record Contents(List<Depot> depots, List<Vehicle> vehicles, List<Request> requests) {
    public static final Contents NONE = new Contents(List.of(), List.of(), List.of());

    List<?> of(Kind kind) {
        return switch (kind) {
            case DEPOTS -> depots;
            case VEHICLES -> vehicles;
            case REQUESTS -> requests;
        };
    }
}
