package io.headway.planning.journal;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicles;
import io.headway.planning.node.EventStreams;
import io.headway.request.Requests;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Tag(name = "Changes")
@RestController
@RequestMapping(Exchanges.FLEET)
class JournalController {
    private final Journal journal;
    private final Fleets fleets;
    private final Requests requests;
    private final Vehicles vehicles;
    private final EventStreams streams;

    JournalController(Journal journal, Fleets fleets, Requests requests, Vehicles vehicles, EventStreams streams) {
        this.journal = journal;
        this.fleets = fleets;
        this.requests = requests;
        this.vehicles = vehicles;
        this.streams = streams;
    }

    @Operation(summary = "Follow the fleet's changes as server-sent events, from now or from a position")
    @GetMapping("/changes")
    SseEmitter followChanges(
            @PathVariable String fleet,
            @RequestHeader(name = "Last-Event-ID", required = false) @Nullable Long lastSeen,
            @RequestParam(required = false) @Nullable Long after) {
        long latest = journal.lastPosition(fleets.get(fleet).id());
        long start = requireNonNullElse(lastSeen, requireNonNullElse(after, latest));
        return streams.open(Journal.topic(fleet), new Follower(journal, fleet, start));
    }

    @Operation(summary = "Read what has happened to a request, newest first")
    @GetMapping("/requests/{id}/history")
    Page<Entry> getRequestHistory(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        requests.get(fleet, id);
        return journal.ofRequest(fleet, id, requireNonNullElse(after, Long.MAX_VALUE), limit);
    }

    @Operation(summary = "Read what has happened to a vehicle, newest first, also after its deletion")
    @GetMapping("/vehicles/{id}/history")
    Page<Entry> getVehicleHistory(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        Page<Entry> page = journal.ofVehicle(fleet, id, requireNonNullElse(after, Long.MAX_VALUE), limit);
        if (page.items().isEmpty() && after == null) {
            vehicles.get(fleet, id);
        }
        return page;
    }
}
