package io.headway.app.demo;

import io.headway.fleet.event.ClockSet;
import io.headway.request.Request;
import io.headway.request.Requests;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.DemoDay;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Calls in the demo's requests, in the transaction that moves its clock. */
@Component
class Customers {
    static final Benelux CARRIER = new Benelux(1, 1);

    private final JdbcClient jdbc;
    private final Requests requests;

    Customers(JdbcClient jdbc, Requests requests) {
        this.jdbc = jdbc;
        this.requests = requests;
    }

    boolean areCalling(String fleet) {
        return calledUntil(fleet).isPresent();
    }

    void beginCalling(String fleet, Instant now) {
        call(fleet, Instant.EPOCH, now);
    }

    @EventListener
    void on(ClockSet clock) {
        if (clock.fleet().equals(Demo.FLEET)) {
            calledUntil(clock.fleet()).ifPresent(before -> call(clock.fleet(), before, clock.now()));
        }
    }

    private void call(String fleet, Instant after, Instant now) {
        List<Request> called = new ArrayList<>(DemoDay.calledIn(CARRIER, after, now));
        requests.findAll(fleet, called.stream().map(Request::id).toList())
                .forEach(taken -> called.removeIf(request -> request.id().equals(taken.id())));
        if (!called.isEmpty()) {
            requests.saveAll(fleet, called);
        }
        jdbc.sql(
                        "insert into demo values (?, ?) on conflict (fleet_id) do update set called_until = excluded.called_until")
                .params(fleet, now.atOffset(ZoneOffset.UTC))
                .update();
    }

    private Optional<Instant> calledUntil(String fleet) {
        return jdbc.sql("select called_until from demo where fleet_id = ?")
                .param(fleet)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }
}
