package io.headway.app.access;

import io.headway.api.Actor;
import io.headway.app.web.CallRate;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.MDC;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds a signed-in caller to the limit on calls, and makes it known to the rest of the service. */
final class CallerFilter extends OncePerRequestFilter {
    private final CallRate rate;

    CallerFilter(CallRate rate) {
        this.rate = rate;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!(SecurityContextHolder.getContext().getAuthentication() instanceof SignedIn signedIn)) {
            chain.doFilter(request, response);
            return;
        }
        rate.admit(signedIn.getName());
        Caller caller = signedIn.getPrincipal();
        caller.scope().grantTo(request);
        try (Actor.Scope ignored =
                new Actor(caller.name(), request.getMethod() + " " + request.getRequestURI()).enter()) {
            chain.doFilter(request, response);
        } finally {
            MDC.remove("fleet");
        }
    }
}
