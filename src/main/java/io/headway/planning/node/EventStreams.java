package io.headway.planning.node;

import io.headway.api.Json;
import io.headway.api.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Server-sent streams that are read from the tables. Each has its own thread, so a slow reader delays only itself. */
@Component
public class EventStreams {
    private static final Logger log = LoggerFactory.getLogger(EventStreams.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    /** A client then reconnects and resumes, which checks its credentials again. */
    private static final Duration LONGEST = Duration.ofMinutes(30);

    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    /** Where a stream's events go. */
    public interface Sink {
        void send(String event, @Nullable Long id, Object data) throws IOException;
    }

    /** Where they come from. */
    public interface Source {
        /** Sends what is new, and returns whether more may follow. */
        boolean sendNews(Sink sink) throws IOException;
    }

    private final Signals signals;
    private final int most;
    private final ExecutorService threads;

    EventStreams(Signals signals, @Value("${headway.limits.open-streams:500}") int most) {
        this.signals = signals;
        this.most = most;
        threads = new ThreadPoolExecutor(
                0, most, 30, TimeUnit.SECONDS, new SynchronousQueue<>(), new CustomizableThreadFactory("stream-"));
    }

    /** The source is asked at once, and again at each signal on the topic. */
    public SseEmitter open(String topic, Source source) {
        SseEmitter emitter = new SseEmitter(LONGEST.toMillis());
        emitter.onTimeout(emitter::complete);
        try {
            threads.execute(() -> serve(emitter, topic, source));
        } catch (RejectedExecutionException e) {
            throw Refusal.tooMany("This service has reached its limit of " + most + " open streams.");
        }
        return emitter;
    }

    private void serve(SseEmitter emitter, String topic, Source source) {
        Sink sink = (event, id, data) -> {
            SseEmitter.SseEventBuilder message = SseEmitter.event().name(event);
            emitter.send((id == null ? message : message.id(id.toString())).data(Json.write(data), TEXT));
        };
        try (Bell bell = signals.bell(topic)) {
            emitter.send(SseEmitter.event().reconnectTime(1000));
            while (source.sendNews(sink)) {
                if (!bell.await(HEARTBEAT)) {
                    emitter.send(SseEmitter.event().name("heartbeat").data("{}", TEXT));
                }
            }
            emitter.complete();
        } catch (IOException | IllegalStateException gone) {
            log.debug("The reader of {} has left", topic, gone);
        } catch (InterruptedException | RuntimeException e) {
            log.debug("The stream of {} ends early; its reader can resume", topic, e);
            emitter.complete();
        }
    }

    /** Open streams would hold up the web server's graceful stop. */
    @EventListener(ContextClosedEvent.class)
    void closeAll() {
        threads.shutdownNow();
    }
}
