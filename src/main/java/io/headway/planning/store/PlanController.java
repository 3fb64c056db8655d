package io.headway.planning.store;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Page;
import io.headway.api.web.Exchanges;
import io.headway.planning.Plan;
import io.headway.planning.edit.Comparison;
import io.headway.planning.edit.Editor;
import io.headway.planning.edit.WhatIf;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Exchanges.FLEET)
@Tag(name = "Plans")
class PlanController {
    private final Plans plans;
    private final Desk desk;
    private final PlanLookup lookup;

    PlanController(Plans plans, Desk desk, PlanLookup lookup) {
        this.lookup = lookup;
        this.plans = plans;
        this.desk = desk;
    }

    @GetMapping("/plans")
    @Operation(summary = "List plans, newest first")
    Page<PlanSummary> listPlans(
            @PathVariable String fleet,
            @RequestParam(required = false) Plan.@Nullable Status status,
            @RequestParam(required = false) @Nullable Long after,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit) {
        List<Plan.Status> statuses = status == null ? List.of(Plan.Status.values()) : List.of(status);
        return plans.page(fleet, statuses, requireNonNullElse(after, Long.MAX_VALUE), limit);
    }

    @GetMapping("/plans/{id}")
    @Operation(summary = "Read a plan; 'current' is the last accepted one, and 'live' the routes as they stand")
    Plan getPlan(@PathVariable String fleet, @PathVariable String id) {
        return lookup.named(fleet, id);
    }

    @PostMapping("/plans/{id}/accept")
    @Operation(summary = "Accept a proposal, if it still fits")
    Plan acceptPlan(
            @PathVariable String fleet, @PathVariable String id, @RequestParam(defaultValue = "false") boolean force) {
        return plans.accept(fleet, PlanLookup.id(id), force);
    }

    @PostMapping("/plans/{id}/reject")
    @Operation(summary = "Reject a proposal")
    Plan rejectPlan(@PathVariable String fleet, @PathVariable String id) {
        return plans.reject(fleet, PlanLookup.id(id));
    }

    @PostMapping("/plans/{id}/edits")
    @Operation(summary = "Edit a proposal or the current routes")
    Editor.Edited editPlan(@PathVariable String fleet, @PathVariable String id, @RequestBody EditOrder order) {
        UUID plan = id.equals(PlanLookup.CURRENT) || id.equals(PlanLookup.LIVE) ? null : PlanLookup.id(id);
        return order.preview() ? desk.preview(fleet, plan, order.edits()) : desk.edit(fleet, plan, order);
    }

    @GetMapping("/plans/{id}/comparison")
    @Operation(summary = "Compare a plan with another, or with the live routes")
    Comparison comparePlans(
            @PathVariable String fleet,
            @PathVariable String id,
            @RequestParam(defaultValue = PlanLookup.LIVE) String with) {
        return desk.compare(fleet, getPlan(fleet, id), with.equals(PlanLookup.LIVE) ? null : getPlan(fleet, with));
    }

    @PostMapping("/what-if")
    @Operation(summary = "Plan a changed fleet, and store nothing")
    Editor.Edited planWhatIf(@PathVariable String fleet, @RequestBody WhatIf whatIf) {
        return desk.whatIf(fleet, whatIf);
    }
}
