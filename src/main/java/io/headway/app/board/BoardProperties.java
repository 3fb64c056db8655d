package io.headway.app.board;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The operator's settings for the board.
 *
 * @param tileUrl where the browser gets map tiles; without it the board draws borders and towns itself
 * @param tileAttribution the credit that the tile server asks for, as plain text
 */
@ConfigurationProperties("headway.board")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record BoardProperties(
        @Nullable String tileUrl, @Nullable String tileAttribution) {}
