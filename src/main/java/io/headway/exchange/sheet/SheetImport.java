package io.headway.exchange.sheet;

import io.headway.api.Refusal;
import io.headway.exchange.sheet.Remarks.Spot;
import io.headway.exchange.table.Conventions;
import io.headway.exchange.table.Csv;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.Unreadable;
import io.headway.exchange.table.WorkbookReader;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Vehicle;
import io.headway.request.Request;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads spreadsheets for one fleet, and finds all their faults. It stores nothing. */
public final class SheetImport {
    /**
     * What the user says about the files.
     *
     * @param ignored the headers of columns to skip
     */
    public record Options(
            @Nullable Kind kind, @Nullable Charset encoding, Conventions conventions, Set<String> ignored) {
        public static final Options NONE = new Options(null, null, Conventions.NONE, Set.of());
    }

    private final FleetSettings settings;
    private final Contents stored;
    private final Options options;
    private final Set<String> dimensions;
    private final Remarks remarks = new Remarks();
    private final Map<Kind, Map<String, Draft>> drafts = new EnumMap<>(Kind.class);

    /** The stored depots and vehicles are what the sheets may refer to besides their own. */
    public SheetImport(FleetSettings settings, Contents stored, Options options) {
        this.settings = settings;
        this.stored = stored;
        this.options = options;
        dimensions = stored.vehicles().stream()
                .flatMap(vehicle -> vehicle.capacity().names().stream())
                .collect(Collectors.toSet());
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Adds a workbook or a CSV file, whose name may be empty. */
    public void read(String name, byte[] bytes) {
        Consumer<Unreadable> warnings = warning -> remarks.warn(Spot.of(name), warning);
        try {
            List<Grid> grids = WorkbookReader.recognises(bytes)
                    ? WorkbookReader.read(bytes, warnings)
                    : List.of(Csv.read(name, Csv.decode(bytes, options.encoding, warnings), SheetImport::sense));
            if (grids.stream().allMatch(grid -> sense(grid) == 0)) {
                throw new Unreadable(
                        grids.stream().allMatch(grid -> grid.rows().isEmpty())
                                ? "The file is empty."
                                : "No row near the top has the headers of depots, vehicles or requests. Start from a template.");
            }
            grids.stream().filter(grid -> !grid.rows().isEmpty()).forEach(this::read);
        } catch (Unreadable fault) {
            remarks.fault(Spot.of(name), fault);
        }
    }

    /** What the files hold, without the things that have a fault. Times before {@code now} get a warning. */
    public Contents contents(Instant now) {
        Contents read = new Contents(
                bind(Kind.DEPOTS, Depot.class), bind(Kind.VEHICLES, Vehicle.class), bind(Kind.REQUESTS, Request.class));
        Set<String> depotIds = ids(Kind.DEPOTS, stored.depots().stream().map(Depot::id));
        Set<String> vehicleIds = ids(Kind.VEHICLES, stored.vehicles().stream().map(Vehicle::id));
        Plausibility plausibility = new Plausibility(stored, read, settings.timeZone(), now, remarks);
        read.depots().forEach(depot -> plausibility.check(depot, draft(Kind.DEPOTS, depot.id())));
        for (Vehicle vehicle : read.vehicles()) {
            check(draft(Kind.VEHICLES, vehicle.id()), () -> vehicle.checkAgainst(settings, depotIds));
            plausibility.check(vehicle, draft(Kind.VEHICLES, vehicle.id()));
        }
        for (Request request : read.requests()) {
            check(draft(Kind.REQUESTS, request.id()), () -> request.checkAgainst(vehicleIds));
            plausibility.check(request, draft(Kind.REQUESTS, request.id()));
        }
        return read;
    }

    /** Records that the fleet's present state refuses something that was read. */
    public void refused(Refusal refusal) {
        remarks.fault(Spot.of(""), new Unreadable(refusal.document().detail()));
    }

    private static int sense(Grid grid) {
        return Header.best(grid, null, Set.of()).stream()
                .mapToInt(header -> header.headings().size())
                .max()
                .orElse(0);
    }

    private void read(Grid grid) {
        List<Header> readings = Header.best(grid, options.kind, dimensions);
        try {
            if (readings.isEmpty() && (options.kind != null || Kind.suggestedBy(grid.name()) != null)) {
                throw new Unreadable("No row near the top has the headers of such a sheet. Start from a template.");
            }
            if (readings.isEmpty()) {
                remarks.warn(Spot.of(grid.name()), new Unreadable("This sheet has no known headers, and was skipped."));
                return;
            }
            Header header = Header.choose(readings).checked(options.ignored, remarks);
            if (header.hasId()) {
                CellReader cells = new CellReader(header, settings.timeZone(), options.conventions);
                new RowReader(header, cells, remarks).readInto(drafts(header.kind()));
            }
        } catch (Unreadable fault) {
            remarks.fault(Spot.of(grid.name()), fault);
        }
    }

    private <T> List<T> bind(Kind kind, Class<T> type) {
        return drafts(kind).values().stream()
                .flatMap(draft -> draft.bind(type, remarks).stream())
                .toList();
    }

    private void check(Draft draft, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            refusal.errors().forEach(error -> draft.report(error, remarks));
        }
    }

    private Set<String> ids(Kind kind, Stream<String> others) {
        return Stream.concat(others, drafts(kind).keySet().stream()).collect(Collectors.toSet());
    }

    private Map<String, Draft> drafts(Kind kind) {
        return drafts.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
    }

    private Draft draft(Kind kind, String id) {
        return Objects.requireNonNull(drafts(kind).get(id));
    }
}
