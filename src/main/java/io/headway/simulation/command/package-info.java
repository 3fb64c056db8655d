/** The {@code generate} and {@code simulate} commands, and the report. */
@NullMarked
package io.headway.simulation.command;

import org.jspecify.annotations.NullMarked;
