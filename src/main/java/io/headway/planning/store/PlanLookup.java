package io.headway.planning.store;

import io.headway.api.Refusal;
import io.headway.planning.Plan;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** Finds a plan by the name that a path gives it. */
@Service
public class PlanLookup {
    static final String CURRENT = "current";
    static final String LIVE = "live";

    private final Plans plans;
    private final Desk desk;

    PlanLookup(Plans plans, Desk desk) {
        this.plans = plans;
        this.desk = desk;
    }

    /** By its id; {@code current} is the last accepted one, and {@code live} the routes as they stand. */
    public Plan named(String fleet, String name) {
        return switch (name) {
            case CURRENT ->
                plans.current(fleet).orElseThrow(() -> new Refusal(404, "Not found", "No plan has been accepted yet."));
            case LIVE -> desk.live(fleet);
            default -> plans.get(fleet, id(name));
        };
    }

    static UUID id(String name) {
        try {
            return UUID.fromString(name);
        } catch (IllegalArgumentException e) {
            throw Refusal.notFound("plan", name);
        }
    }
}
