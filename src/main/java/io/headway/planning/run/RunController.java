package io.headway.planning.run;

import io.headway.api.Page;
import io.headway.api.Refusal;
import io.headway.api.web.Exchanges;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Fleets;
import io.headway.planning.node.EventStreams;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.util.UriComponentsBuilder;

@Tag(name = "Runs")
@RestController
@RequestMapping(Exchanges.FLEET)
class RunController {
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d{1,18})");
    private static final long LONGEST_WAIT_SECONDS = 600;

    private final Fleets fleets;
    private final RunQueue queue;
    private final Runs runs;
    private final RunRecords records;
    private final Timetable timetable;
    private final EventStreams streams;

    RunController(
            Fleets fleets, RunQueue queue, Runs runs, RunRecords records, Timetable timetable, EventStreams streams) {
        this.fleets = fleets;
        this.queue = queue;
        this.runs = runs;
        this.records = records;
        this.timetable = timetable;
        this.streams = streams;
    }

    /** The next run is absent on a manual clock, and when the timetable is off. */
    record TimetableState(
            String timetable, ZoneId timeZone, @Nullable Instant nextRunAt) {}

    @Operation(summary = "Queue a run. With Prefer: wait=N, answer 200 if it ends within N seconds.")
    @PostMapping("/runs")
    ResponseEntity<Run> startRun(
            @PathVariable String fleet,
            @RequestBody(required = false) @Nullable RunRequest options,
            @RequestHeader(name = "Prefer", defaultValue = "") String prefer) {
        Run run = queue.request(fleet, Objects.requireNonNullElse(options, RunRequest.DEFAULTS));
        return answer(fleet, waited(fleet, run, prefer));
    }

    @Operation(summary = "List the runs, newest first")
    @GetMapping("/runs")
    Page<Run> listRuns(
            @PathVariable String fleet,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        return runs.list(fleets.get(fleet).id(), Objects.requireNonNullElse(after, Long.MAX_VALUE), limit);
    }

    @Operation(summary = "Read a run. With Prefer: wait=N, wait up to N seconds for it to end.")
    @GetMapping("/runs/{id}")
    Run getRun(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = "Prefer", defaultValue = "") String prefer) {
        return waited(fleet, find(fleet, id), prefer);
    }

    @Operation(summary = "Stop a run and keep its best plan, or cancel one that is queued")
    @PostMapping("/runs/{id}/stop")
    ResponseEntity<Run> stopRun(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = "Prefer", defaultValue = "") String prefer) {
        return answer(fleet, waited(fleet, queue.stop(fleet, find(fleet, id).id()), prefer));
    }

    @Operation(summary = "Follow a run's progress from its start, as server-sent events")
    @GetMapping("/runs/{id}/progress")
    SseEmitter followRun(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = "Last-Event-ID", defaultValue = "0") long lastSeen) {
        UUID runId = find(fleet, id).id();
        AtomicLong position = new AtomicLong(lastSeen);
        return streams.open(Run.topic(runId), sink -> {
            // The state is read first, so that no point can follow the end.
            Run run = runs.get(fleet, runId);
            for (RunRecords.Point point : records.progressAfter(runId, position.get())) {
                sink.send("progress", point.position(), point);
                position.set(point.position());
            }
            if (run.status().ended()) {
                sink.send("end", null, run);
            }
            return !run.status().ended();
        });
    }

    @Operation(summary = "Download what a run was given, for the solve command")
    @GetMapping("/runs/{id}/problem")
    ResponseEntity<byte[]> getRunProblem(@PathVariable String fleet, @PathVariable String id) {
        Run run = find(fleet, id);
        byte[] document = records.problem(run.id())
                .orElseThrow(() -> Refusal.conflict("This run has not read the fleet, so it has no problem."));
        String file = ContentDisposition.attachment()
                .filename("run-" + run.number() + ".json")
                .build()
                .toString();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, file)
                .body(document);
    }

    @Operation(summary = "Read the timetable and the time of its next run")
    @GetMapping("/timetable")
    TimetableState getTimetable(@PathVariable String fleet) {
        FleetSettings settings = fleets.get(fleet).settings();
        return new TimetableState(
                settings.planning().timetable(),
                settings.timeZone(),
                timetable.nextRun(fleet).orElse(null));
    }

    private Run find(String fleet, String id) {
        UUID parsed;
        try {
            parsed = UUID.fromString(id);
        } catch (IllegalArgumentException e) {
            throw Refusal.notFound("run", id);
        }
        return runs.get(fleets.get(fleet).id(), parsed);
    }

    private Run waited(String fleet, Run run, String prefer) {
        Matcher wait = WAIT.matcher(prefer);
        return wait.find()
                ? runs.await(
                        fleet,
                        run.id(),
                        Duration.ofSeconds(Math.min(Long.parseLong(wait.group(1)), LONGEST_WAIT_SECONDS)))
                : run;
    }

    private static ResponseEntity<Run> answer(String fleet, Run run) {
        URI location = UriComponentsBuilder.fromPath(Exchanges.FLEET + "/runs/{id}")
                .encode()
                .build(fleet, run.id());
        return ResponseEntity.status(run.status().ended() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .location(location)
                .body(run);
    }
}
