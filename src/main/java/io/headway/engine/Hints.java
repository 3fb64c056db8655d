package io.headway.engine;

import io.headway.engine.model.Tour;
import java.util.List;

/**
 * What an earlier run leaves to this one. Whatever no longer fits is mended or dropped, never an error.
 *
 * @param standing the tails as they stand: the starting plan, which wins a tie
 * @param columns other good routes, from {@link Result#columns}
 */
public record Hints(List<Tour> standing, List<Tour> columns) {
    public static final Hints NONE = new Hints(List.of(), List.of());

    public Hints {
        standing = List.copyOf(standing);
        columns = List.copyOf(columns);
    }
}
