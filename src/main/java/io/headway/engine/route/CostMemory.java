package io.headway.engine.route;

/**
 * What sequences cost when they were last timed. A search keeps coming back to the same few routes, and looking one up
 * is far cheaper than planning its breaks again. Keys have 64 well-mixed bits and are trusted.
 */
final class CostMemory {
    private static final int FIRST_SLOTS = 16;
    private static final int MOST_SLOTS = 1 << 18;

    /** Side by side, so that a lookup reads one line of the cache. */
    private static final int KEY = 0;

    private static final int COST = 1;
    private static final int UNEARNED = 2;
    private static final int WIDTH = 3;

    private long[] slots = new long[WIDTH * FIRST_SLOTS];
    private int mask = FIRST_SLOTS - 1;
    private int stored;
    private int slot;

    /** Never zero, which marks a free slot. */
    static long key(int vehicleClass, int[] stops, int size) {
        long key = (vehicleClass + 1) * 0xD6E8FEB86659FD93L;
        for (int p = 0; p < size; p++) {
            key = (key + stops[p] + 1) * 0x9E3779B97F4A7C15L;
            key ^= key >>> 29;
        }
        return key | 1;
    }

    /** Turns to a key's slot, and says whether it holds that sequence. */
    boolean recalls(long key) {
        slot = WIDTH * ((int) (key >>> 40) & mask);
        return slots[slot + KEY] == key;
    }

    double cost() {
        return Double.longBitsToDouble(slots[slot + COST]);
    }

    long unearned() {
        return slots[slot + UNEARNED];
    }

    /** It starts small and grows with use, since a quote builds many evaluators that each time a few routes. */
    void store(long key, double cost, long unearned) {
        if (mask + 1 < MOST_SLOTS && ++stored > mask) {
            slots = new long[4 * slots.length];
            mask = 4 * mask + 3;
            stored = 0;
        }
        recalls(key);
        slots[slot + KEY] = key;
        slots[slot + COST] = Double.doubleToRawLongBits(cost);
        slots[slot + UNEARNED] = unearned;
    }
}
