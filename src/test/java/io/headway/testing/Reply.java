package io.headway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;

/** The answer to one call. */
public record Reply(HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.mapper().readTree(bytes());
    }

    /** Null if it is absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    /** The body, once the call is seen to have succeeded. */
    public JsonNode ok() {
        assertThat(status()).as(this::toString).isBetween(200, 299);
        return json();
    }

    /** The body, once the status is seen to be this one. */
    public JsonNode expect(int status) {
        assertThat(status()).as(this::toString).isEqualTo(status);
        return json();
    }

    @Override
    public String toString() {
        return response.request().method() + " " + response.uri() + ": " + status() + " " + text();
    }
}
