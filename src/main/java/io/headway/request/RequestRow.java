package io.headway.request;

import io.headway.fleet.store.RowKey;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code request}, with its tasks. */
@Entity
@Table(name = "request")
class RequestRow {
    @EmbeddedId
    private RowKey key;

    @Enumerated(EnumType.STRING)
    private RequestStatus status;

    private Instant createdAt;

    @Column(columnDefinition = "text[]")
    private List<String> requires;

    private int priority;
    private @Nullable Double penalty;
    private @Nullable String pinnedTo;

    @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
    private @Nullable Duration maxRide;

    private boolean hasPickup;

    @ElementCollection
    @CollectionTable(
            name = "request_task",
            joinColumns = {
                @JoinColumn(name = "fleet_id", referencedColumnName = "fleetId"),
                @JoinColumn(name = "request_id", referencedColumnName = "id")
            })
    @OrderColumn(name = "position")
    private List<TaskRow> tasks;

    protected RequestRow() {}

    RequestRow(String fleet, Request request, Instant now) {
        key = new RowKey(fleet, request.id());
        status = RequestStatus.OPEN;
        createdAt = now;
        replace(request);
    }

    String id() {
        return key.id();
    }

    final void replace(Request request) {
        requires = List.copyOf(request.requires());
        priority = request.priority();
        penalty = request.penalty();
        pinnedTo = request.pinnedTo();
        maxRide = request.maxRide();
        hasPickup = request.pickup() != null;
        tasks = request.tasks().stream().map(TaskRow::of).collect(Collectors.toCollection(ArrayList::new));
    }

    StoredRequest toStored() {
        List<Task> all = tasks.stream().map(TaskRow::toTask).toList();
        Request request = new Request(
                key.id(),
                Set.copyOf(requires),
                priority,
                penalty,
                pinnedTo,
                maxRide,
                hasPickup ? all.get(0) : null,
                all.subList(hasPickup ? 1 : 0, all.size()));
        return new StoredRequest(request, status, createdAt);
    }
}
