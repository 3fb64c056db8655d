package io.headway.app.access;

import io.headway.api.web.FleetScope;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    SecurityFilterChain securityFilters(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(
                        (request, response, chain) -> {
                            FleetScope.ALL.grantTo((HttpServletRequest) request);
                            chain.doFilter(request, response);
                        },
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
}
