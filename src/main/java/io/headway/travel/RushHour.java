package io.headway.travel;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, in the fleet's zone, at which traffic is slow. It ends on the next day unless {@code until} is after
 * {@code from}.
 *
 * @param speedFactor the share of the speed on clear roads
 * @param days on which it begins; every day if absent
 */
public record RushHour(LocalTime from, LocalTime until, double speedFactor, @Nullable Set<DayOfWeek> days) {}
