package io.headway.app.web;

import io.headway.api.Json;
import io.headway.api.TimeFormats;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.apache.tomcat.util.buf.EncodedSolidusHandling;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes bodies and parameters follow the conventions of {@link Json}. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    @Bean
    JsonMapper jsonMapper() {
        return Json.mapper();
    }

    /** Ids are the clients' own, and order numbers often hold a slash. */
    @Bean
    TomcatConnectorCustomizer slashesInIds() {
        return connector -> {
            connector.setEncodedSolidusHandling(EncodedSolidusHandling.PASS_THROUGH.getValue());
            connector.setEncodedReverseSolidusHandling(EncodedSolidusHandling.PASS_THROUGH.getValue());
        };
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.withJsonConverter(new StrictJson());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        // A plus sign that was not escaped in a query arrives as a space.
        registry.addConverter(String.class, Instant.class, text -> TimeFormats.instant(text.replace(' ', '+')));
        registry.addConverterFactory(new EnumsByJsonName());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new TextOnlyQueries());
    }

    /** PostgreSQL takes no zero in a text, not even to compare with. */
    private static final class TextOnlyQueries implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (request.getDispatcherType() == DispatcherType.REQUEST
                    && String.valueOf(request.getQueryString()).contains("%00")) {
                throw Problems.ofStatus(400, "The query holds a zero character, %00. Remove it.");
            }
            return true;
        }
    }

    private static final class StrictJson extends JacksonJsonHttpMessageConverter {
        StrictJson() {
            super(Json.mapper());
        }

        @Override
        public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
                throws IOException {
            JsonNode tree = Json.tree(message.getBody().readAllBytes());
            return type.toClass() == JsonNode.class
                    ? tree
                    : Json.bind(tree, Json.mapper().constructType(type.getType()));
        }
    }

    private static final class EnumsByJsonName implements ConverterFactory<String, Enum<?>> {
        @Override
        public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
            return text -> Json.bind(Json.mapper().stringNode(text), type);
        }
    }
}
