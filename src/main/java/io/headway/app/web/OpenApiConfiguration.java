package io.headway.app.web;

import io.headway.api.ProblemDocument;
import io.headway.fleet.Amounts;
import io.headway.fleet.RuleOverrides;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Adds to the OpenAPI document what springdoc cannot read off the controllers. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String CONVENTIONS = """
            Dispatch for trucks that pick up and deliver. Instants and durations are ISO 8601, places are degrees of \
            WGS 84, and distances are kilometres. A member that is null means the same as one that is absent.""";

    /** Types whose JSON is not their Java shape. */
    private static final Map<Class<?>, Supplier<Schema<?>>> SHAPES = Map.of(
            Duration.class, () -> typed("string").format("duration"),
            LocalTime.class, () -> typed("string").format("time-local"),
            ZoneId.class, () -> typed("string").format("time-zone"),
            Amounts.class, () -> typed("object").additionalProperties(typed("number")),
            RuleOverrides.class,
                    () -> typed("object")
                            .additionalProperties(true)
                            .description(
                                    "The fields of WorkRules. Each replaces the fleet's rule, and \"none\" lifts it."),
            JsonNode.class, () -> typed("object").additionalProperties(true),
            ObjectNode.class, () -> typed("object").additionalProperties(true),
            SseEmitter.class, () -> typed("string"));

    @Bean
    OpenAPI openApi() {
        SecurityScheme bearer = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("An API key or an OIDC token. A service with neither set needs none.");
        return new OpenAPI()
                .info(new Info().title("Headway").version("1").description(CONVENTIONS))
                .addServersItem(new Server().url("/"))
                .components(new Components().addSecuritySchemes("bearer", bearer))
                .addSecurityItem(new SecurityRequirement().addList("bearer"));
    }

    @Bean
    ModelConverter shapes() {
        return (type, context, chain) -> {
            Class<?> raw = io.swagger.v3.core.util.Json.mapper()
                    .constructType(type.getType())
                    .getRawClass();
            Supplier<Schema<?>> shape = SHAPES.get(raw);
            if (shape != null) {
                return shape.get();
            }
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        };
    }

    @Bean
    OpenApiCustomizer problemsAndExamples() {
        return api -> {
            ModelConverters.getInstance(true).readAll(ProblemDocument.class).forEach(api.getComponents()::addSchemas);
            MediaType problem = new MediaType().schema(new Schema<>().$ref("ProblemDocument"));
            api.getComponents()
                    .addResponses(
                            "Problem",
                            new ApiResponse()
                                    .description("What went wrong, and how to mend it")
                                    .content(new Content().addMediaType(ProblemDocument.MEDIA_TYPE, problem)));
            Map<String, RouteExample> examples = RouteExample.load();
            api.getPaths().forEach((path, item) -> item.readOperationsMap()
                    .forEach((method, operation) -> complete(operation, examples.get(method + " " + path))));
        };
    }

    private static void complete(Operation operation, @Nullable RouteExample example) {
        if (example != null) {
            example.addTo(operation);
        }
        operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
    }

    static Schema<?> typed(String type) {
        Schema<?> schema = new Schema<>().type(type);
        schema.addType(type);
        return schema;
    }
}
