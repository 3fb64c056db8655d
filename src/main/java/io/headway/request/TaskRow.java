package io.headway.request;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import io.headway.travel.Location;
import jakarta.persistence.Embeddable;
import java.time.Duration;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code request_task}. */
@Embeddable
record TaskRow(
        double lat,
        double lon,
        @JdbcTypeCode(SqlTypes.INTERVAL_SECOND) Duration serviceTime,
        @JdbcTypeCode(SqlTypes.INTERVAL_SECOND) Duration setupTime,
        @JdbcTypeCode(SqlTypes.JSON) String windows,
        @JdbcTypeCode(SqlTypes.JSON) @Nullable String preferred,
        @JdbcTypeCode(SqlTypes.JSON) String load) {

    static TaskRow of(Task task) {
        Task.Preferred preferred = task.preferred();
        return new TaskRow(
                task.location().lat(),
                task.location().lon(),
                task.serviceTime(),
                task.setupTime(),
                Json.write(task.windows()),
                preferred == null ? null : Json.write(preferred),
                Json.write(task.load()));
    }

    Task toTask() {
        return new Task(
                new Location(lat, lon),
                serviceTime,
                setupTime,
                Json.bindList(Json.tree(windows), TimeWindow.class),
                preferred == null ? null : Json.read(preferred, Task.Preferred.class),
                Json.read(load, Amounts.class));
    }
}
