package io.headway.request;

import io.headway.api.ETags;
import io.headway.api.Json;
import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.fleet.Fleets;
import io.headway.fleet.SaveCounts;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(Exchanges.FLEET + "/requests")
@Tag(name = "Requests")
class RequestController {
    private static final String[] READ_ONLY = {"status", "createdAt"};

    private final Requests requests;
    private final Fleets fleets;

    RequestController(Requests requests, Fleets fleets) {
        this.requests = requests;
        this.fleets = fleets;
    }

    @GetMapping
    @Operation(summary = "List requests, in some statuses or in all")
    Page<StoredRequest> listRequests(
            @PathVariable String fleet,
            @RequestParam(required = false) @Nullable Set<RequestStatus> status,
            @RequestParam(defaultValue = "") String after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        Set<RequestStatus> wanted = status == null || status.isEmpty() ? EnumSet.allOf(RequestStatus.class) : status;
        return requests.page(fleet, wanted, after, limit);
    }

    @PostMapping
    @Operation(
            summary = "Create or replace requests, all or none",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(array = @ArraySchema(schema = @Schema(implementation = Request.class)))))
    SaveCounts saveRequests(@PathVariable String fleet, @RequestBody JsonNode body) {
        return requests.saveAll(fleet, Json.bindList(Exchanges.without(body, READ_ONLY), Request.class));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a request and its status")
    ResponseEntity<StoredRequest> getRequest(@PathVariable String fleet, @PathVariable String id) {
        return Exchanges.tagged(requests.get(fleet, id));
    }

    @PutMapping("/{id}")
    @Operation(summary = "Create or replace a request")
    @Transactional
    ResponseEntity<StoredRequest> putRequest(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, required = false) @Nullable String ifNoneMatch,
            @RequestBody @Schema(implementation = Request.class) JsonNode body) {
        Request request = Exchanges.withId(Exchanges.without(body, READ_ONLY), id, Request.class);
        fleets.lockUpToNow(fleet);
        ETags.check(ifMatch, ifNoneMatch, requests.find(fleet, id).orElse(null));
        SaveCounts counts = Exchanges.asOne(() -> requests.saveAll(fleet, List.of(request)));
        return Exchanges.saved(counts.created() > 0, requests.find(fleet, id).orElseThrow());
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Cancel a request")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void cancelRequest(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        fleets.lock(fleet);
        ETags.check(ifMatch, requests.get(fleet, id));
        requests.cancel(fleet, id);
    }
}
