package io.headway.exchange.benchmark;

import io.headway.engine.model.Window;

/**
 * Turns a file's times into the engine's whole numbers, always towards the safe side: what takes time is rounded up, and
 * what allows time is rounded down.
 *
 * @param exact no leg is changed by it
 */
record Scale(int ticksPerUnit, boolean exact) {
    private static final int FINEST_EXACT = 1000;

    /** The error of a product of doubles, which must not push a whole number up to the next. */
    private static final double NOISE = 1e-6;

    /** The coarsest scale that loses nothing, or else the finest that leaves half of the engine's time spare. */
    static Scale of(Instance instance) {
        double room = Window.END_OF_TIME / (2 * span(instance));
        for (int ticks = 1; ticks <= Math.min(FINEST_EXACT, room); ticks *= 10) {
            if (losesNothing(instance, ticks)) {
                return new Scale(ticks, true);
            }
        }
        // A multiple of a thousand keeps times of three decimals exact.
        int step = room >= FINEST_EXACT ? FINEST_EXACT : 1;
        return new Scale(Math.max(1, ((int) room / step) * step), false);
    }

    int up(double time) {
        return (int) Math.ceil(time * ticksPerUnit - NOISE);
    }

    int down(double time) {
        return (int) Math.floor(time * ticksPerUnit + NOISE);
    }

    private static double span(Instance instance) {
        double span = 1;
        for (int from = 0; from < instance.nodes().size(); from++) {
            Node node = instance.nodes().get(from);
            span = Math.max(span, node.latest() + node.service());
            for (int to = 0; to < instance.nodes().size(); to++) {
                span = Math.max(span, instance.metric().between(from, to));
            }
        }
        return span;
    }

    private static boolean losesNothing(Instance instance, int ticks) {
        Scale scale = new Scale(ticks, true);
        for (int from = 0; from < instance.nodes().size(); from++) {
            Node node = instance.nodes().get(from);
            if (!scale.keeps(node.earliest()) || !scale.keeps(node.latest()) || !scale.keeps(node.service())) {
                return false;
            }
            for (int to = 0; to < instance.nodes().size(); to++) {
                if (!scale.keeps(instance.metric().between(from, to))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean keeps(double time) {
        return up(time) == down(time);
    }
}
