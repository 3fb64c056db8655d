package io.headway.engine.route.timing;

import java.util.Arrays;

/** The steps that have made the same stops and that no other dominates, grouped by their next break. */
final class Frontier {
    /** Past this many in a group the dearest goes, though never the earliest: it is the likeliest to stay on time. */
    private static final int WIDTH = 8;

    private Step[][] groups = new Step[0][];
    private int[] sizes = new int[0];
    private int first;
    private int last = -1;

    void clear(int breaks) {
        if (groups.length <= breaks) {
            groups = new Step[breaks + 1][WIDTH + 1];
            sizes = new int[breaks + 1];
        } else if (last >= 0) {
            Arrays.fill(sizes, first, last + 1, 0);
        }
        first = Integer.MAX_VALUE;
        last = -1;
    }

    boolean isEmpty() {
        return last < 0;
    }

    int firstGroup() {
        return first;
    }

    int lastGroup() {
        return last;
    }

    int size(int group) {
        return sizes[group];
    }

    Step get(int group, int index) {
        return groups[group][index];
    }

    void add(Step step, Driver driver) {
        Step[] group = groups[step.nextBreak];
        int size = sizes[step.nextBreak];
        for (int s = 0; s < size; s++) {
            if (group[s].dominates(step, driver)) {
                return;
            }
        }
        int kept = 0;
        for (int s = 0; s < size; s++) {
            if (!step.dominates(group[s], driver)) {
                group[kept++] = group[s];
            }
        }
        group[kept++] = step;
        sizes[step.nextBreak] = kept > WIDTH ? dropDearest(group) : kept;
        first = Math.min(first, step.nextBreak);
        last = Math.max(last, step.nextBreak);
    }

    private static int dropDearest(Step[] group) {
        int earliest = 0;
        for (int s = 1; s <= WIDTH; s++) {
            earliest = group[s].ready < group[earliest].ready ? s : earliest;
        }
        int dearest = earliest == 0 ? 1 : 0;
        for (int s = 0; s <= WIDTH; s++) {
            dearest = s != earliest && group[s].total() > group[dearest].total() ? s : dearest;
        }
        group[dearest] = group[WIDTH];
        return WIDTH;
    }
}
