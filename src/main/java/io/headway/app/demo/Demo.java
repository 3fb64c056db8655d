package io.headway.app.demo;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.execution.store.Operations;
import io.headway.fleet.Depots;
import io.headway.fleet.Fleets;
import io.headway.fleet.Vehicles;
import io.headway.simulation.scenario.Benelux;
import io.headway.simulation.scenario.DemoDay;
import io.headway.simulation.scenario.Scenario;
import java.time.Instant;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The steps that make the demo's fleet. Each is one transaction, and can be repeated. */
@Service
@Transactional
class Demo {
    static final String FLEET = "demo";

    private final Customers customers;
    private final Fleets fleets;
    private final Depots depots;
    private final Vehicles vehicles;
    private final Operations operations;

    Demo(Customers customers, Fleets fleets, Depots depots, Vehicles vehicles, Operations operations) {
        this.customers = customers;
        this.fleets = fleets;
        this.depots = depots;
        this.vehicles = vehicles;
        this.operations = operations;
    }

    void createIfAbsent() {
        boolean present = fleets.lockIfPresent(FLEET).isPresent();
        if (customers.areCalling(FLEET)) {
            return;
        }
        if (present) {
            throw Refusal.conflict("A fleet of your own is named '" + FLEET + "', so the demo was not loaded.");
        }
        Scenario scenario = Customers.CARRIER.scenario(1);
        Instant start = DemoDay.RUNS.get(0);
        fleets.save(FLEET, Json.patch(Benelux.SETTINGS, "{\"planning\": {\"timeLimit\": \"PT10S\"}}"));
        fleets.setClock(FLEET, start);
        depots.saveAll(FLEET, scenario.depots());
        vehicles.saveAll(FLEET, scenario.vehicles());
        operations.hire(FLEET, scenario.replayOrDefaults().hired(), start);
        customers.beginCalling(FLEET, start);
    }

    /** Moves the clock on to a moment. False if it is past that already. */
    boolean reach(Instant moment) {
        Instant now = fleets.lock(FLEET).now();
        if (now.isBefore(moment)) {
            fleets.setClock(FLEET, moment);
        }
        return !now.isAfter(moment);
    }
}
