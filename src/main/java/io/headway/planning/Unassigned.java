package io.headway.planning;

/**
 * A request that a plan leaves out.
 *
 * @param reason one of the names listed in the manual
 * @param mend what would have to change
 */
public record Unassigned(String request, String reason, String detail, String mend) {}
