package io.headway.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.api.Json;
import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final GuardedService SERVICE = GuardedService.get();
    private static final Schemas LIVE =
            new Schemas(SERVICE.admin().get("/v3/api-docs").ok());

    private static JsonNode released() throws IOException {
        return Json.tree(Files.readAllBytes(Release.DOCUMENT));
    }

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException {
        assertThat(Compatibility.breaks(released(), LIVE.document())).isEmpty();
    }

    @Test
    void everyRouteIsReleasedWithAnExample() throws IOException {
        assertThat(LIVE.operations().keySet())
                .as("add the route to Tour, then run ./mvnw test -Dtest=Release")
                .isSubsetOf(new Schemas(released()).operations().keySet())
                .isSubsetOf(RouteExample.load().keySet());
    }

    @Test
    void realCallsAreAsTheDocumentDescribes() {
        assertThat(Tour.of(SERVICE, "described").visits()).allSatisfy(visit -> {
            String route = visit.call().route();
            JsonNode operation = LIVE.operations().get(route);
            JsonNode answer =
                    operation.get("responses").get(String.valueOf(visit.answer().status()));
            assertThat(answer)
                    .as("%s answering %s", route, visit.answer().status())
                    .isNotNull();
            assertThat(mismatches(route, visit.call().body(), operation.path("requestBody")))
                    .isEmpty();
            assertThat(mismatches(route, visit.answer().body(), answer)).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /paths                                         | /api/v1/me | null             | GET /api/v1/me is gone
            /components/schemas/Depot/properties           | sleeping   | null             | sleeping is gone
            /components/schemas/Location/properties/lat    | type       | 'string'         | lat has another type
            /components/schemas/Vehicle/properties/hiring  | enum       | ['permanent']    | lost the value
            /components/schemas/Task                       | required   | ['setupTime']    | now requires
            /paths/~1api~1v1~1fleets/get/parameters/0      | required   | true             | is now required
            """)
    void aBreakingChangeIsNoticed(String parent, String member, String value, String report) {
        JsonNode changed = LIVE.document().deepCopy();
        if (value.equals("null")) {
            changed.withObject(parent).remove(member);
        } else {
            changed.withObject(parent).set(member, Json.tree(Api.json(value)));
        }

        assertThat(Compatibility.breaks(LIVE.document(), changed)).anyMatch(line -> line.contains(report));
    }

    private static List<String> mismatches(String route, RouteExample.Body body, JsonNode declared) {
        if (body == null) {
            return List.of();
        }
        JsonNode media = declared.path("content").path(body.mediaType());
        return media.isMissingNode()
                ? List.of(route + " does not declare " + body.mediaType())
                : LIVE.mismatches(body.value(), media.path("schema"), route + " ");
    }
}
