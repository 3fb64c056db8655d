package io.headway.planning.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.headway.api.Json;
import io.headway.engine.Observer.Progress;
import io.headway.execution.Snapshot;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.Retention;
import io.headway.fleet.Vehicle;
import io.headway.planning.RunOptions;
import io.headway.planning.node.Signals;
import io.headway.planning.run.RunQueue.Claim;
import io.headway.request.Request;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What passes between a solving node and the others while a run lasts. None of it takes the fleet's lock. */
@Repository
public class RunRecords implements Retention {
    /** What the solving node should do. */
    public enum Order {
        GO_ON,
        STOP,
        /** The claim has lapsed, and no plan will be taken. */
        GIVE_UP
    }

    /** The best plan and bound at one moment. After a take-over, {@code elapsed} starts again. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Point(
            long position,
            int attempt,
            Duration elapsed,
            double objective,
            @Nullable Double lowerBound,
            int routes,
            int unassigned) {}

    private record ProblemFile(
            FleetSettings fleet,
            Instant now,
            Collection<Depot> depots,
            Collection<Vehicle> vehicles,
            Collection<Request> requests,
            RunState state) {}

    private final JdbcClient jdbc;
    private final Signals signals;

    RunRecords(JdbcClient jdbc, Signals signals) {
        this.jdbc = jdbc;
        this.signals = signals;
    }

    public Order orderFor(Claim claim) {
        return jdbc.sql("select stop_requested from run where id = ? and attempt = ? and status = 'RUNNING'")
                .params(claim.run().id(), claim.run().attempts())
                .query(Boolean.class)
                .optional()
                .map(stop -> stop ? Order.STOP : Order.GO_ON)
                .orElse(Order.GIVE_UP);
    }

    public void report(Claim claim, Progress progress) {
        jdbc.sql("""
                insert into run_progress
                select fleet_id, id, (select coalesce(max(position), 0) + 1 from run_progress where run_id = run.id),
                       attempt, ?, ?, ?::double precision, ?, ?
                from run where id = ? and attempt = ? and status = 'RUNNING'
                on conflict do nothing
                """)
                .param(progress.elapsed().toMillis())
                .param(progress.objective())
                .param(progress.lowerBound().isPresent() ? progress.lowerBound().getAsDouble() : null)
                .params(
                        progress.routes(),
                        progress.unassigned(),
                        claim.run().id(),
                        claim.run().attempts())
                .update();
        signals.send(Run.topic(claim.run().id()));
    }

    List<Point> progressAfter(UUID run, long position) {
        return jdbc.sql("select * from run_progress where run_id = ? and position > ? order by position")
                .params(run, position)
                .query((row, n) -> new Point(
                        row.getLong("position"),
                        row.getInt("attempt"),
                        Duration.ofMillis(row.getLong("elapsed_millis")),
                        row.getDouble("objective"),
                        row.getObject("lower_bound", Double.class),
                        row.getInt("routes"),
                        row.getInt("unassigned")))
                .list();
    }

    public void keepProblem(Claim claim, Snapshot snapshot, RunOptions options) {
        String document = Json.write(new ProblemFile(
                snapshot.settings(),
                snapshot.now(),
                snapshot.setup().depots().values(),
                snapshot.setup().vehicles().values(),
                snapshot.requests().values(),
                RunState.of(snapshot, options)));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(document.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        jdbc.sql("""
                insert into run_problem select fleet_id, id, ? from run where id = ? and attempt = ?
                on conflict (run_id) do update set document = excluded.document
                """)
                .params(packed.toByteArray(), claim.run().id(), claim.run().attempts())
                .update();
    }

    Optional<byte[]> problem(UUID run) {
        return jdbc.sql("select document from run_problem where run_id = ?")
                .param(run)
                .query((row, n) -> unpacked(row.getBytes(1)))
                .optional();
    }

    /** A fleet's last run is kept, since the next one takes its number from it. */
    @Override
    public void forgetBefore(String fleet, Instant cutoff) {
        jdbc.sql("""
                delete from run where fleet_id = :fleet and ended_at < :cutoff
                  and number < (select max(number) from run where fleet_id = :fleet)
                """)
                .param("fleet", fleet)
                .param("cutoff", cutoff.atOffset(ZoneOffset.UTC))
                .update();
    }

    private static byte[] unpacked(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
