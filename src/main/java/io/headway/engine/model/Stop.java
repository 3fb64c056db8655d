package io.headway.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pickup or delivery.
 *
 * @param windows when service may start: at least one, in order and apart
 * @param setup spent before service, inside the stop, unless the stop before was at the same place
 * @param loadChange positive at a pickup, negative at a delivery
 */
public record Stop(
        int place,
        List<Window> windows,
        int service,
        int setup,
        Load loadChange,
        @Nullable Preference preference) {

    /** A soft window, with the price of each unit of time by which the start misses it. */
    public record Preference(Window window, double earlyPrice, double latePrice) {
        public double price(long start) {
            return earlyPrice * Math.max(0, window.open() - start) + latePrice * Math.max(0, start - window.close());
        }
    }

    public Stop {
        windows = List.copyOf(windows);
        if (windows.isEmpty() || service < 0 || setup < 0) {
            throw new IllegalArgumentException("A stop needs a window, and durations of zero or more");
        }
        for (int w = 1; w < windows.size(); w++) {
            if (windows.get(w).open() <= windows.get(w - 1).close()) {
                throw new IllegalArgumentException("Windows must be in order and apart: " + windows);
            }
        }
    }

    public static Stop of(int place, Window window, int service, Load loadChange) {
        return new Stop(place, List.of(window), service, 0, loadChange, null);
    }

    public int opens() {
        return windows.get(0).open();
    }

    public int closes() {
        return windows.get(windows.size() - 1).close();
    }

    public Stop withWindows(List<Window> others) {
        return new Stop(place, others, service, setup, loadChange, preference);
    }
}
