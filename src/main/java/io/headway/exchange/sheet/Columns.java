package io.headway.exchange.sheet;

import static io.headway.exchange.sheet.Column.Format.AMOUNT;
import static io.headway.exchange.sheet.Column.Format.DAY;
import static io.headway.exchange.sheet.Column.Format.DURATION;
import static io.headway.exchange.sheet.Column.Format.FLAG;
import static io.headway.exchange.sheet.Column.Format.FRACTION;
import static io.headway.exchange.sheet.Column.Format.FROM;
import static io.headway.exchange.sheet.Column.Format.JSON;
import static io.headway.exchange.sheet.Column.Format.NAME;
import static io.headway.exchange.sheet.Column.Format.NAMES;
import static io.headway.exchange.sheet.Column.Format.NUMBER;
import static io.headway.exchange.sheet.Column.Format.UNTIL;
import static io.headway.exchange.sheet.Column.Format.WHOLE;
import static io.headway.exchange.sheet.Column.Format.WORD;

import java.util.List;
import java.util.stream.Stream;

/** The columns of each kind of sheet, in the order in which they are written. */
final class Columns {
    private static final String ID = "(?:id|no|nr|number|code|ref|reference)";
    private static final String LAT = "(?:location)?(?:lat|latitude)";
    private static final String LON = "(?:location)?(?:lon|lng|long|longitude)";
    private static final String WINDOW = "(?:time)?(?:window|tw)?";
    private static final String OPENS = "(?:from|start|earliest|open|opens|ready|after)(?:time)?";
    private static final String CLOSES = "(?:until|to|till|end|latest|close|closes|due|deadline|before)(?:time)?";
    private static final String PICKUP = "(?:pickup|pu|collection|origin|loading)";
    private static final String DELIVERY = "(?:delivery|drop|dropoff|destination|dest|unloading)?";
    private static final String SHIFT = "(?:shift|available)";
    private static final String COST = "(?:costs?|price|rate)?";

    private static final Column DATE = Column.of("date", "date", DAY, "date|day");

    private static final List<Column> DEPOTS = List.of(
            Column.of("depot id", "id", NAME, "(?:depot|warehouse|hub)(?:" + ID + "|name)?|" + ID),
            Column.of("lat", "location.lat", FRACTION, "(?:depot)?" + LAT),
            Column.of("lon", "location.lon", FRACTION, "(?:depot)?" + LON),
            Column.of("sleeping", "sleeping", FLAG, "sleeping|sleep|overnight"),
            Column.of("max routes", "maxRoutes", WHOLE, "max(?:imum)?routes"));

    private static final List<Column> VEHICLES = List.of(
            Column.of(
                    "vehicle id", "id", NAME, "(?:vehicle|truck|lorry)(?:" + ID + "|name)?|(?:licen[cs]e)?plate|" + ID),
            Column.of("depot", "depot", NAME, "(?:home|start)?depot(?:id)?|base"),
            Column.of("depots", "depots", NAMES, "depots|depotchoices?"),
            Column.of("home lat", "home.lat", FRACTION, "(?:home|start)?" + LAT),
            Column.of("home lon", "home.lon", FRACTION, "(?:home|start)?" + LON),
            Column.of("end depot", "end.depot", NAME, "enddepot"),
            Column.of("end lat", "end.location.lat", FRACTION, "end" + LAT),
            Column.of("end lon", "end.location.lon", FRACTION, "end" + LON),
            Column.of("open end", "openEnd", FLAG, "openend"),
            Column.of("capacity", "capacity.#", AMOUNT, "capacity|cap|payload"),
            Column.of("features", "features", NAMES, "features?|skills?|equipment"),
            DATE,
            Column.of("shift from", "shifts.#.from", FROM, SHIFT + "?" + OPENS),
            Column.of("shift until", "shifts.#.until", UNTIL, SHIFT + "?" + CLOSES),
            Column.of("speed factor", "speedFactor", FRACTION, "speedfactor"),
            Column.of("profile", "profile", NAME, "(?:travel|routing)?profile"),
            Column.of("fixed cost", "costs.fixed", NUMBER, "fixed(?:costs?)?|costs?fixed"),
            Column.of("cost per km", "costs.perKm", NUMBER, COST + "perkm|km(?:cost|rate)|costkm"),
            Column.of("min km per day", "costs.minKmPerDay", NUMBER, COST + "min(?:imum)?km(?:per)?day|guaranteedkm"),
            Column.of("cost per night away", "costs.nightAway", NUMBER, COST + "(?:per)?nightaway"),
            Column.of("cost per hour", "costs.perHour", NUMBER, COST + "perhour|hourly(?:cost|rate)"),
            Column.of("hiring", "hiring", WORD, "hiring|hire|contract"),
            Column.of("work rules", "workRules", JSON, "workrules"));

    private static final List<Column> REQUESTS = Stream.of(
                    List.of(
                            Column.of("request id", "id", NAME, "(?:request|order|shipment|job)" + ID + "?|" + ID),
                            DATE),
                    task("pickup", "pickup", PICKUP, "from"),
                    task("delivery", "deliveries.*", DELIVERY, "to"),
                    List.of(
                            Column.of("load", "deliveries.*.load.#", AMOUNT, "load|demand|quantity|qty|amount"),
                            Column.of(
                                    "requires",
                                    "requires",
                                    NAMES,
                                    "requires|requirements?|(?:required)?(?:features?|skills?)"),
                            Column.of("priority", "priority", WHOLE, "priority|prio"),
                            Column.of("penalty", "penalty", NUMBER, "penalty"),
                            Column.of("pinned to", "pinnedTo", NAME, "pinned(?:to)?(?:vehicle|truck)?"),
                            Column.of("max ride minutes", "maxRide", DURATION, "max(?:imum)?ride(?:time)?")))
            .flatMap(List::stream)
            .toList();

    private Columns() {}

    static List<Column> of(Kind kind) {
        return switch (kind) {
            case DEPOTS -> DEPOTS;
            case VEHICLES -> VEHICLES;
            case REQUESTS -> REQUESTS;
        };
    }

    private static List<Column> task(String label, String path, String prefix, String direction) {
        String place = "(?:" + prefix + "|" + direction + ")";
        String preferred = path + ".preferred.";
        return List.of(
                Column.of(label + " lat", path + ".location.lat", FRACTION, place + LAT),
                Column.of(label + " lon", path + ".location.lon", FRACTION, place + LON),
                Column.of(label + " from", path + ".windows.#.from", FROM, prefix + WINDOW + OPENS),
                Column.of(label + " until", path + ".windows.#.until", UNTIL, prefix + WINDOW + CLOSES),
                Column.of(
                        label + " service minutes",
                        path + ".serviceTime",
                        DURATION,
                        prefix + "(?:service(?:time|duration)?|duration)"),
                Column.of(label + " setup minutes", path + ".setupTime", DURATION, prefix + "setup(?:time|duration)?"),
                Column.of(label + " preferred from", preferred + "from", FROM, prefix + "preferred" + OPENS),
                Column.of(label + " preferred until", preferred + "until", UNTIL, prefix + "preferred" + CLOSES),
                Column.of(
                        label + " early per hour",
                        preferred + "earlyPerHour",
                        NUMBER,
                        prefix + "(?:preferred)?earlyperhour"),
                Column.of(
                        label + " late per hour",
                        preferred + "latePerHour",
                        NUMBER,
                        prefix + "(?:preferred)?lateperhour"));
    }
}
