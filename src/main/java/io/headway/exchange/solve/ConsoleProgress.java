package io.headway.exchange.solve;

import io.headway.engine.Observer;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Prints a line for the first plan, and then at most one a second. */
final class ConsoleProgress implements Observer {
    private final PrintWriter err;
    private Duration quietUntil = Duration.ZERO;

    ConsoleProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void progressed(Progress progress) {
        if (progress.elapsed().compareTo(quietUntil) < 0) {
            return;
        }
        quietUntil = progress.elapsed().plusSeconds(1);
        String bound = progress.lowerBound().isPresent()
                ? String.format(
                        Locale.ROOT, ", bound %.2f", progress.lowerBound().getAsDouble())
                : "";
        note(String.format(
                Locale.ROOT,
                "%6.1f s  %d routes, %d unassigned, objective %.2f%s",
                progress.elapsed().toMillis() / 1000.0,
                progress.routes(),
                progress.unassigned(),
                progress.objective(),
                bound));
    }

    void note(String line) {
        err.println(line);
        err.flush();
    }
}
