package io.headway.exchange.webhook;

import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Webhooks")
@RestController
@RequestMapping(Exchanges.FLEET + "/webhooks")
class WebhookController {
    private final Webhooks webhooks;
    private final Outbox outbox;

    WebhookController(Webhooks webhooks, Outbox outbox) {
        this.webhooks = webhooks;
        this.outbox = outbox;
    }

    @Operation(summary = "List the webhooks")
    @GetMapping
    Page<Webhook> listWebhooks(@PathVariable String fleet) {
        return new Page<>(webhooks.all(fleet), null);
    }

    @Operation(summary = "Read a webhook, without its secret")
    @GetMapping("/{id}")
    ResponseEntity<Webhook> getWebhook(@PathVariable String fleet, @PathVariable String id) {
        return Exchanges.tagged(webhooks.get(fleet, id));
    }

    @Operation(summary = "Create or replace a webhook")
    @PutMapping("/{id}")
    ResponseEntity<Webhook> putWebhook(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestBody Webhook webhook,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        boolean created = webhooks.save(fleet, id, webhook, ifMatch);
        return Exchanges.saved(created, webhooks.get(fleet, id));
    }

    @Operation(summary = "Delete a webhook, with what it has not delivered")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteWebhook(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        webhooks.delete(fleet, id, ifMatch);
    }

    @Operation(summary = "List a webhook's deliveries, newest first")
    @GetMapping("/{id}/deliveries")
    Page<Outbox.Delivery> listDeliveries(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        webhooks.get(fleet, id);
        return outbox.list(fleet, id, Objects.requireNonNullElse(after, Long.MAX_VALUE), limit);
    }
}
