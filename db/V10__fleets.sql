create table fleet (
    id                   text primary key,
    -- Raised by every writer as it takes the row's lock. Caches go by it, so it starts from the time: a fleet that is
    -- deleted and made again must not repeat a value.
    revision             bigint           not null default extract(epoch from clock_timestamp()) * 1000000,
    time_zone            text             not null,
    clock                text             not null check (clock in ('REAL', 'MANUAL')),
    -- A manual clock shows the time at which it became manual until it is first set.
    manual_time          timestamptz,
    manual_time_set      boolean          not null,
    execution            text             not null check (execution in ('REPORTED', 'ASSUMED')),
    travel               jsonb            not null,
    work_rules           jsonb            not null,
    horizon              interval         not null check (horizon > '0'),
    head_length          interval         not null check (head_length >= '0'),
    time_limit           interval         not null check (time_limit > '0'),
    wait_before_return   interval         not null check (wait_before_return >= '0'),
    depot_leg_discount   double precision not null check (depot_leg_discount between 0 and 1),
    guarantee_weight     double precision not null check (guarantee_weight between 0 and 1),
    change_penalty       double precision not null check (change_penalty >= 0),
    timetable            text             not null,
    trigger_new_requests integer check (trigger_new_requests > 0),
    trigger_breakdown    boolean          not null,
    trigger_late_stop    boolean          not null,
    auto_accept          boolean          not null,
    auto_accept_min_gain double precision not null check (auto_accept_min_gain >= 0),
    continuous           boolean          not null,
    diversion            boolean          not null,
    check ((clock = 'MANUAL') = (manual_time is not null))
);

create table depot (
    fleet_id   text             not null references fleet on delete cascade,
    id         text             not null,
    lat        double precision not null check (lat between -90 and 90),
    lon        double precision not null check (lon between -180 and 180),
    sleeping   boolean          not null,
    max_routes integer check (max_routes >= 0),
    primary key (fleet_id, id)
);

create table vehicle (
    fleet_id       text             not null references fleet on delete cascade,
    id             text             not null,
    depot_id       text,
    home_lat       double precision check (home_lat between -90 and 90),
    home_lon       double precision check (home_lon between -180 and 180),
    depot_choice   text[]           not null,
    end_depot_id   text,
    end_lat        double precision check (end_lat between -90 and 90),
    end_lon        double precision check (end_lon between -180 and 180),
    open_end       boolean          not null,
    capacity       jsonb            not null,
    features       text[]           not null,
    shifts         jsonb            not null,
    speed_factor   double precision not null check (speed_factor > 0),
    profile        text,
    fixed_cost     double precision not null check (fixed_cost >= 0),
    per_km         double precision not null check (per_km >= 0),
    min_km_per_day double precision not null check (min_km_per_day >= 0),
    night_away     double precision not null check (night_away >= 0),
    per_hour       double precision not null check (per_hour >= 0),
    hiring         text             not null check (hiring in ('PERMANENT', 'DAILY')),
    work_rules     jsonb            not null,
    primary key (fleet_id, id),
    foreign key (fleet_id, depot_id) references depot deferrable initially deferred,
    foreign key (fleet_id, end_depot_id) references depot deferrable initially deferred,
    constraint one_home check (num_nonnulls(depot_id, home_lat, depot_choice[1]) = 1),
    constraint one_end check (num_nonnulls(end_depot_id, end_lat, nullif(open_end, false)) <= 1)
);
