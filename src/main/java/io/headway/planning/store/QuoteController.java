package io.headway.planning.store;

import io.headway.api.Checks;
import io.headway.api.Json;
import io.headway.api.web.Exchanges;
import io.headway.planning.edit.Quote;
import io.headway.request.Request;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping(Exchanges.FLEET + "/quotes")
@Tag(name = "Quotes")
class QuoteController {
    private static final int MOST_OFFERS = 20;
    /** For a request that is sent without an id. */
    private static final String PLACEHOLDER = "(quote)";

    /**
     * A request to store and plan at once.
     *
     * @param vehicle the best one if absent
     * @param maxAddedCost the booking is refused if it would now cost more
     */
    record BookingOrder(
            Request request,
            @Nullable String vehicle,
            @Nullable Double maxAddedCost) {
        BookingOrder {
            Checks checks = new Checks();
            checks.required("request", request);
            checks.optionalId("vehicle", vehicle);
            checks.money("maxAddedCost", maxAddedCost);
            checks.done();
        }
    }

    private final Desk desk;

    QuoteController(Desk desk) {
        this.desk = desk;
    }

    @PostMapping
    @Operation(summary = "Price a request without storing it")
    Quote quoteRequest(
            @PathVariable String fleet,
            @RequestParam(defaultValue = "3") int count,
            @RequestBody @Schema(implementation = Request.class) JsonNode body) {
        Checks checks = new Checks();
        checks.range("count", count, 1, MOST_OFFERS);
        checks.done();
        if (body instanceof ObjectNode object && !object.hasNonNull("id")) {
            object.put("id", PLACEHOLDER);
        }
        return desk.quote(fleet, Json.bind(body, Request.class), count);
    }

    @PostMapping("/book")
    @Operation(summary = "Store a request and put it into the current plan, if it still fits")
    @ResponseStatus(HttpStatus.CREATED)
    Desk.Booked bookQuote(@PathVariable String fleet, @RequestBody BookingOrder order) {
        return desk.book(fleet, order.request(), order.vehicle(), order.maxAddedCost());
    }
}
