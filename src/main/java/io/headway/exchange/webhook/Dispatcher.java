package io.headway.exchange.webhook;

import io.headway.exchange.webhook.Outbox.Parcel;
import io.headway.planning.node.Bell;
import io.headway.planning.node.Signals;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Empties the outbox. Each webhook with deliveries gets its own thread, so a receiver that hangs delays only itself. */
@Component
@EnableConfigurationProperties(WebhookSettings.class)
class Dispatcher implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(Dispatcher.class);
    private static final int MOST_AT_ONCE = 64;
    private static final Duration UNPROMPTED_LOOK = Duration.ofSeconds(1);

    private final Outbox outbox;
    private final Signals signals;
    private final WebhookSettings settings;
    private final Courier courier;
    private final Semaphore senders = new Semaphore(MOST_AT_ONCE);
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("webhook-"));
    private volatile boolean running;

    Dispatcher(Outbox outbox, Signals signals, WebhookSettings settings, Clock clock) {
        this.outbox = outbox;
        this.signals = signals;
        this.settings = settings;
        this.courier = new Courier(settings, clock);
    }

    /** A node with no allowed host leaves the outbox to the others. */
    @Override
    public void start() {
        running = true;
        if (!settings.allowedHosts().isEmpty()) {
            threads.execute(this::watchOutbox);
        }
    }

    private void watchOutbox() {
        try (Bell bell = signals.bell(Outbox.TOPIC)) {
            while (running) {
                startSenders();
                bell.await(UNPROMPTED_LOOK);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void startSenders() {
        try {
            while (senders.availablePermits() > 0) {
                Parcel first = take().orElse(null);
                if (first == null) {
                    break;
                }
                senders.acquireUninterruptibly();
                threads.execute(() -> sendFrom(first));
            }
        } catch (RuntimeException e) {
            log.debug("The outbox waits for the database", e);
        }
    }

    private void sendFrom(Parcel first) {
        try {
            for (Optional<Parcel> next = Optional.of(first); next.isPresent(); next = take()) {
                send(next.get());
            }
        } catch (InterruptedException | RuntimeException e) {
            log.debug("A delivery is left for when its lease runs out", e);
        } finally {
            senders.release();
        }
    }

    private void send(Parcel parcel) throws InterruptedException {
        Optional<String> error = courier.deliver(parcel);
        if (error.isEmpty()) {
            outbox.delivered(parcel);
        } else if (parcel.age().compareTo(settings.giveUpAfter()) < 0) {
            outbox.retry(parcel, error.get(), settings.pauseAfter(parcel.attempt()));
        } else {
            log.warn("Delivery {} is given up. {}", parcel, error.get());
            outbox.giveUp(parcel, error.get());
        }
    }

    private Optional<Parcel> take() {
        return running ? outbox.take(settings.timeout().plusSeconds(20)) : Optional.empty();
    }

    @Override
    public void stop() {
        running = false;
        threads.shutdownNow();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }
}
