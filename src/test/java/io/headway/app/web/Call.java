package io.headway.app.web;

import io.headway.api.Json;
import io.headway.testing.Api;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * A call of one route of the OpenAPI document.
 *
 * @param variables those that the path does not name go in the query
 */
record Call(String route, Map<String, String> variables, RouteExample.Body body) {
    static final String JSON = "application/json";
    private static final String EVENTS = "text/event-stream";

    /** An answer: JSON, or the text of anything else. */
    record Answer(int status, RouteExample.Body body) {
        JsonNode json() {
            return body.value();
        }
    }

    String method() {
        return route.substring(0, route.indexOf(' '));
    }

    Call with(String name, String value) {
        Map<String, String> more = new TreeMap<>(variables);
        more.put(name, value);
        return new Call(route, more, body);
    }

    Call withBody(JsonNode value) {
        return new Call(route, variables, new RouteExample.Body(body == null ? JSON : body.mediaType(), value));
    }

    String path() {
        String path = route.substring(route.indexOf(' ') + 1);
        List<String> query = new ArrayList<>();
        for (Map.Entry<String, String> variable : new TreeMap<>(variables).entrySet()) {
            String slot = "{" + variable.getKey() + "}";
            if (path.contains(slot)) {
                path = path.replace(slot, Api.segment(variable.getValue()));
            } else {
                query.add(variable.getKey() + "=" + Api.segment(variable.getValue()));
            }
        }
        return query.isEmpty() ? path : path + "?" + String.join("&", query);
    }

    Answer sendTo(Api api) {
        String type = body == null ? JSON : body.mediaType();
        Object content = body == null
                ? null
                : type.equals(JSON) ? body.value() : body.value().asString("");
        HttpResponse<InputStream> response = api.withHeader("Content-Type", type)
                .withHeader("Prefer", "wait=120")
                .call(method(), path(), content, BodyHandlers.ofInputStream());
        String answered =
                response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(response.body(), StandardCharsets.UTF_8))) {
            // Of a stream that may never end, the first event is enough.
            String text = reader.lines()
                    .dropWhile(line -> answered.equals(EVENTS) && !line.matches("(event|id|data):.*"))
                    .takeWhile(line -> !(answered.equals(EVENTS) && line.isEmpty()))
                    .collect(Collectors.joining("\n"));
            JsonNode value = answered.endsWith("json")
                    ? Json.mapper().readTree(text)
                    : Json.mapper().stringNode(text);
            return new Answer(response.statusCode(), text.isEmpty() ? null : new RouteExample.Body(answered, value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return method() + " " + path() + (body == null ? "" : " " + body.value());
    }
}
