package io.headway.engine.search;

import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Rules;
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
}
