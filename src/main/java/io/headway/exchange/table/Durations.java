package io.headway.exchange.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time: 20, 20 min, 1h30, 1.5 h, 0:20 or PT20M. */
public final class Durations {
    /** The spellings of units, in cells and in headers. */
    public static final String UNITS = "h|hrs?|hours?|m|mins?|minutes?|s|secs?|seconds?";

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,4}) ?h ?([0-5]?\\d)(?: ?m| ?min)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]{1,20}) ?(" + UNITS + ")");
    private static final double MOST_SECONDS = 1e9;

    private Durations() {}

    /** The seconds in a unit that {@link #UNITS} matches. */
    public static int secondsIn(String unit) {
        return unit.startsWith("h") ? 3600 : unit.startsWith("m") ? 60 : 1;
    }

    /** Whether the cell leaves its unit to the header. */
    public static boolean isBareNumber(Cell cell) {
        return cell.text().chars().noneMatch(c -> c == ':' || (Character.isLetter(c) && c != 'e' && c != 'E'));
    }

    public static Duration read(Cell cell, int secondsPerUnit, Numbers numbers) {
        if (isBareNumber(cell)) {
            return of(numbers.number(cell), secondsPerUnit);
        }
        String text = cell.text().toLowerCase(Locale.ROOT).replace('\u00A0', ' ');
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return hoursAndMinutes(clock).plusSeconds(clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
        }
        Matcher spelled = HOURS_AND_MINUTES.matcher(text);
        if (spelled.matches()) {
            return hoursAndMinutes(spelled);
        }
        Matcher unit = WITH_UNIT.matcher(text);
        if (unit.matches()) {
            return of(numbers.number(Cell.text(unit.group(1))), secondsIn(unit.group(2)));
        }
        try {
            return Duration.parse(text);
        } catch (DateTimeException e) {
            throw new Unreadable("This is not a length of time. Write it as 20 min, 1h30, 0:20 or PT20M.");
        }
    }

    private static Duration hoursAndMinutes(Matcher parts) {
        return Duration.ofHours(Integer.parseInt(parts.group(1))).plusMinutes(Integer.parseInt(parts.group(2)));
    }

    private static Duration of(BigDecimal amount, int secondsPerUnit) {
        BigDecimal seconds = amount.multiply(BigDecimal.valueOf(secondsPerUnit));
        if (Math.abs(seconds.doubleValue()) > MOST_SECONDS) {
            throw new Unreadable("This is far too long a time.");
        }
        return Duration.ofSeconds(seconds.setScale(0, RoundingMode.HALF_UP).longValueExact());
    }
}
