create table request (
    fleet_id   text        not null references fleet on delete cascade,
    id         text        not null,
    status     text        not null
        check (status in ('OPEN', 'COMMITTED', 'ON_BOARD', 'DELIVERED', 'CANCELLED', 'FAILED')),
    -- By the fleet's clock.
    created_at timestamptz not null,
    requires   text[]      not null,
    priority   integer     not null check (priority between 0 and 100),
    penalty    double precision check (penalty >= 0),
    -- No foreign key: a closed request outlives the vehicle that it was pinned to.
    pinned_to  text,
    max_ride   interval check (max_ride > '0'),
    has_pickup boolean     not null,
    primary key (fleet_id, id)
);

-- A snapshot reads only live requests, however long the history is.
create index request_by_status on request (fleet_id, status, id);

-- The pickup, if the request has one, and then its deliveries.
create table request_task (
    fleet_id        text             not null,
    request_id      text             not null,
    position        integer          not null check (position >= 0),
    lat             double precision not null check (lat between -90 and 90),
    lon             double precision not null check (lon between -180 and 180),
    service_time    interval         not null check (service_time >= '0'),
    setup_time      interval         not null check (setup_time >= '0'),
    windows         jsonb            not null,
    preferred       jsonb,
    load            jsonb            not null,
    primary key (fleet_id, request_id, position),
    foreign key (fleet_id, request_id) references request on delete cascade
);
