package io.headway.app.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Json;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;

/**
 * One real call of a route, as a test recorded it.
 *
 * @param route the method and the path with its variables
 * @param variables what stood for each
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RouteExample(
        String route,
        Map<String, String> variables,
        @Nullable Body request,
        int status,
        @Nullable Body response) {
    static final String FILE = "openapi/examples.json";

    /** A JSON value, or the text of anything else. */
    record Body(String mediaType, JsonNode value) {
        Content addTo(@Nullable Content declared) {
            MediaType media = declared == null ? null : declared.get(mediaType);
            // A controller that passes JSON on as bytes is taken by springdoc for one that speaks Base64.
            Content content = declared != null
                            && media != null
                            && !"byte".equals(media.getSchema().getFormat())
                    ? declared
                    : new Content()
                            .addMediaType(
                                    mediaType,
                                    new MediaType()
                                            .schema(OpenApiConfiguration.typed(
                                                    value.isString() ? "string" : "object")));
            requireNonNull(content.get(mediaType)).setExample(Json.mapper().treeToValue(value, Object.class));
            return content;
        }
    }

    static Map<String, RouteExample> load() {
        try {
            return Json.bindList(Json.tree(new ClassPathResource(FILE).getContentAsByteArray()), RouteExample.class)
                    .stream()
                    .collect(Collectors.toMap(RouteExample::route, example -> example));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void addTo(Operation operation) {
        Stream.ofNullable(operation.getParameters())
                .flatMap(List::stream)
                .filter(parameter -> variables.containsKey(parameter.getName()))
                .forEach(parameter -> parameter.setExample(variables.get(parameter.getName())));
        if (request != null) {
            RequestBody body = requireNonNullElse(operation.getRequestBody(), new RequestBody());
            operation.setRequestBody(body.content(request.addTo(body.getContent())));
        }
        ApiResponses answers = operation.getResponses();
        ApiResponse declared = answers.values().iterator().next();
        ApiResponse answer = answers.computeIfAbsent(String.valueOf(status), code -> new ApiResponse()
                .description(HttpStatus.valueOf(status).getReasonPhrase())
                .content(declared.getContent()));
        if (response != null) {
            answer.setContent(response.addTo(answer.getContent()));
        }
    }
}
