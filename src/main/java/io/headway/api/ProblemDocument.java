package io.headway.api;

import java.util.List;

/** An error as RFC 9457 lays it out. */
public record ProblemDocument(String type, String title, int status, String detail, List<FieldError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";
}
