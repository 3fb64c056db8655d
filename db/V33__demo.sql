-- Marks the fleet that is the demo, and how far its synthetic customers have called.
create table demo (
    fleet_id     text primary key references fleet on delete cascade,
    called_until timestamptz not null,
    ready        boolean     not null default false
);
