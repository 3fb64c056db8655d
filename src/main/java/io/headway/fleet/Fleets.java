package io.headway.fleet;

import io.headway.api.FieldError;
import io.headway.api.Refusal;
import io.headway.fleet.FleetSettings.ClockMode;
import io.headway.fleet.event.ClockSet;
import io.headway.fleet.event.FleetDeleted;
import io.headway.fleet.event.FleetSaved;
import io.headway.fleet.store.FleetRepository;
import io.headway.fleet.store.FleetRow;
import io.headway.fleet.store.Rows;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The stored fleets, their clocks, and the lock that makes the writers of one fleet take turns. */
@Service
@Transactional
public class Fleets {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private final FleetRepository repository;
    private final Rows rows;
    private final Stamps stamps;
    private final ApplicationEventPublisher events;
    private final ObjectProvider<CatchUp> catchUp;

    Fleets(
            FleetRepository repository,
            Rows rows,
            Stamps stamps,
            ApplicationEventPublisher events,
            ObjectProvider<CatchUp> catchUp) {
        this.repository = repository;
        this.rows = rows;
        this.stamps = stamps;
        this.events = events;
        this.catchUp = catchUp;
    }

    public static boolean isFleetId(String id) {
        return ID.matcher(id).matches();
    }

    @Transactional(readOnly = true)
    public Optional<Fleet> find(String id) {
        return repository.findById(id).map(row -> rows.read(row, this::toFleet));
    }

    @Transactional(readOnly = true)
    public Fleet get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("fleet", id));
    }

    @Transactional(readOnly = true)
    public List<Fleet> all() {
        return rows.readAll(repository.findAllByOrderById(), this::toFleet);
    }

    /** Waits for the fleet's other writers, and keeps them out until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Fleet lock(String id) {
        stamps.lock(id);
        return get(id);
    }

    /** The lock, for a writer who changes nothing that a snapshot holds, and so need not outdate remembered ones. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<Fleet> hold(String id) {
        return repository.hold(id).flatMap(this::find);
    }

    /** Locks the fleet and lets {@link CatchUp} run, so that the write that follows sees the present. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Fleet lockUpToNow(String id) {
        stamps.lock(id);
        bringUpToNow(id);
        // A hook may have cached what it saw under the revision so far, and the caller is about to outdate that.
        return lock(id);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void bringUpToNow(String id) {
        catchUp.orderedStream().forEach(hook -> hook.bringUpToNow(id));
    }

    /** Locks a fleet that need not exist yet, and returns it if it does. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<Fleet> lockIfPresent(String id) {
        repository.lockName(id);
        return stamps.lockIfPresent(id).flatMap(stamp -> find(id));
    }

    /** Creates the fleet or replaces its settings. */
    public Fleet save(String id, FleetSettings settings) {
        if (!isFleetId(id)) {
            throw Refusal.invalid(
                    "fleet",
                    id,
                    "is not a usable id for a fleet",
                    "Use 1 to 64 letters, digits, dots, hyphens and underscores, starting with a letter or digit.");
        }
        FleetSettings before = lockIfPresent(id).map(Fleet::settings).orElse(null);
        if (settings.equals(before)) {
            return get(id);
        }
        FleetRow row =
                before == null ? rows.insert(new FleetRow(id, settings, stamps.realTime())) : replace(id, settings);
        rows.write(List.of(row));
        events.publishEvent(new FleetSaved(id, before, settings));
        return get(id);
    }

    /** Sets a manual clock, which after its first setting never goes back. */
    public Fleet setClock(String id, Instant now) {
        if (lock(id).settings().clock() != ClockMode.MANUAL) {
            throw Refusal.conflict("This fleet runs on the real clock. Save it with \"clock\": \"manual\" first.");
        }
        FleetRow row = repository.findById(id).orElseThrow();
        row.lastSetting().filter(now::isBefore).ifPresent(shown -> {
            FieldError error = new FieldError("now", now, "is before " + shown, "Give that time or a later one.");
            throw Refusal.conflict("The clock shows " + shown + " and never goes back.", List.of(error));
        });
        row.setClock(now);
        rows.write(List.of(row));
        events.publishEvent(new ClockSet(id, now));
        return get(id);
    }

    public void delete(String id) {
        lock(id);
        repository.deleteById(id);
        repository.flush();
        events.publishEvent(new FleetDeleted(id));
    }

    private FleetRow replace(String id, FleetSettings settings) {
        lockUpToNow(id);
        FleetRow row = repository.findById(id).orElseThrow();
        Instant realTime = stamps.realTime();
        if (settings.clock() == ClockMode.REAL) {
            row.lastSetting().filter(realTime::isBefore).ifPresent(shown -> {
                throw Refusal.conflict("The manual clock shows " + shown + ", so the real one would turn time back.");
            });
        }
        row.replace(settings, realTime);
        return row;
    }

    private Fleet toFleet(FleetRow row) {
        return row.toFleet(stamps.realTime());
    }
}
