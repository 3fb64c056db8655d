package io.headway.app.web;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Expectations;
import io.headway.api.Json;
import io.headway.api.ProblemDocument;
import io.headway.api.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns whatever went wrong in a call into a problem document. */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String DISK_FULL = "53100";
    /** SQL states of a lost connection, a transaction to be retried, a lack of resources and a shutdown. */
    private static final List<String> PASSING_STATES = List.of("08", "40", "53", "57");

    private Problems() {}

    public static void send(Throwable failure, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            LOG.debug("A call failed after its answer had begun", failure);
            return;
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        ProblemDocument problem = refusalFor(failure).document();
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(ProblemDocument.MEDIA_TYPE);
        if (problem.status() == 503 || problem.status() == 429) {
            response.setHeader(HttpHeaders.RETRY_AFTER, problem.status() == 503 ? "5" : "1");
        }
        response.getOutputStream().write(Json.mapper().writeValueAsBytes(problem));
    }

    static Refusal ofStatus(int status, String detail) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Refusal(status, known == null ? "Error" : known.getReasonPhrase(), detail);
    }

    private static Refusal refusalFor(Throwable failure) {
        if (failure instanceof MethodArgumentTypeMismatchException e) {
            return badParameter(e);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
        }
        return ofProtocol(failure).or(() -> ofDatabase(failure)).orElseGet(() -> {
            LOG.error("A call failed", failure);
            return ofStatus(500, "The service failed. Its log has the cause.");
        });
    }

    private static Refusal badParameter(MethodArgumentTypeMismatchException failure) {
        if (failure.getMostSpecificCause() instanceof Refusal refusal
                && !refusal.errors().isEmpty()) {
            return Refusal.invalid(List.of(refusal.errors().get(0).under(failure.getName())));
        }
        Class<?> type = requireNonNullElse(failure.getRequiredType(), String.class);
        return Refusal.invalid(failure.getName(), failure.getValue(), "cannot be read", Expectations.mend(type));
    }

    private static Optional<Refusal> ofProtocol(Throwable failure) {
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(Refusal.invalid("", null, "is missing or cut short", "Send a JSON body."));
        }
        if (failure instanceof RequestRejectedException) {
            return Optional.of(
                    ofStatus(400, "The method, path or a header is malformed. Percent-encode ids in a path."));
        }
        if (failure instanceof InvalidParameterException) {
            return Optional.of(ofStatus(400, "The query cannot be decoded. Percent-encode it as UTF-8."));
        }
        if (failure instanceof MissingServletRequestParameterException e) {
            return Optional.of(Refusal.invalid(e.getParameterName(), null, "is required", "Add it to the query."));
        }
        if (failure instanceof HttpMediaTypeNotSupportedException e) {
            return Optional.of(ofStatus(
                    415,
                    "This route does not read " + e.getContentType()
                            + ". For JSON, send the header Content-Type: application/json."));
        }
        if (failure instanceof NoResourceFoundException) {
            return Optional.of(ofStatus(404, "There is no such route. /v3/api-docs lists them all."));
        }
        if (failure instanceof ErrorResponse e && e.getStatusCode().value() != 500) {
            return Optional.of(ofStatus(
                    e.getStatusCode().value(), requireNonNullElse(e.getBody().getDetail(), "")));
        }
        return Optional.empty();
    }

    private static Optional<Refusal> ofDatabase(Throwable failure) {
        List<SQLException> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .toList();
        if (causes.stream().anyMatch(e -> DISK_FULL.equals(e.getSQLState()))) {
            LOG.error("The database's disk is full");
            return Optional.of(ofStatus(507, "The database's disk is full, so nothing was stored. Free some space."));
        }
        return causes.stream().filter(Problems::passes).findFirst().map(e -> {
            LOG.warn("The database is unavailable: {}", e.getMessage());
            return ofStatus(503, "The database is unavailable. Try again shortly.");
        });
    }

    private static boolean passes(SQLException failure) {
        String state = requireNonNullElse(failure.getSQLState(), "");
        // The pool gives no state for a connection that it has already found broken.
        return failure instanceof SQLTransientConnectionException
                || "Connection is closed".equals(failure.getMessage())
                || PASSING_STATES.stream().anyMatch(state::startsWith);
    }
}
