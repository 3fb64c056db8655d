-- A revoked key keeps its row: a service that has ever had a key never opens up again.
create table api_key (
    id          uuid primary key,
    name        text        not null,
    role        text        not null check (role in ('ADMIN', 'PLANNER', 'VIEWER', 'DRIVER')),
    -- Fleet ids, or '*' for all. A key may be made before its fleet.
    fleets      text[]      not null check (cardinality(fleets) > 0),
    vehicle     text,
    -- SHA-256. The secret is 256 random bits, so a slow hash would add nothing.
    secret_hash text        not null unique,
    created_at  timestamptz not null default now(),
    revoked_at  timestamptz,
    check ((role = 'DRIVER') = (vehicle is not null))
);
