create table plan (
    id           uuid primary key,
    fleet_id     text             not null references fleet on delete cascade,
    -- Counts up within the fleet.
    number       bigint           not null,
    -- In real time.
    created_at   timestamptz      not null,
    status       text             not null check (status in ('PROPOSED', 'ACCEPTED', 'REJECTED', 'SUPERSEDED')),
    source       text             not null check (source in ('RUN', 'EDIT', 'BOOKING')),
    as_of        timestamptz      not null,
    takes_effect timestamptz      not null,
    -- No foreign key: old plans are deleted.
    based_on     uuid,
    objective    double precision not null,
    lower_bound  double precision check (lower_bound <= objective),
    optimal      boolean          not null,
    total_cost   double precision not null,
    totals       jsonb            not null,
    pay          jsonb            not null,
    hire         text[]           not null,
    release      text[]           not null,
    warnings     text[]           not null,
    violations   jsonb            not null,
    estimates    jsonb            not null,
    directives   jsonb            not null,
    unique (fleet_id, number)
);

create unique index plan_current on plan (fleet_id) where status = 'ACCEPTED';
create index plan_proposed on plan (fleet_id, number) where status = 'PROPOSED';

-- A plan's rows name vehicles and requests without foreign keys, because it outlives them.
create table plan_route (
    fleet_id   text not null references fleet on delete cascade,
    plan_id    uuid not null references plan on delete cascade,
    vehicle_id text not null,
    depot_id   text,
    primary key (plan_id, vehicle_id)
);

-- A plan's stops are written and read only whole, so they are one row of parallel arrays, with an entry for each stop.
-- The columns are those of route_stop, with times in seconds since 1970.
create table plan_stops (
    fleet_id     text               not null,
    plan_id      uuid               primary key references plan on delete cascade,
    vehicle_id   text[]             not null,
    position     integer[]          not null,
    part         text[]             not null,
    id           text[]             not null,
    kind         text[]             not null,
    request_id   text[]             not null,
    delivery     integer[]          not null,
    lat          double precision[] not null,
    lon          double precision[] not null,
    leave_at     bigint[]           not null,
    arrival      bigint[]           not null,
    start_at     bigint[]           not null,
    end_at       bigint[]           not null,
    km           double precision[] not null,
    load         text[]             not null,
    progress     text[]             not null,
    late_seconds bigint[]           not null,
    overdue      boolean[]          not null,
    risk         text[]             not null
);

-- A request with no reason is deferred.
create table plan_left_out (
    fleet_id   text not null references fleet on delete cascade,
    plan_id    uuid not null references plan on delete cascade,
    request_id text not null,
    reason     text,
    detail     text,
    mend       text,
    primary key (plan_id, request_id),
    check (num_nonnulls(reason, detail, mend) in (0, 3))
);

-- The good tails that the last run left for the next.
create table kept_column (
    fleet_id   text    not null references fleet on delete cascade,
    position   integer not null,
    vehicle_id text    not null,
    depot_id   text,
    stop_ids   text[]  not null,
    primary key (fleet_id, position)
);
