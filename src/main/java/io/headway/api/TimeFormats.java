package io.headway.api;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Reads times from ISO 8601 text alone: a bare number or a time with no offset would be a guess. */
public final class TimeFormats {
    private TimeFormats() {}

    /** Keeps microseconds, as PostgreSQL does. */
    public static Instant instant(String text) {
        Instant instant;
        try {
            instant = OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException e) {
            throw Refusal.invalid("", text, "is not an instant", Expectations.mend(Instant.class));
        }
        Checks checks = new Checks();
        checks.instant("", instant);
        checks.done();
        return instant;
    }

    static SimpleModule module() {
        return new SimpleModule("times")
                .addDeserializer(Instant.class, new FromText<>(Instant.class, TimeFormats::instant))
                .addDeserializer(Duration.class, new FromText<>(Duration.class, text -> Duration.parse(text)
                        .truncatedTo(ChronoUnit.MICROS)))
                .addDeserializer(LocalTime.class, new FromText<>(LocalTime.class, LocalTime::parse))
                .addDeserializer(LocalDate.class, new FromText<>(LocalDate.class, LocalDate::parse))
                .addDeserializer(ZoneId.class, new FromText<>(ZoneId.class, ZoneId::of))
                .addSerializer(LocalTime.class, ToStringSerializer.instance);
    }

    private static final class FromText<T> extends ValueDeserializer<T> {
        private final Class<T> type;
        private final Function<String, T> parse;

        FromText(Class<T> type, Function<String, T> parse) {
            this.type = type;
            this.parse = parse;
        }

        @Override
        public Class<?> handledType() {
            return type;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.VALUE_STRING)) {
                return context.reportInputMismatch(type, "Not text");
            }
            try {
                return parse.apply(parser.getString());
            } catch (DateTimeException | ArithmeticException e) {
                return context.reportInputMismatch(type, "Not ISO 8601");
            }
        }
    }
}
