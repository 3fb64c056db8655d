package io.headway.app.access;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Refusal;
import io.headway.api.web.FleetScope;
import io.headway.app.web.CallRate;
import io.headway.app.web.ContentPolicy;
import io.headway.app.web.Limits;
import io.headway.app.web.Problems;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.web.DefaultBearerTokenResolver;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Signs callers in. There are no cookies and no sessions, so a page of another site has nothing to ride on. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration implements WebMvcConfigurer {
    private static final String[] HEALTH = {"/actuator/health/**", "/vroom/health"};

    /** They hold no data, and a browser needs them to show the sign-in form. */
    private static final String[] BOARD_FILES = {
        "/", "/index.html", "/driver.html", "/favicon.svg", "/css/**", "/js/**", "/places/**", "/webjars/**"
    };

    private static final String BASIC = "Basic ";

    @Bean
    SecurityFilterChain securityFilters(
            HttpSecurity http,
            ApiKeys keys,
            ObjectProvider<JwtDecoder> tokens,
            OAuth2ResourceServerProperties oidc,
            ServerProperties server,
            Limits limits,
            ContentPolicy contentPolicy) {
        Credentials credentials = new Credentials(keys, tokens.getIfAvailable(), oidc);
        LoopbackGuard.checkAddress(server.getAddress(), credentials);
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(contentPolicy.directives()))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN)))
                .addFilterAfter(new LoopbackGuard(credentials), HeaderWriterFilter.class)
                .oauth2ResourceServer(bearer -> bearer.bearerTokenResolver(SecurityConfiguration::token)
                        .authenticationManagerResolver(request -> credentials)
                        .authenticationEntryPoint(SecurityConfiguration::challenge))
                .exceptionHandling(faults -> faults.authenticationEntryPoint(SecurityConfiguration::challenge)
                        .accessDeniedHandler((request, response, denied) -> Problems.send(
                                new Refusal(403, "Forbidden", "This takes a viewer of all fleets."), response)))
                .authorizeHttpRequests(
                        routes -> routes.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                                .permitAll()
                                .requestMatchers(HttpMethod.GET, HEALTH)
                                .permitAll()
                                .requestMatchers(HttpMethod.HEAD, HEALTH)
                                .permitAll()
                                .requestMatchers(HttpMethod.GET, BOARD_FILES)
                                .permitAll()
                                .requestMatchers("/actuator/**")
                                .access((who, request) -> new AuthorizationDecision(seesAllFleets()))
                                .anyRequest()
                                .authenticated())
                .addFilterAfter(
                        new CallerFilter(new CallRate(limits.callsPerSecond(), System::nanoTime)),
                        AuthorizationFilter.class)
                .build();
    }

    /** Lets escaped ids through. That is safe because rights are checked on the matched route, not on the path. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedSlash(true);
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowUrlEncodedPeriod(true);
        firewall.getEncodedUrlBlocklist().removeIf(text -> text.matches("(?i)%3b|%5c|%2f%2f|/%2f|%2f/"));
        firewall.getDecodedUrlBlocklist().removeIf(text -> text.matches("(?i);|%3b|%5c|%2f%2f|/%2f|%2f/"));
        return firewall;
    }

    /** Timing each of its filters would cost every call more than the filters do. */
    @Bean
    SecurityObservationSettings noSecurityMeters() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejected) -> Problems.send(rejected, response);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new Rights());
    }

    private static boolean seesAllFleets() {
        return SignedIn.caller()
                .filter(caller -> caller.scope().includes(FleetScope.ALL))
                .isPresent();
    }

    /** A browser cannot open a page with a bearer token, so the API's documentation takes a key as a password too. */
    private static @Nullable String token(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        if (!header.startsWith(BASIC) || !isDocumentation(request)) {
            return new DefaultBearerTokenResolver().resolve(request);
        }
        try {
            String pair =
                    new String(Base64.getDecoder().decode(header.substring(BASIC.length())), StandardCharsets.UTF_8);
            String password = pair.substring(pair.indexOf(':') + 1);
            return password.isBlank() ? null : password;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static boolean isDocumentation(HttpServletRequest request) {
        return request.getRequestURI().matches("/(swagger-ui|v3/api-docs)(\\.\\w+|/[\\w-]+(\\.\\w+)*)?");
    }

    private static void challenge(HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
            throws IOException {
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, isDocumentation(request) ? "Basic realm=\"Headway\"" : "Bearer");
        String cause = why instanceof InvalidBearerTokenException ? why.getMessage() + " " : "";
        Problems.send(
                new Refusal(401, "Unauthorized", cause + "Send a key or token as Authorization: Bearer ..."), response);
    }
}
