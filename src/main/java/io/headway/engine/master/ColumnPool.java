package io.headway.engine.master;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Tour;
import io.headway.engine.pricing.Column;
import io.headway.engine.route.Route;
import io.headway.engine.route.Rules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Real routes from every part of a run, for all threads. It keeps the cheapest order for each class and set of requests,
 * and when it is full drops the routes that have gone longest without being found again or being useful.
 */
public final class ColumnPool {
    private static final long MEMORY = 48_000_000;
    private static final int BYTES_OF_A_COLUMN = 140;
    private static final int BYTES_OF_A_STOP = 6;

    private final Problem problem;
    private final long memory;
    private final int[] vehicleOfClass;

    /** Least recently used first. Two sets that shared a key would only cost the pool a column. */
    private final Map<Long, Column> columns = new LinkedHashMap<>(1024, 0.75f, true);

    private long bytes;

    public ColumnPool(Rules rules) {
        this(rules, Math.min(MEMORY, Runtime.getRuntime().maxMemory() / 20));
    }

    ColumnPool(Rules rules, long memory) {
        problem = rules.problem();
        this.memory = memory;
        vehicleOfClass = new int[problem.classes()];
        for (int v = problem.vehicles().size() - 1; v >= 0; v--) {
            vehicleOfClass[problem.classOf(v)] = v;
        }
    }

    public void add(Route route) {
        int vehicleClass = problem.classOf(route.vehicle());
        long key = Column.fingerprint(-2L - vehicleClass);
        for (int position = 0; position < route.size(); position++) {
            key += Column.fingerprint(route.stop(position));
        }
        synchronized (this) {
            if (route.size() > 0 && isBeatenBy(key, route.cost())) {
                store(key, new Column(problem, vehicleClass, route.tour().stops(), route.cost(), true));
            }
        }
    }

    /** Adds the real ones among these, or marks them as useful if they are here already. */
    public synchronized void addAll(Collection<Column> found) {
        for (Column column : found) {
            long key = key(column);
            if (column.isReal() && isBeatenBy(key, column.cost())) {
                store(key, column);
            }
        }
    }

    /** Names a column's class and set of stops. */
    public static long key(Column column) {
        long key = Column.fingerprint(-2L - column.vehicleClass());
        for (int stop : column.stops()) {
            key += Column.fingerprint(stop);
        }
        return key;
    }

    private boolean isBeatenBy(long key, double cost) {
        Column known = columns.get(key);
        return known == null || cost < known.cost() - 1e-9;
    }

    private void store(long key, Column column) {
        bytes += columns.put(key, column) == null ? bytesOf(column) : 0;
        for (Iterator<Column> stalest = columns.values().iterator(); bytes > memory; ) {
            bytes -= bytesOf(stalest.next());
            stalest.remove();
        }
    }

    private static long bytesOf(Column column) {
        return BYTES_OF_A_COLUMN + (long) BYTES_OF_A_STOP * column.stops().length;
    }

    public synchronized int size() {
        return columns.size();
    }

    /** A copy of the pool, stalest first. */
    public synchronized List<Column> columns() {
        return new ArrayList<>(columns.values());
    }

    /** The same, but only so many of the freshest. */
    public List<Column> newest(int count) {
        List<Column> all = columns();
        return all.subList(Math.max(0, all.size() - count), all.size());
    }

    /** The routes most recently found or used by a master, each on the first vehicle of its class. */
    public List<Tour> best(int count) {
        List<Column> all = columns();
        List<Tour> tours = new ArrayList<>();
        for (int c = all.size() - 1; c >= 0 && tours.size() < count; c--) {
            tours.add(all.get(c).on(vehicleOfClass[all.get(c).vehicleClass()]));
        }
        return tours;
    }
}
