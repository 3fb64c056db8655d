package io.headway.exchange.vroom;

import io.headway.engine.model.Limits;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Window;
import io.headway.exchange.vroom.Input.Span;
import io.headway.exchange.vroom.Input.Timing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Turns VROOM's times into the engine's. VROOM scales a leg by the speed factor in hundredths of a second; a tick is
 * the largest unit in which that stays exact.
 *
 * @param origin the second that is the engine's time zero
 */
record Clock(long origin, int ticksPerSecond) {
    static final int PER_SECOND = 100;

    static Clock of(Input input) {
        BigInteger unit = BigInteger.valueOf(PER_SECOND);
        List<Span> spans = new ArrayList<>();
        for (Input.Truck truck : input.trucks()) {
            unit = unit.gcd(BigInteger.valueOf(truck.driving().pace()));
            spans.add(truck.shift().hours());
            truck.shift().pauses().forEach(pause -> spans.addAll(pause.timing().windows()));
        }
        input.tasks().forEach(task -> spans.addAll(task.timing().windows()));
        int ticks = PER_SECOND / unit.intValue();
        long firstShift = input.trucks().stream()
                .mapToLong(truck -> truck.shift().hours().from())
                .min()
                .orElse(0);
        // With timestamps, a vehicle that has no hours is free from 1970. It gets a quarter of the engine's time before
        // the first moment that matters.
        long firstEdge = spans.stream()
                .flatMapToLong(span -> LongStream.of(span.from(), span.until()))
                .filter(edge -> edge > 0 && edge < Integer.MAX_VALUE)
                .min()
                .orElse(0);
        return new Clock(Math.max(firstShift, firstEdge - Window.END_OF_TIME / 4 / ticks), ticks);
    }

    Window window(Span span) {
        long open = (span.from() - origin) * ticksPerSecond;
        if (open > Window.END_OF_TIME) {
            throw pastTheLimit("A window opens at " + span.from() + ", long after the first");
        }
        return new Window(clamped(open), clamped((span.until() - origin) * ticksPerSecond));
    }

    /** Of the windows that close before any vehicle starts only the last is kept, since one is enough to be late for. */
    List<Window> windows(Timing timing) {
        List<Span> spans = timing.windows();
        int first = 0;
        while (first < spans.size() - 1 && spans.get(first).until() < origin) {
            first++;
        }
        return spans.stream().skip(first).map(this::window).toList();
    }

    int duration(long seconds) {
        if (seconds * ticksPerSecond > Window.END_OF_TIME / 4) {
            throw pastTheLimit("A setup or service takes " + seconds + " seconds");
        }
        return (int) (seconds * ticksPerSecond);
    }

    int limit(long seconds) {
        return (int) Math.min(Limits.NO_LIMIT, seconds * ticksPerSecond);
    }

    int leg(int seconds, int pace) {
        long ticks = (long) seconds * pace * ticksPerSecond / PER_SECOND;
        return seconds == Travel.NO_ROAD || ticks > Window.END_OF_TIME ? Travel.NO_ROAD : (int) ticks;
    }

    private static int clamped(long ticks) {
        return (int) Math.max(-Window.END_OF_TIME, Math.min(Window.END_OF_TIME, ticks));
    }

    private VroomException pastTheLimit(String what) {
        long days = Window.END_OF_TIME / 4 / ticksPerSecond / 86_400;
        return VroomException.input(what + ", which is past Headway's limit of " + days
                + " days for this problem. Do not mix relative times with timestamps.");
    }
}
