package io.headway.testing;

import io.headway.api.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A small client of a running service. A path that starts with a slash is taken as it is; any other lies under
 * {@code /api/v1/fleets/}. A body is JSON text, bytes, or a value to be written as JSON.
 */
public record Api(String url, Map<String, String> headers) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public static Api onPort(int port) {
        return new Api("http://127.0.0.1:" + port, Map.of("Content-Type", "application/json"));
    }

    /** Escapes an id for use in a path. */
    public static String segment(String id) {
        return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** JSON from text that has single quotes for double ones. */
    public static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    public Api withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Api(url, more);
    }

    public Api withKey(String key) {
        return withHeader("Authorization", "Bearer " + key);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply post(String path) {
        return send("POST", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply send(String method, String path, Object body) {
        return new Reply(call(method, path, body, BodyHandlers.ofByteArray()));
    }

    /** Returns when the headers are in. Closing the body hangs up. */
    public HttpResponse<Stream<String>> stream(String path) {
        return call("GET", path, null, BodyHandlers.ofLines());
    }

    public <T> HttpResponse<T> call(String method, String path, Object body, HttpResponse.BodyHandler<T> handler) {
        URI uri = URI.create(url + (path.startsWith("/") ? path : "/api/v1/fleets/" + path));
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(3)).method(method, publisher(body));
        headers.forEach(request::header);
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static HttpRequest.BodyPublisher publisher(Object body) {
        if (body == null) {
            return BodyPublishers.noBody();
        }
        if (body instanceof HttpRequest.BodyPublisher given) {
            return given;
        }
        if (body instanceof byte[] bytes) {
            return BodyPublishers.ofByteArray(bytes);
        }
        return BodyPublishers.ofString(body instanceof String text ? text : Json.write(body));
    }
}
