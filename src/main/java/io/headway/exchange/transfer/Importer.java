package io.headway.exchange.transfer;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Refusal;
import io.headway.exchange.sheet.Contents;
import io.headway.exchange.sheet.Remarks.Remark;
import io.headway.exchange.sheet.SheetImport;
import io.headway.fleet.Depot;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleet;
import io.headway.fleet.Fleets;
import io.headway.fleet.SaveCounts;
import io.headway.fleet.Vehicle;
import io.headway.fleet.Vehicles;
import io.headway.request.Request;
import io.headway.request.Requests;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores a spreadsheet whole or not at all. A dry run is the same import, rolled back. */
@Service
class Importer {
    /** What an import did, or would do. Only a dry run lists the things themselves. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ImportReport(
            boolean stored,
            @Nullable List<Depot> depots,
            @Nullable List<Vehicle> vehicles,
            @Nullable List<Request> requests,
            ImportCounts counts,
            List<Remark> faults,
            List<Remark> warnings) {}

    /** All are zero if there are faults. */
    record ImportCounts(SaveCounts depots, SaveCounts vehicles, SaveCounts requests) {}

    private static final SaveCounts NOTHING = new SaveCounts(0, 0, 0);

    private final Fleets fleets;
    private final Depots depots;
    private final Vehicles vehicles;
    private final Requests requests;
    private final TransactionTemplate transactions;

    Importer(Fleets fleets, Depots depots, Vehicles vehicles, Requests requests, TransactionTemplate transactions) {
        this.fleets = fleets;
        this.depots = depots;
        this.vehicles = vehicles;
        this.requests = requests;
        this.transactions = transactions;
    }

    ImportReport run(String fleetId, byte[] file, SheetImport.Options options, boolean dryRun) {
        Fleet fleet = fleets.get(fleetId);
        Contents stored = new Contents(depots.all(fleetId), vehicles.all(fleetId), List.of());
        SheetImport sheets = new SheetImport(fleet.settings(), stored, options);
        sheets.read("", file);
        Contents read = sheets.contents(fleet.now());
        List<Remark> warnings = sheets.remarks().warnings();
        if (!dryRun) {
            sheets.remarks().requireNoFault();
            return new ImportReport(true, null, null, null, save(fleetId, read, false), List.of(), warnings);
        }
        ImportCounts counts = new ImportCounts(NOTHING, NOTHING, NOTHING);
        try {
            counts = sheets.remarks().faults().isEmpty() ? save(fleetId, read, true) : counts;
        } catch (Refusal refusal) {
            sheets.refused(refusal);
        }
        List<Remark> faults = sheets.remarks().faults();
        return new ImportReport(false, read.depots(), read.vehicles(), read.requests(), counts, faults, warnings);
    }

    private ImportCounts save(String fleetId, Contents read, boolean rollBack) {
        return Objects.requireNonNull(transactions.execute(transaction -> {
            ImportCounts counts = new ImportCounts(
                    read.depots().isEmpty() ? NOTHING : depots.saveAll(fleetId, read.depots()),
                    read.vehicles().isEmpty() ? NOTHING : vehicles.saveAll(fleetId, read.vehicles()),
                    read.requests().isEmpty() ? NOTHING : requests.saveAll(fleetId, read.requests()));
            if (rollBack) {
                transaction.setRollbackOnly();
            }
            return counts;
        }));
    }
}
