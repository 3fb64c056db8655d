-- A vehicle gets its row when there is first something to say about its route.
create table route (
    fleet_id        text    not null references fleet on delete cascade,
    vehicle_id      text    not null,
    -- The position of the first stop that a snapshot reads, however long the history is.
    first_recent    integer not null check (first_recent >= 0),
    -- When the clock alone will next change the route.
    next_change_at  timestamptz,
    locked          boolean not null,
    hired_from      timestamptz,
    trips_finished  integer not null check (trips_finished >= 0),
    trip_started_at timestamptz,
    chosen_depot    text,
    leftover        jsonb   not null,
    broken_at       timestamptz,
    available_at    timestamptz,
    delayed_at      timestamptz,
    delayed_until   timestamptz,
    position_at     timestamptz,
    position_lat    double precision,
    position_lon    double precision,
    primary key (fleet_id, vehicle_id),
    foreign key (fleet_id, vehicle_id) references vehicle deferrable initially deferred,
    check (num_nonnulls(delayed_at, delayed_until) in (0, 2)),
    check (num_nonnulls(position_at, position_lat, position_lon) in (0, 3))
);

create table route_stop (
    fleet_id     text             not null references fleet on delete cascade,
    vehicle_id   text             not null,
    position     integer          not null check (position >= 0),
    part         text             not null check (part in ('DONE', 'HEAD', 'TAIL')),
    id           text             not null,
    kind         text             not null check (kind in ('PICKUP', 'DELIVERY', 'LUNCH', 'NIGHT', 'BREAK', 'RETURN')),
    request_id   text,
    delivery     integer,
    lat          double precision not null,
    lon          double precision not null,
    leave_at     timestamptz      not null,
    arrival      timestamptz      not null,
    start_at     timestamptz      not null,
    end_at       timestamptz      not null,
    km           double precision not null check (km >= 0),
    load         jsonb            not null,
    progress     text             not null
        check (progress in ('PLANNED', 'DEPARTED', 'ARRIVED', 'PRESUMED', 'COMPLETED', 'FAILED')),
    late_seconds bigint           not null,
    overdue      boolean          not null,
    risk         text,
    primary key (fleet_id, vehicle_id, position),
    foreign key (fleet_id, vehicle_id) references route on delete cascade,
    check (leave_at <= arrival and arrival <= start_at and start_at <= end_at),
    check ((request_id is not null) = (kind in ('PICKUP', 'DELIVERY'))),
    check ((delivery is not null) = (kind = 'DELIVERY'))
);

-- No task is ever ahead of two vehicles, or twice ahead of one.
create unique index route_stop_once on route_stop (fleet_id, id) where part <> 'DONE' and request_id is not null;

-- The key keeps a request on one vehicle at a time.
create table cargo (
    fleet_id   text        not null references fleet on delete cascade,
    request_id text        not null,
    vehicle_id text        not null,
    since      timestamptz not null,
    delivered  integer     not null check (delivered >= 0),
    spoiled    boolean     not null,
    primary key (fleet_id, request_id),
    foreign key (fleet_id, request_id) references request,
    foreign key (fleet_id, vehicle_id) references route on delete cascade
);

-- For live requests that are being tried again: each attempt has stops of its own.
create table failed_attempt (
    fleet_id   text    not null references fleet on delete cascade,
    request_id text    not null,
    attempts   integer not null check (attempts > 0),
    primary key (fleet_id, request_id),
    foreign key (fleet_id, request_id) references request on delete cascade
);

-- The ids that have been seen, so that an event sent again changes nothing.
create table driver_event (
    fleet_id    text        not null references fleet on delete cascade,
    vehicle_id  text        not null,
    id          text        not null,
    -- In real time.
    received_at timestamptz not null,
    primary key (fleet_id, vehicle_id, id),
    foreign key (fleet_id, vehicle_id) references vehicle on delete cascade
);
