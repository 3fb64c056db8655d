package io.headway.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.GuardedService;
import io.headway.testing.Reply;
import io.headway.testing.Rounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends every route calls made from the OpenAPI document. Whatever it takes in must leave a fleet that can be planned. */
class GeneratedRequestsTest {
    private static final GuardedService SERVICE = GuardedService.get();
    private static final Schemas SCHEMAS =
            new Schemas(SERVICE.admin().get("/v3/api-docs").ok());
    private static final List<String> IDS = List.of(
            "utrecht",
            "truck-7",
            "hired-1",
            "order-118",
            "order-120",
            "order-9",
            "order-120:pickup",
            "order-120:delivery:0",
            "current",
            "live",
            "tailLift",
            "truck",
            "plan.xlsx",
            "plan.geojson",
            "sheets.html");
    private static final String BRIEFLY = "PT0.05S";

    private final List<String> failures = new ArrayList<>();

    @Test
    void noneCausesAServerError() {
        for (int seed = 0; seed < Rounds.of(1, 20); seed++) {
            String fleet = "fuzzed-" + seed;
            List<Call> calls = new ArrayList<>(Tour.of(SERVICE, fleet).visits().stream()
                    .map(Tour.Visit::call)
                    .toList());
            Collections.shuffle(calls, new Random(seed));
            Mutations mutations = new Mutations(SCHEMAS, seed, IDS);
            calls.forEach(call -> vary(call, mutations, fleet));
            SERVICE.admin().delete(fleet).ok();
        }

        assertThat(failures).isEmpty();
    }

    private void vary(Call call, Mutations mutations, String fleet) {
        List<Call> taken = new ArrayList<>();
        for (int n = 0; n < (call.body() == null ? 4 : 24); n++) {
            Call variant = variant(call, mutations);
            Call.Answer answer = variant.sendTo(SERVICE.admin());
            if (answer.status() >= 500) {
                failures.add(variant + " answered " + answer.status());
            } else if (answer.status() < 300 && variant.body() != null) {
                taken.add(variant);
            }
        }
        if (!taken.isEmpty()) {
            Reply run = SERVICE.admin()
                    .withHeader("Prefer", "wait=120")
                    .post(fleet + "/runs", Map.of("timeLimit", BRIEFLY, "accept", true));
            if (run.status() >= 500 || run.json().path("status").asString("").equals("failed")) {
                failures.add(run + " after " + taken);
            }
        }
    }

    private static Call variant(Call call, Mutations mutations) {
        JsonNode operation = SCHEMAS.operations().get(call.route());
        Call variant = call;
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").stringValue();
            boolean open = !parameter.get("in").stringValue().equals("header") && !name.equals("fleet");
            if (open && mutations.oneIn(call.body() == null ? 2 : 8)) {
                JsonNode value = mutations.generate(parameter.get("schema"), 0);
                variant = variant.with(name, value.isString() ? value.stringValue() : value.toString());
            }
        }
        if (call.body() == null) {
            return variant;
        }
        JsonNode schema = operation
                .path("requestBody")
                .path("content")
                .path(call.body().mediaType())
                .path("schema");
        JsonNode body = mutations.mutate(call.body().value(), schema);
        if (body instanceof ObjectNode object
                && SCHEMAS.resolve(schema).path("properties").has("timeLimit")) {
            object.put("timeLimit", BRIEFLY);
        }
        return variant.withBody(body);
    }
}
