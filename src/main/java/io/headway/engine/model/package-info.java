/** The problem and its solution as immutable, indexed values. Times, distances and loads are whole numbers in units that the caller picks; the service uses seconds, metres and thousandths. */
@NullMarked
package io.headway.engine.model;

import org.jspecify.annotations.NullMarked;
