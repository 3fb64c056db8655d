package io.headway.travel.osrm;

import io.headway.engine.model.Travel;
import io.headway.travel.LegTable;
import io.headway.travel.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Asks a server for the legs that a table lacks, in blocks under its limit. */
final class Survey {
    /** Stands for the distance to the nearest road of a place for which OSRM finds none. */
    static final int OFF_THE_MAP = Integer.MAX_VALUE;

    private static final int FAR_FROM_ROAD_METRES = 1_000;
    private static final int PLACES_NAMED = 5;

    private final OsrmClient client;
    private final LegTable table;
    private final int[] snappedMetres;
    private final BitSet[] measured;
    private final BitSet probed = new BitSet();
    private int limit;

    Survey(OsrmClient client, LegTable table) {
        this.client = client;
        this.table = table;
        limit = client.maxTableSize();
        snappedMetres = new int[table.size()];
        measured = new BitSet[table.size()];
        Arrays.setAll(measured, from -> new BitSet());
    }

    LegTable table() {
        return table;
    }

    /** The places to which the server has just measured a leg from this one. */
    int[] measuredFrom(int from) {
        return measured[from].stream().toArray();
    }

    int snappedMetres(int place) {
        return snappedMetres[place];
    }

    void snapped(int place, int metres) {
        snappedMetres[place] = metres;
    }

    void run() {
        List<Integer> all = IntStream.range(0, table.size()).boxed().toList();
        BitSet isNew = newPlaces();
        List<Integer> fresh = all.stream().filter(isNew::get).toList();
        askInBlocks(fresh, all);
        askInBlocks(all.stream().filter(place -> !isNew.get(place)).toList(), fresh);
    }

    void warnOfFarPlaces() {
        int[] far = IntStream.range(0, table.size())
                .filter(place -> snappedMetres[place] > FAR_FROM_ROAD_METRES)
                .toArray();
        for (int place : Arrays.copyOf(far, Math.min(far.length, PLACES_NAMED))) {
            Location at = table.places().get(place);
            String how = snappedMetres[place] == OFF_THE_MAP
                    ? "is near no road that OSRM knows"
                    : "is " + snappedMetres[place] + " m from the road to which OSRM moved it";
            table.warn("The place at latitude " + at.lat() + ", longitude " + at.lon() + " " + how + ".");
        }
        if (far.length > PLACES_NAMED) {
            table.warn((far.length - PLACES_NAMED) + " more places are far from any road that OSRM knows.");
        }
    }

    /** A few places that every unknown leg touches: those that lack the most, until no leg is left. */
    private BitSet newPlaces() {
        long[] gaps = new long[table.size()];
        Arrays.setAll(
                gaps,
                a -> IntStream.range(0, gaps.length).filter(b -> hasGap(a, b)).count());
        BitSet chosen = new BitSet();
        IntStream.range(0, gaps.length)
                .filter(place -> gaps[place] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(place -> -gaps[place]))
                .forEachOrdered(a ->
                        chosen.set(a, IntStream.range(0, gaps.length).anyMatch(b -> !chosen.get(b) && hasGap(a, b))));
        return chosen;
    }

    private boolean hasGap(int a, int b) {
        return !table.knows(a, b) || !table.knows(b, a);
    }

    /** Sources and destinations together stay under the limit, which satisfies both ways in which servers count. */
    private void askInBlocks(List<Integer> sources, List<Integer> destinations) {
        int rows = Math.min(sources.size(), Math.max(limit / 2, limit - destinations.size()));
        int columns = limit - rows;
        for (int s = 0; s < sources.size(); s += rows) {
            for (int d = 0; d < destinations.size(); d += columns) {
                ask(
                        sources.subList(s, Math.min(sources.size(), s + rows)),
                        destinations.subList(d, Math.min(destinations.size(), d + columns)));
            }
        }
    }

    private void ask(List<Integer> someSources, List<Integer> someDestinations) {
        List<Integer> sources = someSources.stream()
                .filter(from -> someDestinations.stream().anyMatch(to -> !table.knows(from, to)))
                .toList();
        List<Integer> destinations = someDestinations.stream()
                .filter(to -> sources.stream().anyMatch(from -> !table.knows(from, to)))
                .toList();
        if (sources.isEmpty()) {
            return;
        }
        if (sources.size() + destinations.size() > limit) {
            askInBlocks(sources, destinations);
            return;
        }
        List<Integer> places = Stream.concat(sources.stream(), destinations.stream())
                .distinct()
                .toList();
        JsonNode answer = client.call(
                "table",
                places.stream().map(table.places()::get).toList(),
                "annotations=duration,distance&generate_hints=false&sources=" + indices(sources, places)
                        + "&destinations=" + indices(destinations, places));
        String code = OsrmClient.code(answer);
        if (code.equals("Ok")) {
            take(answer, sources, destinations);
        } else if (code.equals("NoTable")) {
            sources.forEach(from -> destinations.forEach(to -> put(from, to, Travel.NO_ROAD, Travel.NO_ROAD)));
        } else if (code.equals("TooBig") && places.size() > 2) {
            limit = Math.max(2, (sources.size() + destinations.size()) / 2);
            ask(sources, destinations);
        } else if (code.equals("NoSegment") && closePlacesOffTheMap(places)) {
            ask(sources, destinations);
        } else {
            throw client.refusal(answer);
        }
    }

    private static String indices(List<Integer> some, List<Integer> places) {
        return some.stream().map(place -> String.valueOf(places.indexOf(place))).collect(Collectors.joining(";"));
    }

    private void take(JsonNode answer, List<Integer> sources, List<Integer> destinations) {
        List<int[]> legs = new ArrayList<>();
        for (int s = 0; s < sources.size(); s++) {
            for (int d = 0; d < destinations.size(); d++) {
                int seconds = value(answer.path("durations").path(s).path(d));
                int metres = value(answer.path("distances").path(s).path(d));
                legs.add(new int[] {sources.get(s), destinations.get(d), seconds, metres});
            }
            JsonNode source = answer.path("sources").path(s);
            snappedMetres[sources.get(s)] =
                    (int) Math.max(0, source.path("distance").doubleValue(0));
        }
        // An answer with a hole in it is not trusted for its other legs either.
        legs.forEach(leg -> put(leg[0], leg[1], leg[2], leg[3]));
    }

    /** Between two points of one road segment, OSRM can give a small negative value. */
    private int value(JsonNode entry) {
        if (!entry.isNull() && !entry.isNumber()) {
            throw client.failure("gave a table that lacks durations or distances");
        }
        return entry.isNull()
                ? Travel.NO_ROAD
                : (int) Math.ceil(Math.max(0, entry.numberValue().doubleValue()));
    }

    /** One such place spoils a whole table, and the error does not say reliably which it is. */
    private boolean closePlacesOffTheMap(List<Integer> places) {
        boolean found = false;
        for (int place : places) {
            if (probed.get(place)) {
                continue;
            }
            probed.set(place);
            JsonNode nearest = client.call("nearest", List.of(table.places().get(place)), "generate_hints=false");
            if (OsrmClient.code(nearest).equals("NoSegment")) {
                found = true;
                snappedMetres[place] = OFF_THE_MAP;
                for (int other = 0; other < table.size(); other++) {
                    put(place, other, Travel.NO_ROAD, Travel.NO_ROAD);
                    put(other, place, Travel.NO_ROAD, Travel.NO_ROAD);
                }
            }
        }
        return found;
    }

    private void put(int from, int to, int seconds, int metres) {
        if (!table.knows(from, to)) {
            table.put(from, to, seconds, metres);
            measured[from].set(to);
        }
    }
}
