package io.headway.app.access;

import io.headway.api.Json;
import io.headway.api.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;

/** Tells from a bearer token, which is an API key or an OIDC token, who is calling. */
final class Credentials implements AuthenticationManager {
    private static final Logger LOG = LoggerFactory.getLogger(Credentials.class);
    private static final String UNKNOWN = "The key is unknown or revoked.";

    private final ApiKeys keys;
    private final @Nullable JwtDecoder tokens;

    Credentials(ApiKeys keys, @Nullable JwtDecoder tokens, OAuth2ResourceServerProperties oidc) {
        if (tokens != null && oidc.getJwt().getAudiences().isEmpty()) {
            throw Refusal.invalid(
                    "spring.security.oauth2.resourceserver.jwt.audiences",
                    null,
                    "is required with OIDC",
                    "Set it, or a token meant for any other service would be let in.");
        }
        this.keys = keys;
        this.tokens = tokens;
    }

    boolean areSet() {
        return tokens != null || keys.anyEverMade();
    }

    @Override
    public Authentication authenticate(Authentication bearer) {
        String token = String.valueOf(bearer.getCredentials());
        if (tokens == null || token.startsWith(ApiKeys.PREFIX)) {
            ApiKey key = keys.withSecret(token).orElseThrow(() -> new InvalidBearerTokenException(UNKNOWN));
            return new SignedIn(key.id().toString(), key.caller());
        }
        try {
            return fromClaims(tokens.decode(token));
        } catch (BadJwtException e) {
            throw new InvalidBearerTokenException("The token is malformed, expired or not meant for this service.", e);
        } catch (JwtException | JwtDecoderInitializationException e) {
            LOG.warn("Tokens cannot be checked: {}", e.getMessage());
            throw new Refusal(503, "Service Unavailable", "The identity provider cannot be reached.");
        }
    }

    private static SignedIn fromClaims(Jwt token) {
        Map<String, Object> claims = token.getClaims();
        Object fleets = claims.get("headway_fleets");
        Map<String, @Nullable Object> caller = new HashMap<>();
        caller.put("name", claims.getOrDefault("preferred_username", claims.get("sub")));
        caller.put("role", claims.get("headway_role"));
        caller.put(
                "fleets", fleets instanceof String text ? List.of(text.strip().split("[ ,]+", -1)) : fleets);
        caller.put("vehicle", claims.get("headway_vehicle"));
        try {
            return new SignedIn(
                    String.valueOf(claims.get("sub")), Json.bind(Json.mapper().valueToTree(caller), Caller.class));
        } catch (Refusal e) {
            throw new Refusal(
                    403,
                    "Forbidden",
                    "The token's claims headway_role, headway_fleets and headway_vehicle grant nothing: "
                            + e.getMessage());
        }
    }
}
