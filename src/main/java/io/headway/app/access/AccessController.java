package io.headway.app.access;

import io.headway.api.Page;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Access")
class AccessController {
    private final ApiKeys keys;

    AccessController(ApiKeys keys) {
        this.keys = keys;
    }

    @GetMapping("/me")
    @Operation(summary = "Who the caller is")
    Caller getCaller() {
        return SignedIn.caller().orElseThrow();
    }

    @GetMapping("/keys")
    @Operation(summary = "List the keys within the caller's fleets")
    Page<ApiKey> listKeys(
            @RequestParam(defaultValue = "") String after, @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        List<ApiKey> found = keys.within(getCaller().scope()).stream()
                .filter(key -> key.id().toString().compareTo(after) > 0)
                .limit(Page.rowsFor(limit))
                .toList();
        return Page.of(found, limit, key -> key.id().toString());
    }

    @PostMapping("/keys")
    @Operation(summary = "Make a key; only this answer shows its secret")
    @ResponseStatus(HttpStatus.CREATED)
    ApiKey createKey(@RequestBody Caller holder) {
        Rights.require(getCaller().scope().includes(holder.scope()), "A key cannot reach more fleets than its maker.");
        return keys.create(holder);
    }

    @DeleteMapping("/keys/{id}")
    @Operation(summary = "Revoke a key")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeKey(@PathVariable UUID id) {
        keys.revoke(id, getCaller().scope());
    }
}
