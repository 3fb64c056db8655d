package io.headway.fleet;

import io.headway.api.Checks;
import io.headway.api.Refusal;
import io.headway.fleet.event.Change;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What saving a batch did. */
public record SaveCounts(int created, int updated, int unchanged) {
    /** The most things in one batch. */
    public static final int LARGEST_BATCH = 50_000;

    public static SaveCounts of(int given, List<? extends Change<?>> changes) {
        int created =
                (int) changes.stream().filter(change -> change.before() == null).count();
        return new SaveCounts(created, changes.size() - created, given - changes.size());
    }

    /** Refuses a batch that is too large, repeats an id, or has a member that {@code check} refuses. */
    public static <T> void checkBatch(List<T> batch, Function<T, String> id, Consumer<T> check) {
        if (batch.size() > LARGEST_BATCH) {
            throw Refusal.tooLarge(batch.size() + " entries are past the limit of " + LARGEST_BATCH + " in one batch.");
        }
        Checks checks = new Checks();
        checks.distinctIds("", batch, id);
        for (int i = 0; i < batch.size(); i++) {
            T member = batch.get(i);
            checks.within("[" + i + "]", () -> check.accept(member));
        }
        checks.done();
    }
}
