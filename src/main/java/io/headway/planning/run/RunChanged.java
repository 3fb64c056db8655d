package io.headway.planning.run;

/** Published in the transaction in which a run was queued, started or ended. */
public record RunChanged(String fleet, Run run) {}
