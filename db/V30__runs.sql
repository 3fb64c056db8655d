create table run (
    id                uuid primary key,
    fleet_id          text        not null references fleet on delete cascade,
    number            bigint      not null,
    status            text        not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    cause             text        not null,
    options           text        not null,
    requested_by      text        not null,
    created_at        timestamptz not null,
    due_at            timestamptz not null,
    started_at        timestamptz,
    ended_at          timestamptz,
    -- Raised by each node that takes the run. Only the holder of the latest value may end it.
    attempt           integer     not null,
    node              text,
    stop_requested    boolean     not null,
    plan_id           uuid,
    objective         double precision,
    lower_bound       double precision,
    accepted          boolean     not null,
    note              text,
    unique (fleet_id, number),
    check ((status = 'SUCCEEDED') = (plan_id is not null))
);

create unique index run_one_at_a_time on run (fleet_id) where status = 'RUNNING';
create index run_unfinished on run (fleet_id, number) where status in ('QUEUED', 'RUNNING');

create table run_progress (
    fleet_id       text             not null references fleet on delete cascade,
    run_id         uuid             not null references run on delete cascade,
    position       integer          not null,
    attempt        integer          not null,
    elapsed_millis bigint           not null,
    objective      double precision not null,
    lower_bound    double precision,
    routes         integer          not null,
    unassigned     integer          not null,
    primary key (run_id, position)
);

-- What a run was given, as gzipped JSON.
create table run_problem (
    fleet_id text  not null references fleet on delete cascade,
    run_id   uuid  primary key references run on delete cascade,
    document bytea not null
);

-- What decides when a fleet is next planned.
create table run_agenda (
    fleet_id      text primary key references fleet on delete cascade,
    next_run_at   timestamptz,
    new_requests  integer not null default 0,
    -- On a real clock: when its routes are next brought up to date.
    catch_up_at   timestamptz,
    continuous    boolean not null default false,
    warming_until timestamptz
);

-- db-scheduler's tables. Runs have their own, so that long ones never hold up a timetable.
-- Both are rebuilt from run and run_agenda when rows are missing, so a backup can leave them out.
create table run_task (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index run_task_due on run_task (execution_time);

create table timetable_task (like run_task including all);
