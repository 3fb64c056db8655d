package io.headway.planning;

import java.util.UUID;

/** What has happened to plans. Each is published inside the transaction that stores the change. */
public final class PlanEvents {
    private PlanEvents() {}

    /** A run or an edit made a plan. */
    public record PlanProposed(String fleet, Plan plan) {}

    /** A plan became the current one. */
    public record PlanAccepted(String fleet, Plan plan) {}

    /** A planner turned a proposal down. */
    public record PlanRejected(String fleet, UUID plan) {}

    /** A plan was accepted that leaves out a request, which the one before it did not. */
    public record RequestUnassigned(String fleet, UUID plan, Unassigned unassigned) {}
}
