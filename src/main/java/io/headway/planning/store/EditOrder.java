package io.headway.planning.store;

import io.headway.api.Checks;
import io.headway.planning.edit.Edit;
import java.util.List;

/**
 * A planner's edits, applied in their order and all or none.
 *
 * @param preview whether to store nothing
 * @param accept whether to accept the result at once
 * @param force whether to accept it even if it breaks a rule
 */
record EditOrder(List<Edit> edits, boolean preview, boolean accept, boolean force) {
    private static final int MOST_EDITS = 200;

    EditOrder {
        Checks checks = new Checks();
        edits = checks.atMost("edits", edits, MOST_EDITS);
        checks.that(!edits.isEmpty(), "edits", null, "is required", "Give at least one edit.");
        checks.that(!(preview && accept), "accept", true, "contradicts preview", "Give only one of them.");
        checks.that(accept || !force, "force", true, "has no effect without accept", "Add accept, or remove force.");
        checks.done();
    }
}
