package io.headway.exchange.transfer;

import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.exchange.sheet.Contents;
import io.headway.exchange.sheet.Kind;
import io.headway.exchange.sheet.SheetExport;
import io.headway.exchange.sheet.SheetImport;
import io.headway.exchange.table.Conventions;
import io.headway.exchange.table.Grid;
import io.headway.exchange.transfer.Importer.ImportReport;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicles;
import io.headway.request.Requests;
import io.headway.request.StoredRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Imports and exports depots, vehicles and requests. */
@RestController
@Tag(name = "Files")
class SheetController {
    private static final int LARGEST_MEGABYTES = 20;

    /** The options that settle what a file leaves open. */
    record ImportQuery(
            @Nullable Kind kind,
            @Nullable String encoding,
            Conventions.@Nullable Decimal decimal,
            Conventions.@Nullable DateOrder dateOrder,
            Conventions.@Nullable RepeatedHour repeatedHour,
            @Nullable LocalDate date,
            @Nullable List<String> ignore) {

        SheetImport.Options toOptions() {
            Conventions conventions = new Conventions(decimal, dateOrder, repeatedHour, date);
            return new SheetImport.Options(
                    kind, charset(), conventions, ignore == null ? Set.of() : Set.copyOf(ignore));
        }

        private @Nullable Charset charset() {
            try {
                return encoding == null ? null : Charset.forName(encoding);
            } catch (IllegalArgumentException e) {
                throw Refusal.invalid(
                        "encoding", encoding, "is not a known encoding", "Give one such as windows-1250.");
            }
        }
    }

    private final Importer importer;
    private final Fleets fleets;
    private final Depots depots;
    private final Vehicles vehicles;
    private final Requests requests;

    SheetController(Importer importer, Fleets fleets, Depots depots, Vehicles vehicles, Requests requests) {
        this.importer = importer;
        this.fleets = fleets;
        this.depots = depots;
        this.vehicles = vehicles;
        this.requests = requests;
    }

    @Operation(summary = "Import depots, vehicles or requests from CSV or a workbook, all or none")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/octet-stream",
                            schema = @Schema(type = "string", format = "binary")))
    @PostMapping(Exchanges.FLEET + "/imports")
    ImportReport importSheets(
            @PathVariable String fleet,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @ParameterObject ImportQuery query,
            HttpServletRequest request)
            throws IOException {
        String type = String.valueOf(request.getContentType());
        if (type.startsWith("multipart/") || type.startsWith("application/x-www-form-urlencoded")) {
            throw new Refusal(
                    415, "Unsupported media type", "Send the file itself as the body, as application/octet-stream.");
        }
        byte[] file = request.getInputStream().readNBytes((LARGEST_MEGABYTES << 20) + 1);
        if (file.length > LARGEST_MEGABYTES << 20) {
            throw Refusal.tooLarge("The file is past the limit of " + LARGEST_MEGABYTES + " MB. Split it.");
        }
        return importer.run(fleet, file, query.toOptions(), dryRun);
    }

    @Operation(summary = "Download a template: fleet.xlsx, depots.csv, vehicles.csv or requests.csv")
    @GetMapping("/api/v1/templates/{file}")
    ResponseEntity<byte[]> downloadTemplate(@PathVariable String file) {
        return download(file, Templates.EXAMPLES, ZoneOffset.UTC);
    }

    @Operation(summary = "Export what is stored: fleet.xlsx, depots.csv, vehicles.csv or requests.csv")
    @GetMapping(Exchanges.FLEET + "/exports/{file}")
    @Transactional
    ResponseEntity<byte[]> exportSheets(@PathVariable String fleet, @PathVariable String file) {
        ZoneId zone = fleets.get(fleet).settings().timeZone();
        fleets.bringUpToNow(fleet);
        Contents contents = new Contents(
                depots.all(fleet),
                vehicles.all(fleet),
                requests.live(fleet).stream().map(StoredRequest::request).toList());
        return download(file, contents, zone);
    }

    private static ResponseEntity<byte[]> download(String file, Contents contents, ZoneId zone) {
        if (file.equals("fleet.xlsx")) {
            List<Grid> grids = Arrays.stream(Kind.values())
                    .map(kind -> SheetExport.of(kind, contents, zone))
                    .toList();
            return Downloads.workbook(file, grids, zone);
        }
        return Arrays.stream(Kind.values())
                .filter(kind -> file.equals(kind.label() + ".csv"))
                .findAny()
                .map(kind -> Downloads.csv(file, SheetExport.of(kind, contents, zone)))
                .orElseThrow(() -> Refusal.notFound("file", file));
    }
}
