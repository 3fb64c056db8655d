package io.headway.planning.node;

import io.headway.api.Json;
import io.headway.api.ProblemDocument;
import io.headway.api.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a node that only solves from answering anything but its health and metrics. */
@Component
class SolveOnlyFilter extends OncePerRequestFilter {
    private final NodeSettings settings;

    SolveOnlyFilter(NodeSettings settings) {
        this.settings = settings;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return settings.role() != NodeSettings.Role.SOLVE
                || request.getServletPath().startsWith("/actuator");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Refusal refusal = new Refusal(421, "Misdirected request", "This node only solves. Call one that serves.");
        response.setStatus(refusal.status());
        response.setContentType(ProblemDocument.MEDIA_TYPE);
        response.getWriter().write(Json.write(refusal.document()));
    }
}
