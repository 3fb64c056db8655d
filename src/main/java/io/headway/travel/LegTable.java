package io.headway.travel;

import io.headway.engine.model.Matrix;
import io.headway.engine.model.Travel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The legs between some places, as far as they are known yet, and what there is to say of them. */
public final class LegTable {
    /** A longer leg, in seconds or in metres, is no road, so that no sum of legs overflows. */
    public static final int LONGEST_LEG = 100_000_000;

    private static final int UNKNOWN = -1;

    private final List<Location> places;
    private final int[][] seconds;
    private final int[][] metres;
    private final List<String> warnings = new ArrayList<>();

    public LegTable(List<Location> places) {
        this.places = List.copyOf(places);
        seconds = new int[places.size()][places.size()];
        metres = new int[places.size()][places.size()];
        for (int from = 0; from < seconds.length; from++) {
            Arrays.fill(seconds[from], UNKNOWN);
            seconds[from][from] = 0;
        }
    }

    public List<Location> places() {
        return places;
    }

    public int size() {
        return places.size();
    }

    public boolean knows(int from, int to) {
        return seconds[from][to] != UNKNOWN;
    }

    public int seconds(int from, int to) {
        return seconds[from][to];
    }

    public int metres(int from, int to) {
        return metres[from][to];
    }

    public void put(int from, int to, int legSeconds, int legMetres) {
        boolean open = legSeconds <= LONGEST_LEG && legMetres <= LONGEST_LEG;
        if (from != to) {
            seconds[from][to] = open ? legSeconds : Travel.NO_ROAD;
            metres[from][to] = open ? legMetres : Travel.NO_ROAD;
        }
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Fills the gaps, and says how many there were. */
    long estimateTheRest(GreatCircle estimates) {
        long estimated = 0;
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < size(); to++) {
                if (!knows(from, to)) {
                    put(from, to, estimates.seconds(from, to), estimates.metres(from, to));
                    estimated++;
                }
            }
        }
        return estimated;
    }

    /** Every leg must be known. */
    public Travel travel() {
        return Travel.of(Matrix.of(size(), this::seconds), Matrix.of(size(), this::metres));
    }
}
