package io.headway.app;

import io.headway.api.Refusal;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a refusal to start by its message alone, with no stack trace. */
final class StartFailures extends AbstractFailureAnalyzer<Refusal> {
    @Override
    protected FailureAnalysis analyze(Throwable root, Refusal cause) {
        return new FailureAnalysis(cause.getMessage(), null, cause);
    }
}
