package io.headway.engine;

import io.headway.engine.route.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Why a request is left out.
 *
 * @param obstacle for {@link Kind#IMPOSSIBLE}, the rule in the way on the vehicle that comes closest, and by how much
 * @param cheapestInsertion for {@link Kind#NOT_WORTH_IT}, what serving it would add to the objective
 */
public record Reason(Kind kind, @Nullable Violation obstacle, double cheapestInsertion) {
    /** The sorts of reason. */
    public enum Kind {
        /** The problem has no vehicle. */
        NO_VEHICLE,
        /** No vehicle could serve it even if it took on nothing else. */
        IMPOSSIBLE,
        /** It could be served alone, but not beside the work that was planned. */
        CROWDED_OUT,
        /** It fits, but costs more than its penalty. */
        NOT_WORTH_IT
    }
}
