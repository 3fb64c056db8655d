package io.headway.exchange.vroom;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.engine.Observer;
import io.headway.exchange.vroom.VroomException.Code;
import io.headway.travel.Router;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The routes of vroom-express. Nothing is stored. */
@RestController
@Tag(name = "VROOM")
class VroomController {
    private static final Logger LOG = LoggerFactory.getLogger(VroomController.class);
    private static final int MOST_AT_ONCE = 8;

    private final Semaphore slots = new Semaphore(MOST_AT_ONCE);
    private final Router router;

    VroomController(Router router) {
        this.router = router;
    }

    @Operation(summary = "Solve a problem in VROOM's format, and answer in that format")
    @PostMapping({"/vroom", "/vroom/"})
    ResponseEntity<JsonNode> solve(@RequestBody(required = false) byte @Nullable [] body) {
        if (!slots.tryAcquire()) {
            String message = "The limit of " + MOST_AT_ONCE + " problems at once is reached. Try again shortly.";
            return ResponseEntity.status(HttpStatus.TOO_MANY_REQUESTS)
                    .header(HttpHeaders.RETRY_AFTER, "5")
                    .body(new VroomException(Code.INTERNAL, message).toJson());
        }
        try {
            JsonNode problem = Json.tree(body == null ? new byte[0] : body);
            return answer(200, Vroom.solve(problem, router, UnaryOperator.identity(), Observer.NONE));
        } catch (Refusal e) {
            return failure(VroomException.input(e.document().detail()));
        } catch (VroomException e) {
            return failure(e);
        } catch (RuntimeException e) {
            LOG.error("A VROOM problem could not be solved", e);
            return failure(new VroomException(Code.INTERNAL, "Internal error; see the log of the service."));
        } finally {
            slots.release();
        }
    }

    @Operation(summary = "Answer 200 while the service is up")
    @GetMapping("/vroom/health")
    ResponseEntity<Void> health() {
        return ResponseEntity.ok().build();
    }

    private static ResponseEntity<JsonNode> failure(VroomException e) {
        return answer(e.httpStatus(), e.toJson());
    }

    private static ResponseEntity<JsonNode> answer(int status, JsonNode body) {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_JSON)
                .body(body);
    }
}
