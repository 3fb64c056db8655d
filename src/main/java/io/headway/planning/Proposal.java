package io.headway.planning;

import java.util.List;

/**
 * What a run yields.
 *
 * @param gain by how much the plan lowers the objective of the standing tails; infinite if it serves more requests or
 *     if those tails break a rule
 */
public record Proposal(Plan plan, List<Column> columns, double gain, long iterations) {}
