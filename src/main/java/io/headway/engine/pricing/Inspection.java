package io.headway.engine.pricing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Prices a list of columns by looking at each. It is exact if the list holds every route that matters. */
public final class Inspection implements Pricer, ExactPricer {
    /** Columns that overlap much would all answer the same mispriced request. */
    private static final int COLUMNS_FOR_A_REQUEST = 12;

    private record Priced(Column column, double reducedCost) {}

    private final List<Column> columns;
    private final int requests;
    private final int classes;

    public Inspection(List<Column> columns, int requests, int classes) {
        this.columns = columns;
        this.requests = requests;
        this.classes = classes;
    }

    @Override
    public List<Column> price(Prices prices, List<Column> used) {
        return spread(below(prices, -TOLERANCE));
    }

    @Override
    public Optional<Round> priceExactly(Prices prices) {
        List<Priced> negative = below(prices, 0);
        List<Double> least = new ArrayList<>(Collections.nCopies(classes, 0.0));
        for (Priced priced : negative) {
            int vehicleClass = priced.column().vehicleClass();
            least.set(vehicleClass, Math.min(least.get(vehicleClass), priced.reducedCost()));
        }
        return Optional.of(new Round(spread(negative), least));
    }

    /** The columns whose reduced cost is under the ceiling, cheapest first. */
    public List<Column> cheaperThan(Prices prices, double ceiling) {
        return below(prices, ceiling).stream().map(Priced::column).toList();
    }

    private List<Priced> below(Prices prices, double ceiling) {
        List<Priced> found = new ArrayList<>();
        for (Column column : columns) {
            double reducedCost = prices.reducedCost(column, ceiling);
            if (reducedCost < ceiling) {
                found.add(new Priced(column, reducedCost));
            }
        }
        found.sort(Comparator.comparingDouble(Priced::reducedCost));
        return found;
    }

    /** The cheapest columns that together make a few nearly disjoint sets. */
    private List<Column> spread(List<Priced> sorted) {
        int[] taken = new int[requests];
        List<Column> chosen = new ArrayList<>();
        for (Priced priced : sorted) {
            int[] served = priced.column().requests();
            int crowding = 0;
            for (int request : served) {
                crowding += taken[request];
            }
            if (2 * crowding < COLUMNS_FOR_A_REQUEST * served.length) {
                chosen.add(priced.column());
                for (int request : served) {
                    taken[request]++;
                }
            }
        }
        return chosen;
    }
}
