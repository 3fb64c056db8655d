-- Everything that happens to a fleet, in the order of commit. It feeds the change stream and the histories.
create table journal (
    fleet_id   text        not null references fleet on delete cascade,
    position   bigint      not null,
    type       text        not null,
    at         timestamptz not null,
    fleet_time timestamptz not null,
    actor      text        not null,
    call       text,
    request_id text,
    vehicle_id text,
    depot_id   text,
    plan_id    uuid,
    run_id     uuid,
    detail     json        not null,
    primary key (fleet_id, position)
);

create index journal_of_request on journal (fleet_id, request_id, position) where request_id is not null;
create index journal_of_vehicle on journal (fleet_id, vehicle_id, position) where vehicle_id is not null;
create index journal_by_age on journal (fleet_id, at);

-- Its row stays locked until commit, so positions have no gaps and become visible in order.
create table journal_head (
    fleet_id text primary key references fleet on delete cascade,
    position bigint not null
);
