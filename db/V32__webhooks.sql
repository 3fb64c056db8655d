create table webhook (
    fleet_id        text        not null references fleet on delete cascade,
    id              text        not null,
    url             text        not null,
    secret          text        not null,
    events          text[]      not null,
    -- Moved ahead by the node that is sending, and after a failure.
    next_attempt_at timestamptz not null default now(),
    primary key (fleet_id, id)
);

-- The outbox.
create table webhook_delivery (
    fleet_id   text        not null references fleet on delete cascade,
    webhook_id text        not null,
    position   bigint      not null,
    type       text        not null,
    body       text        not null,
    created_at timestamptz not null default now(),
    status     text        not null default 'pending' check (status in ('pending', 'delivered', 'failed')),
    attempts   integer     not null default 0,
    last_error text,
    primary key (fleet_id, webhook_id, position),
    foreign key (fleet_id, webhook_id) references webhook on delete cascade
);

create index webhook_delivery_pending on webhook_delivery (fleet_id, webhook_id, position) where status = 'pending';
