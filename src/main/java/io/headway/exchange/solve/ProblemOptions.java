package io.headway.exchange.solve;

import io.headway.api.Json;
import io.headway.api.TimeFormats;
import io.headway.exchange.sheet.Contents;
import io.headway.exchange.sheet.Kind;
import io.headway.exchange.sheet.SheetImport;
import io.headway.exchange.table.Conventions;
import io.headway.fleet.FleetSettings;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a Headway problem and its spreadsheets. */
final class ProblemOptions {
    @Option(
            names = "--now",
            paramLabel = "INSTANT",
            description = "When to plan from. Default: the file's, or the present.")
    private @Nullable String now;

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "The fleet's. Default: the file's, or UTC.")
    private @Nullable ZoneId zone;

    @Option(names = "--kind", description = "What a sheet lists: depots, vehicles or requests.")
    private @Nullable String kind;

    @Option(names = "--encoding", description = "Of CSV files, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(names = "--decimal", description = "The separator in 1.250: point or comma.")
    private @Nullable String decimal;

    @Option(
            names = {"--date-order", "--dateOrder"},
            paramLabel = "ORDER",
            description = "In 03/04: dmy or mdy.")
    private @Nullable String dateOrder;

    @Option(
            names = {"--repeated-hour", "--repeatedHour"},
            paramLabel = "WHICH",
            description = "When the clocks go back: first or second.")
    private @Nullable String repeatedHour;

    @Option(names = "--date", description = "The day of times that have none.")
    private @Nullable LocalDate date;

    @Option(names = "--ignore", split = ",", paramLabel = "COLUMN", description = "Columns to skip.")
    private Set<String> ignored = new HashSet<>();

    /** A fleet as the document and the sheets, by file name, describe it together. */
    ProblemFile assemble(ProblemFile document, Map<String, byte[]> sheets, ConsoleProgress console) {
        FleetSettings fleet = zone == null
                ? document.fleet()
                : Json.patch(document.fleet(), Json.write(Map.of("timeZone", zone.getId())));
        Instant time =
                now != null ? TimeFormats.instant(now) : Objects.requireNonNullElseGet(document.now(), Instant::now);
        Conventions conventions = new Conventions(
                choice(decimal, Conventions.Decimal.class),
                choice(dateOrder, Conventions.DateOrder.class),
                choice(repeatedHour, Conventions.RepeatedHour.class),
                date);
        SheetImport reader = new SheetImport(
                fleet,
                new Contents(document.depots(), document.vehicles(), List.of()),
                new SheetImport.Options(choice(kind, Kind.class), encoding, conventions, ignored));
        sheets.forEach(reader::read);
        Contents read = reader.contents(time);
        reader.remarks().warnings().forEach(warning -> console.note("Warning: " + warning.toLine()));
        reader.remarks().requireNoFault();
        ProblemFile whole = document.completed(fleet, time, read);
        whole.check();
        return whole;
    }

    /** Choices are spelled as in the API. */
    private static <T> @Nullable T choice(@Nullable String word, Class<T> type) {
        return word == null ? null : Json.bind(Json.mapper().stringNode(word), type);
    }
}
