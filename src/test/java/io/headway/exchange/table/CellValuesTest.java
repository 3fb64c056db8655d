package io.headway.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.headway.exchange.table.Conventions.DateOrder;
import io.headway.exchange.table.Conventions.Decimal;
import io.headway.exchange.table.Conventions.RepeatedHour;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-24T14:30:00+01:00", "2027-03-24T13:30Z", "2027-03-24 13:30:00 UTC", "2027-03-24 14:30",
                        "2027/3/24 14:30:00",
                "2027-03-24T15:30:00.000+0200", "24-03-2027 14:30", "24.3.2027 14:30", "3/24/27 2:30 PM",
                        "24 March 2027, 14:30",
                "Wed, Mar 24, 2027 2:30\u202FPM", "24-Mar-27 14:30", "46470.6041666667", "46470,6041666667"
            })
    void everySpellingOfAMomentIsTheSameInstant(String text) {
        assertThat(instant(text, Conventions.NONE)).isEqualTo("2027-03-24T13:30:00Z");
    }

    @Test
    void theOrderOfDayAndMonthComesFromOtherCellsOrFromTheOption() {
        assertAsks("dateOrder", () -> instant("03/04/2027 08:00", Conventions.NONE));
        assertAsks("dateOrder", () -> instant("03/04/2027 08:00", Conventions.NONE, "13/04/2027", "04/13/2027"));
        assertThat(instant("03/04/2027 08:00", Conventions.NONE, "13/04/2027")).isEqualTo("2027-04-03T06:00:00Z");
        assertThat(instant("03/04/2027 08:00", new Conventions(null, DateOrder.MDY, null, null)))
                .isEqualTo("2027-03-04T07:00:00Z");
    }

    @Test
    void theHourThatOccursTwiceNeedsTheOptionAndTheOneThatIsSkippedIsRefused() {
        assertAsks("repeatedHour", () -> instant("2027-10-31 02:30", Conventions.NONE));
        assertThat(instant("2027-10-31 02:30", new Conventions(null, null, RepeatedHour.FIRST, null)))
                .isEqualTo("2027-10-31T00:30:00Z");
        assertThat(instant("2027-10-31 02:30", new Conventions(null, null, RepeatedHour.SECOND, null)))
                .isEqualTo("2027-10-31T01:30:00Z");
        assertRefused("does not occur", () -> instant("2027-03-28 02:30", Conventions.NONE));
    }

    @Test
    void aTimeAloneNeedsADayAndADayAloneLastsToItsEnd() {
        Conventions onTheFourth = new Conventions(null, null, null, LocalDate.of(2027, 3, 4));
        assertAsks("date", () -> instant("8:00", Conventions.NONE));
        assertThat(instant("12 am", onTheFourth)).isEqualTo("2027-03-03T23:00:00Z");
        assertThat(instant("24:00", onTheFourth)).isEqualTo("2027-03-04T23:00:00Z");
        assertThat(instant("2027-03-04", Conventions.NONE)).isEqualTo("2027-03-04T22:59:59Z");
        assertRefused("no such date", () -> instant("2027-02-30", Conventions.NONE));
        assertRefused("year", () -> instant("27-03-04", Conventions.NONE));
        assertRefused("not a date and time", () -> instant("8", onTheFourth));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1234.5|1234.5",
                "1234,5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1 234,5|1234.5",
                "1'234.5|1234.5",
                "0,125|0.125",
                "1.234.567|1234567",
                "€ 1,10|1.1",
                "−3.5|-3.5",
                "1.5E+03|1500",
                "+8|8",
                ".5|0.5"
            })
    void numbersThatHaveOneReading(String text, BigDecimal value) {
        assertThat(numbers(false, null).number(Cell.text(text))).isEqualByComparingTo(value);
    }

    @Test
    void aNumberWithTwoReadingsFollowsItsSheetOrTheOption() {
        Cell cell = Cell.text("1.250");
        assertAsks("decimal", () -> numbers(false, null).number(cell));
        assertAsks("decimal", () -> numbers(false, null, "2.5", "2,5").number(cell));
        assertAsks("decimal", () -> numbers(true, null, "52.09").number(cell));
        assertThat(numbers(false, null, "52.091").number(cell)).isEqualByComparingTo("1.25");
        assertThat(numbers(true, null, "52,091").number(cell)).isEqualByComparingTo("1250");
        assertThat(numbers(true, Decimal.POINT).number(cell)).isEqualByComparingTo("1.25");
        Stream.of("8 pallets", "NaN", "1,2,3", "1 5", "1e999")
                .forEach(text ->
                        assertRefused("not a number", () -> numbers(false, null).number(Cell.text(text))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"90", "90 min", "1,5 h", "1h30", "1h 30m", "1:30", "01:30:00", "PT1H30M", "5400s"})
    void everySpellingOfADuration(String text) {
        assertThat(Durations.read(Cell.text(text), 60, numbers(false, null))).isEqualTo(Duration.ofMinutes(90));
    }

    private static Instant instant(String text, Conventions given, String... others) {
        Stream<Cell> cells = Stream.concat(Stream.of(text), Stream.of(others)).map(Cell::text);
        return new Times(cells, ZoneId.of("Europe/Amsterdam"), given).instant(Cell.text(text), null, true);
    }

    private static Numbers numbers(boolean semicolons, Decimal decimal, String... coordinates) {
        return Numbers.of(
                new Grid("", List.of(), semicolons),
                Stream.of(coordinates).map(Cell::text),
                Stream.empty(),
                new Conventions(decimal, null, null, null));
    }

    private static void assertAsks(String option, ThrowingCallable read) {
        assertThatExceptionOfType(Unreadable.class)
                .isThrownBy(read)
                .extracting(Unreadable::option)
                .isEqualTo(option);
    }

    private static void assertRefused(String cause, ThrowingCallable read) {
        assertThatExceptionOfType(Unreadable.class).isThrownBy(read).withMessageContaining(cause);
    }
}
