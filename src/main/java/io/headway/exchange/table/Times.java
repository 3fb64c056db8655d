package io.headway.exchange.table;

import io.headway.exchange.table.Conventions.DateOrder;
import io.headway.exchange.table.Conventions.RepeatedHour;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's dates and times. Whether 03/04 is in March is settled by its other dates, or by the user. */
public final class Times {
    /** The first of January 1970, as spreadsheets count days. */
    static final int FIRST_SERIAL_DAY = 25_569;

    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final double SECONDS_PER_DAY = 86_400;
    private static final int FIRST_SHORT_YEAR = 20;

    private static final String DATE = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?"
            + "(?<first>\\d{1,4}|[a-z]{3,9})(?<separator>[-/. ]) ?(?<second>\\d{1,2}|[a-z]{3,9})(?:[-/.,] ?| )(?<third>\\d{1,4})";
    private static final String TIME =
            "(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<seconds>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "|(?= ?[ap]\\.?m)) ?(?<half>[ap])?(?:\\.?m\\.?)? ?(?<offset>z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern MOMENT = Pattern.compile("(?:" + DATE + "(?:$|t|,? ))?(?:" + TIME + ")?");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d{1,20})?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");

    private final ZoneId zone;
    private final Conventions given;
    private final @Nullable DateOrder order;

    /** Learns from the cells of the columns that hold dates. */
    public Times(Stream<Cell> cells, ZoneId zone, Conventions given) {
        this.zone = zone;
        this.given = given;
        Set<DateOrder> seen = EnumSet.noneOf(DateOrder.class);
        cells.map(cell -> MOMENT.matcher(tidy(cell)))
                .filter(parts -> parts.matches() && hasDayAndMonthFirst(parts))
                .flatMap(parts -> Stream.ofNullable(plainOrder(parts)))
                .forEach(seen::add);
        order = given.dateOrder() != null
                ? given.dateOrder()
                : seen.size() == 1 ? seen.iterator().next() : null;
    }

    static double serial(LocalDateTime time) {
        return Duration.between(SERIAL_ZERO, time).toSeconds() / SECONDS_PER_DAY;
    }

    /** The day in a cell that may also have a time. */
    public LocalDate date(Cell cell) {
        Matcher parts = parts(cell);
        if (parts.group("first") == null) {
            throw new Unreadable("This is not a date. Write it as 2027-03-04.");
        }
        return date(parts);
    }

    /**
     * A date alone is the start of that day, or for the end of a window its last second.
     *
     * @param day that of the row, for a time alone
     */
    public Instant instant(Cell cell, @Nullable LocalDate day, boolean endOfWindow) {
        Matcher parts = parts(cell);
        LocalDate date = parts.group("first") != null ? date(parts) : day != null ? day : given.date();
        if (date == null) {
            throw new Unreadable("This time has no day. Write one, or add a column 'date'.", "date", List.of());
        }
        if (parts.group("hour") == null) {
            return endOfWindow
                    ? date.plusDays(1).atStartOfDay(zone).toInstant().minusSeconds(1)
                    : date.atStartOfDay(zone).toInstant();
        }
        try {
            LocalDateTime local = at(date, parts);
            String offset = parts.group("offset");
            return offset == null
                    ? inZone(local)
                    : local.toInstant(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw new Unreadable("There is no such time of day.");
        }
    }

    private static Matcher parts(Cell cell) {
        String text = tidy(cell);
        if (SERIAL.matcher(text).matches()) {
            double days = Double.parseDouble(text.replace(',', '.'));
            LocalDateTime local = SERIAL_ZERO.plusSeconds(Math.round(days * SECONDS_PER_DAY));
            text = days == Math.rint(days) ? local.toLocalDate().toString() : tidy(Cell.text(local.toString()));
        }
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()) {
            throw new Unreadable("This is not a date and time. Write it as 2027-03-04 08:00.");
        }
        return parts;
    }

    private static String tidy(Cell cell) {
        return SPACES.matcher(cell.text().toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private LocalDate date(Matcher parts) {
        String first = parts.group("first");
        String second = parts.group("second");
        String third = parts.group("third");
        try {
            if (isNumber(first) && first.length() == 4) {
                return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(third));
            }
            boolean monthFirst = hasDayAndMonthFirst(parts) ? orderOf(parts) == DateOrder.MDY : !isNumber(first);
            return LocalDate.of(
                    year(third), month(monthFirst ? first : second), Integer.parseInt(monthFirst ? second : first));
        } catch (DateTimeException | NumberFormatException e) {
            throw new Unreadable("There is no such date. Write it as 2027-03-04.");
        }
    }

    private DateOrder orderOf(Matcher parts) {
        DateOrder known = order != null ? order : plainOrder(parts);
        if (known == null && Integer.parseInt(parts.group("first")) != Integer.parseInt(parts.group("second"))) {
            throw new Unreadable(
                    "Either the day or the month may come first here.", "dateOrder", List.of("dmy", "mdy"));
        }
        return known == null ? DateOrder.DMY : known;
    }

    /** The order that a date shows by itself. Nobody writes the month first with points. */
    private static @Nullable DateOrder plainOrder(Matcher parts) {
        if (Integer.parseInt(parts.group("second")) > 12) {
            return DateOrder.MDY;
        }
        return Integer.parseInt(parts.group("first")) > 12
                        || parts.group("separator").equals(".")
                ? DateOrder.DMY
                : null;
    }

    private static boolean hasDayAndMonthFirst(Matcher parts) {
        String first = parts.group("first");
        return first != null && first.length() <= 2 && isNumber(parts.group("second"));
    }

    /** Two digits that would be a year long gone are more likely the day of a date that starts with its year. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() != 4 && (digits.length() != 2 || year < FIRST_SHORT_YEAR)) {
            throw new Unreadable("The year of this date is unclear. Write it with four digits.");
        }
        return digits.length() == 2 ? 2000 + year : year;
    }

    private static Month month(String text) {
        return isNumber(text)
                ? Month.of(Integer.parseInt(text))
                : Arrays.stream(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("No month"));
    }

    private static LocalDateTime at(LocalDate date, Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String fraction = parts.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
        LocalTime pastTheHour = LocalTime.of(0, orZero(parts.group("minute")), orZero(parts.group("seconds")), nanos);
        return hour == 24 && pastTheHour.equals(LocalTime.MIDNIGHT)
                ? date.plusDays(1).atStartOfDay()
                : date.atTime(pastTheHour.withHour(hour));
    }

    private Instant inZone(LocalDateTime local) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new Unreadable(
                    "This time does not occur in " + zone + ", as the clocks go forward. Give a later one.");
        }
        if (offsets.size() > 1 && given.repeatedHour() == null) {
            String reason = "This time occurs twice in " + zone + ", as the clocks go back.";
            throw new Unreadable(reason, "repeatedHour", List.of("first", "second"));
        }
        return local.toInstant(offsets.get(given.repeatedHour() == RepeatedHour.SECOND ? offsets.size() - 1 : 0));
    }

    private static int orZero(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static boolean isNumber(String text) {
        return Character.isDigit(text.charAt(0));
    }
}
