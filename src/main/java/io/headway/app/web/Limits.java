package io.headway.app.web;

import io.headway.api.Checks;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The operator's limits on calls.
 *
 * @param callsPerSecond for each key or token, on each node
 */
@ConfigurationProperties("headway.limits")
public record Limits(
        @DefaultValue("32MB") DataSize bodySize,
        @DefaultValue("2000") int callsPerSecond) {
    public Limits {
        Checks checks = new Checks();
        checks.range("headway.limits.body-size", bodySize.toBytes(), 1 << 10, 1 << 30);
        checks.range("headway.limits.calls-per-second", callsPerSecond, 1, 1e9);
        checks.done();
    }
}
