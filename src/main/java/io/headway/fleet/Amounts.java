package io.headway.fleet;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.headway.api.Checks;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A load or a capacity: an exact amount in each named dimension. A dimension that is not named is zero. */
public record Amounts(@JsonValue Map<String, BigDecimal> byName) {
    public static final Amounts NONE = new Amounts(Map.of());

    private static final int MOST_DIMENSIONS = 16;
    private static final double LARGEST = 1e9;
    private static final int DECIMALS = 3;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Amounts {
        Checks checks = new Checks();
        checks.atMost("", byName.keySet(), MOST_DIMENSIONS);
        byName.forEach((name, amount) -> {
            checks.id(name, name);
            checks.range(name, amount, 0, LARGEST);
            boolean exact = amount.stripTrailingZeros().scale() <= DECIMALS;
            checks.that(exact, name, amount, "has more than three decimals", "Round it, or use a smaller unit.");
        });
        checks.done();
        Map<String, BigDecimal> sorted = new TreeMap<>();
        byName.forEach((name, amount) -> sorted.put(name, shortest(amount)));
        byName = Collections.unmodifiableMap(sorted);
    }

    public static Amounts of(String name, long amount) {
        return new Amounts(Map.of(name, BigDecimal.valueOf(amount)));
    }

    public static Amounts ofThousandths(Map<String, Long> thousandths) {
        Map<String, BigDecimal> amounts = new HashMap<>();
        thousandths.forEach((name, amount) -> amounts.put(name, BigDecimal.valueOf(amount, DECIMALS)));
        return new Amounts(amounts);
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public BigDecimal get(String name) {
        return byName.getOrDefault(name, BigDecimal.ZERO);
    }

    public long thousandths(String name) {
        return get(name).movePointRight(DECIMALS).longValueExact();
    }

    public Amounts plus(Amounts other) {
        Map<String, BigDecimal> sum = new HashMap<>(byName);
        other.byName.forEach((name, amount) -> sum.merge(name, amount, BigDecimal::add));
        return new Amounts(sum);
    }

    /** One form for each number, so that 8 equals 8.0 and 20 is not written 2E+1. */
    private static BigDecimal shortest(BigDecimal amount) {
        BigDecimal stripped = amount.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
