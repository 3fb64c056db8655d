-- Legs that OSRM has measured: a row for each origin of each batch. Rows are only ever added, and dropped when old.
-- A place is its coordinates to five decimals in one number, and 2147483647 marks a leg with no road.
create table road_leg (
    id             bigint generated always as identity primary key,
    fleet_id       text        not null references fleet (id) on delete cascade,
    server         text        not null,
    from_place     bigint      not null,
    snapped_metres integer     not null check (snapped_metres >= 0),
    to_places      bigint[]    not null,
    seconds        integer[]   not null check (cardinality(seconds) = cardinality(to_places)),
    metres         integer[]   not null check (cardinality(metres) = cardinality(to_places)),
    measured_at    timestamptz not null default now()
);

create index road_leg_by_origin on road_leg (fleet_id, server, from_place);
create index road_leg_by_age on road_leg (fleet_id, measured_at);

-- A fleet's own matrices: for each profile a row for each location, with its legs in the order of position.
create table own_matrix_row (
    fleet_id text             not null references fleet (id) on delete cascade,
    profile  text             not null,
    position integer          not null check (position >= 0),
    place    bigint           not null,
    lat      double precision not null check (lat between -90 and 90),
    lon      double precision not null check (lon between -180 and 180),
    seconds  integer[]        not null,
    metres   integer[]        not null check (cardinality(metres) = cardinality(seconds)),
    primary key (fleet_id, profile, position),
    unique (fleet_id, profile, place)
);
