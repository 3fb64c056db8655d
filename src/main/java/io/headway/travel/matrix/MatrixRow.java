package io.headway.travel.matrix;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.headway.api.Refusal;
import io.headway.engine.model.Travel;
import io.headway.travel.LegTable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The legs from one location. In JSON they are numbers, which are rounded up, or null where there is no road. */
public final class MatrixRow {
    private final int[] legs;

    MatrixRow(int[] legs) {
        this.legs = legs;
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static MatrixRow fromJson(JsonNode row) {
        if (!row.isArray()) {
            throw Refusal.invalid("", null, "is not a row", "Give a list of numbers in [ ].");
        }
        int[] legs = new int[row.size()];
        for (int to = 0; to < legs.length; to++) {
            JsonNode leg = row.get(to);
            double value = leg.isNumber() ? leg.numberValue().doubleValue() : Double.NaN;
            if (!leg.isNull() && !(value >= 0 && value <= LegTable.LONGEST_LEG)) {
                String mend = "Give a number from 0 to " + LegTable.LONGEST_LEG + ", or null for no road.";
                throw Refusal.invalid("[" + to + "]", leg.toString(), "is not a leg", mend);
            }
            legs[to] = leg.isNull() ? Travel.NO_ROAD : (int) Math.ceil(value);
        }
        return new MatrixRow(legs);
    }

    @JsonValue
    List<@Nullable Integer> toJson() {
        @Nullable Integer[] values = new Integer[legs.length];
        for (int to = 0; to < legs.length; to++) {
            values[to] = legs[to] == Travel.NO_ROAD ? null : legs[to];
        }
        return Arrays.asList(values);
    }

    int size() {
        return legs.length;
    }

    int get(int to) {
        return legs[to];
    }

    int[] legs() {
        return legs;
    }
}
