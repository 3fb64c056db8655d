package io.headway.app.web;

import io.headway.api.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body past the limit, and keeps large bodies from filling the heap together by making them take turns. */
@Component
final class BodyLimit extends OncePerRequestFilter {
    private static final int LARGE = 256 << 10;
    private static final long HEAP_FOR_A_LARGE_BODY = 400L << 20;
    private static final int PATIENCE_SECONDS = 20;

    private final long limit;
    private final int places = (int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_LARGE_BODY);
    private final Semaphore turns = new Semaphore(places, true);

    BodyLimit(Limits limits) {
        limit = limits.bodySize().toBytes();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge();
        }
        CountedBody body = new CountedBody(request);
        try {
            chain.doFilter(
                    new HttpServletRequestWrapper(request) {
                        @Override
                        public ServletInputStream getInputStream() {
                            return body;
                        }
                    },
                    response);
        } finally {
            if (body.hasTurn) {
                turns.release();
            }
        }
    }

    private Refusal tooLarge() {
        return Refusal.tooLarge("The body is past the limit of " + limit + " bytes (headway.limits.body-size).");
    }

    private void awaitTurn() {
        try {
            if (turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw Refusal.tooMany("Past the limit of " + places + " large bodies at once, which follows from the heap.");
    }

    /** Counts as it reads, since a chunked body does not state its length. */
    private final class CountedBody extends ServletInputStream {
        private final HttpServletRequest request;
        private long bytes;
        private boolean hasTurn;

        CountedBody(HttpServletRequest request) {
            this.request = request;
        }

        @Override
        public int read() throws IOException {
            int next = request.getInputStream().read();
            count(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = request.getInputStream().read(buffer, offset, length);
            count(Math.max(0, read));
            return read;
        }

        @Override
        public boolean isFinished() {
            return bytes == request.getContentLengthLong();
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new UnsupportedOperationException("Bodies are read blocking");
        }

        private void count(int read) {
            bytes += read;
            if (bytes > limit) {
                throw tooLarge();
            }
            if (bytes > LARGE && !hasTurn) {
                awaitTurn();
                hasTurn = true;
            }
        }
    }
}
