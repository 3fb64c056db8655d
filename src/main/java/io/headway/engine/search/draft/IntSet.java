package io.headway.engine.search.draft;

import java.util.Arrays;

/** A set of small numbers with constant-time changes and indexed access, in no particular order. */
public final class IntSet {
    private final int[] members;
    private final int[] slot;
    private int size;

    public IntSet(int bound) {
        members = new int[bound];
        slot = new int[bound];
        Arrays.fill(slot, -1);
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return members[index];
    }

    public boolean contains(int number) {
        return slot[number] >= 0;
    }

    /** Returns whether it was new. */
    public boolean add(int number) {
        if (contains(number)) {
            return false;
        }
        slot[number] = size;
        members[size++] = number;
        return true;
    }

    public void remove(int number) {
        if (contains(number)) {
            int last = members[--size];
            members[slot[number]] = last;
            slot[last] = slot[number];
            slot[number] = -1;
        }
    }

    public void clear() {
        while (size > 0) {
            slot[members[--size]] = -1;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(members, size);
    }
}
