package io.headway.execution.store;

import java.util.Optional;
import java.util.UUID;

/** Tells routes which plan they follow, without their knowing what a plan is. */
public interface CurrentPlan {
    Optional<UUID> idOf(String fleet);
}
