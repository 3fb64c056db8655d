package io.headway.exchange.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headway.api.Digests;
import io.headway.exchange.webhook.Outbox.Parcel;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.util.function.SingletonSupplier;

/** Makes one attempt at one delivery. It follows no redirect, which could lead to a host that is not allowed. */
final class Courier {
    private static final String HMAC = "HmacSHA256";

    private final WebhookSettings settings;
    private final Clock clock;
    private final Supplier<HttpClient> http = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build());

    Courier(WebhookSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /** Empty if the receiver took it, and else what went wrong. */
    Optional<String> deliver(Parcel parcel) throws InterruptedException {
        URI url = URI.create(parcel.url());
        if (!settings.allows(url)) {
            return Optional.of("Its host is no longer in headway.webhooks.allowed-hosts.");
        }
        long now = clock.instant().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .header(
                        "Headway-Delivery",
                        Digests.sha256(parcel.webhook() + "\n" + parcel.body()).substring(0, 32))
                .header(
                        "Headway-Signature",
                        "t=" + now + ",v1=" + signature(parcel.secret(), now + "." + parcel.body()))
                .POST(HttpRequest.BodyPublishers.ofString(parcel.body()))
                .build();
        Future<HttpResponse<Void>> answer = http.get().sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            int status = answer.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS)
                    .statusCode();
            return status / 100 == 2 ? Optional.empty() : Optional.of("The receiver answered " + status + ".");
        } catch (TimeoutException e) {
            return Optional.of("The receiver did not answer within " + settings.timeout() + ".");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return Optional.of(
                    "The receiver could not be reached (" + cause.getClass().getSimpleName() + ").");
        } finally {
            answer.cancel(true);
        }
    }

    private static String signature(String secret, String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, e);
        }
    }
}
