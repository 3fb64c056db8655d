package io.headway.exchange.sheet;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a sheet lists, in the order in which they are stored. */
public enum Kind {
    @JsonProperty("depots")
    DEPOTS("depot|warehouse|hub"),
    @JsonProperty("vehicles")
    VEHICLES("vehicle|truck|lorr"),
    @JsonProperty("requests")
    REQUESTS("request|order|shipment|job|deliver");

    private final Pattern inName;

    Kind(String words) {
        inName = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The one kind that the name of a sheet or file suggests. */
    static @Nullable Kind suggestedBy(String name) {
        List<Kind> kinds = Arrays.stream(values())
                .filter(kind -> kind.inName.matcher(name).find())
                .toList();
        return kinds.size() == 1 ? kinds.get(0) : null;
    }
}
