package io.headway.travel.osrm;

import io.headway.api.Digests;
import io.headway.api.Json;
import io.headway.travel.Location;
import io.headway.travel.RoutingException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.JsonNodeFeature;

/** Calls one server, with a time-out and retries. After a failure it leaves the server alone for a while. */
final class OsrmClient {
    private static final long FIRST_BACK_OFF_MILLIS = 200;
    private static final ObjectReader READER =
            Json.mapper().reader().without(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final String name;
    private final OsrmSettings.Server server;
    private final OsrmSettings settings;
    private final HttpClient http;
    private volatile long quietUntilNanos = System.nanoTime();
    private volatile String lastFailure = "";

    OsrmClient(String name, OsrmSettings.Server server, OsrmSettings settings) {
        this.name = name;
        this.server = server;
        this.settings = settings;
        http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    int maxTableSize() {
        return server.maxTableSize();
    }

    /** Changes when the name is pointed at another server, whose legs may differ. */
    String fingerprint() {
        return Digests.sha256(server.url() + " " + server.profile()).substring(0, 16);
    }

    /** An answer with a {@code code}, which need not be Ok. */
    JsonNode call(String service, List<Location> places, String options) {
        if (System.nanoTime() - quietUntilNanos < 0) {
            throw failure(lastFailure);
        }
        String coordinates = places.stream()
                .map(place -> degrees(place.lon()) + "," + degrees(place.lat()))
                .collect(Collectors.joining(";"));
        String base = server.url().toString().replaceAll("/+$", "");
        URI uri = URI.create(base + "/" + service + "/v1/" + server.profile() + "/" + coordinates + "?" + options);
        try {
            return withRetries(HttpRequest.newBuilder(uri).build());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was not waited for");
        }
    }

    RoutingException failure(String what) {
        return new RoutingException("The OSRM server '" + name + "' " + what + ".");
    }

    RoutingException refusal(JsonNode answer) {
        String code = code(answer);
        return failure("answered " + (code.matches("\\w{1,40}") ? code : "with an unknown code"));
    }

    static String code(JsonNode answer) {
        return answer.path("code").stringValue("");
    }

    private JsonNode withRetries(HttpRequest request) throws InterruptedException {
        String fault = "";
        for (int attempt = 0; attempt <= settings.retries(); attempt++) {
            Thread.sleep(attempt == 0 ? 0 : FIRST_BACK_OFF_MILLIS << (attempt - 1));
            // The client's own time-out ends with the headers, and would wait for ever on a body that stalls.
            CompletableFuture<HttpResponse<byte[]>> call =
                    http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
            try {
                HttpResponse<byte[]> response = call.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
                if (response.statusCode() != 429 && response.statusCode() < 500) {
                    return parse(response);
                }
                fault = "answered with status " + response.statusCode();
            } catch (TimeoutException e) {
                fault = "did not answer within " + settings.timeout().toMillis() + " ms";
            } catch (ExecutionException e) {
                fault = "could not be reached";
            } finally {
                call.cancel(true);
            }
        }
        lastFailure = fault;
        quietUntilNanos = System.nanoTime() + settings.pause().toNanos();
        throw failure(fault);
    }

    private JsonNode parse(HttpResponse<byte[]> response) {
        RoutingException notOsrm =
                failure("gave an answer with status " + response.statusCode() + " that is not OSRM's");
        try {
            JsonNode answer = READER.readTree(response.body());
            if (code(answer).isEmpty()) {
                throw notOsrm;
            }
            return answer;
        } catch (JacksonException e) {
            notOsrm.initCause(e);
            throw notOsrm;
        }
    }

    /** OSRM reads no exponent, and keeps six decimals. */
    private static String degrees(double value) {
        return BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP).toPlainString();
    }
}
