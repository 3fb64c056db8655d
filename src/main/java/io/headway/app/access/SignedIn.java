package io.headway.app.access;

import java.io.Serial;
import java.util.List;
import java.util.Optional;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/** A caller as Spring Security holds it. Its name is the key's id or the token's subject, and it keeps no secret. */
final class SignedIn extends AbstractAuthenticationToken {
    @Serial
    private static final long serialVersionUID = 1;

    private final String subject;
    private final transient Caller caller;

    SignedIn(String subject, Caller caller) {
        super(List.of());
        this.subject = subject;
        this.caller = caller;
        setAuthenticated(true);
    }

    static Optional<Caller> caller() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof SignedIn signedIn
                ? Optional.of(signedIn.caller)
                : Optional.empty();
    }

    @Override
    public String getName() {
        return subject;
    }

    @Override
    public Caller getPrincipal() {
        return caller;
    }

    @Override
    public String getCredentials() {
        return "";
    }
}
