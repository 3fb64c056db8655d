package io.headway.engine.search.ruin;

import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.draft.IntSet;
import java.util.SplittableRandom;

/** A draft with the tools that change it. */
record Workbench(Draft draft, Choices choices, Ruin ruin, Recreate recreate, SplittableRandom random) {
    static Workbench of(Rules rules, Geography geography, SplittableRandom random) {
        Draft draft = new Draft(new Evaluator(rules));
        Choices choices = new Choices(draft);
        return new Workbench(
                draft,
                choices,
                new Ruin(draft, choices, geography, random),
                new Recreate(draft, choices, geography, random),
                random);
    }

    /** Ruins around a waiting request, or anywhere if {@code favourite} is -1, and lines up what is to go back. */
    Recreate ruinAndLineUp(IntSet waiting, int favourite) {
        ruin.around(favourite < 0 ? ruin.anyStop() : ruin.anyStopOf(favourite));
        recreate.lineUp(ruin.removed, waiting, favourite);
        return recreate;
    }

    /** Has two vehicles swap routes, and lines up what they cannot keep. Returns false if nothing has changed. */
    boolean swapAndLineUp(IntSet waiting) {
        boolean swapped = ruin.swapRoutes();
        if (swapped) {
            recreate.lineUp(ruin.removed, waiting, -1);
        }
        return swapped;
    }
}
