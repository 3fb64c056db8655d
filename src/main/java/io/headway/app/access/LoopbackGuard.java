package io.headway.app.access;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * While no credentials are set, lets in the programs of this machine but not the web pages that its browser shows.
 * Such a page gives itself away by its {@code Origin}, or by its {@code Host} if it has rebound its name to loopback.
 */
final class LoopbackGuard extends OncePerRequestFilter {
    private static final String MAKE_A_KEY =
            "Make a key first: java -jar headway.jar keys create --name admin --role admin --all-fleets";
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?|::1|(0:){7}1");

    private final Credentials credentials;

    LoopbackGuard(Credentials credentials) {
        this.credentials = credentials;
    }

    /** Refuses to serve an address that other machines can reach, unless callers must sign in. */
    static void checkAddress(@Nullable InetAddress address, Credentials credentials) {
        if ((address == null || !address.isLoopbackAddress()) && !credentials.areSet()) {
            String where = address == null ? "every address" : address.getHostAddress();
            throw forbidden("With no credentials set, Headway listens on loopback only, not on " + where + ".");
        }
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        // Health must answer while the database, which knows whether there are keys, does not.
        return request.getRequestURI().matches("/actuator/health(/liveness|/readiness)?");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!credentials.areSet()) {
            String host = requireNonNullElse(request.getHeader(HttpHeaders.HOST), "");
            String origin = request.getHeader(HttpHeaders.ORIGIN);
            if (!LOOPBACK.matcher(host).matches()
                    || !LOOPBACK.matcher(request.getRemoteAddr()).matches()) {
                throw forbidden("With no credentials set, Headway answers only this machine, with localhost as Host.");
            }
            if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
                throw forbidden("With no credentials set, Headway answers no page of another Origin.");
            }
            SecurityContext context = SecurityContextHolder.createEmptyContext();
            context.setAuthentication(new SignedIn(Caller.LOCAL.name(), Caller.LOCAL));
            SecurityContextHolder.setContext(context);
        }
        chain.doFilter(request, response);
    }

    private static Refusal forbidden(String cause) {
        return new Refusal(403, "Forbidden", cause + " " + MAKE_A_KEY);
    }
}
