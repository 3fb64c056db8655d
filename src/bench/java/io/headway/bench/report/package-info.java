/** Sums up a comparison as a table, a CSV file and a chart. */
@NullMarked
package io.headway.bench.report;

import org.jspecify.annotations.NullMarked;
