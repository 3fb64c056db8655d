package io.headway.exchange.vroom;

import io.headway.travel.Location;
import java.util.List;

/** Google's encoded polyline, at five decimals. */
final class Polyline {
    private static final int CHUNK_BITS = 5;
    private static final int MORE = 1 << CHUNK_BITS;
    private static final int FIRST_CHARACTER = '?';

    private Polyline() {}

    static String encode(List<Location> points) {
        StringBuilder text = new StringBuilder();
        long[] previous = new long[2];
        for (Location point : points) {
            long[] current = {Math.round(point.lat() * 1e5), Math.round(point.lon() * 1e5)};
            append(text, current[0] - previous[0]);
            append(text, current[1] - previous[1]);
            previous = current;
        }
        return text.toString();
    }

    private static void append(StringBuilder text, long step) {
        long rest = step < 0 ? ~(step << 1) : step << 1;
        for (; rest >= MORE; rest >>= CHUNK_BITS) {
            text.append((char) (FIRST_CHARACTER + MORE + rest % MORE));
        }
        text.append((char) (FIRST_CHARACTER + rest));
    }
}
