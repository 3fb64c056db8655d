package io.headway.exchange.sheet;

import static io.headway.exchange.sheet.SheetSamples.DEPOTS;
import static io.headway.exchange.sheet.SheetSamples.REQUESTS;
import static io.headway.exchange.sheet.SheetSamples.VEHICLES;
import static io.headway.exchange.sheet.SheetSamples.contents;
import static io.headway.exchange.sheet.SheetSamples.utf8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.headway.fleet.Amounts;
import io.headway.fleet.TimeWindow;
import io.headway.request.Request;
import io.headway.travel.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Each form in which a sheet may be saved gives the result of the clean file. */
class SheetFormsTest {
    private static final Contents CLEAN = contents(utf8(DEPOTS), utf8(VEHICLES), utf8(REQUESTS));

    private static final Map<String, UnaryOperator<String>> FORMS = Map.ofEntries(
            entry("as it is", text -> text),
            entry("semicolons", text -> text.replace(',', ';')),
            entry("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
            entry("quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
            entry("tabs", text -> text.replace(',', '\t')),
            entry("named separator", text -> "sep=;\r\n" + text.replace(',', ';')),
            entry("CRLF", text -> text.replace("\n", "\r\n")),
            entry("CR", text -> text.replace("\n", "\r")),
            entry("padding", text -> text.replace(",", " ,\u00A0 ")),
            entry("title", text -> "Planning for Wednesday, week 12\n\n" + text),
            entry("empty rows", text -> text.replace("\n", "\n,,,\n\n")),
            entry("header on each page", text -> text + text.lines().findFirst().orElseThrow()),
            entry("upper case", headers(header -> header.toUpperCase(Locale.ROOT))),
            entry("snake case", headers(header -> header.replace(' ', '_'))),
            entry("no spaces", headers(header -> header.replace(" ", ""))),
            entry("synonyms", headers(header -> header.replace("request id", "Order No.")
                    .replace("vehicle id", "Truck")
                    .replace("lat", "Latitude")
                    .replace("lon", "Lng")
                    .replace("load pallets", "Pallets")
                    .replace("capacity pallets", "Capacity (pallets)")
                    .replace("delivery", "Drop-off")
                    .replace("from", "earliest")
                    .replace("until", "latest")
                    .replace("service minutes", "service time (min)"))),
            entry(
                    "columns reversed",
                    text -> text.lines().map(SheetFormsTest::reversed).collect(Collectors.joining("\n"))),
            entry("day first", text -> text.replace("2027-03-24", "24/03/2027")),
            entry("month first", text -> text.replace("2027-03-24", "3/24/2027")),
            entry("ids kept by a formula", text -> text.replace("00118", "\"=\"\"00118\"\"\"")));

    @Test
    void rowsThatShareAnIdMakeOneRequest() {
        Request request = CLEAN.requests().get(0);

        assertThat(CLEAN.requests()).extracting(Request::id).containsExactly("00118", "Café-9");
        assertThat(request.pickup().windows())
                .containsExactly(
                        new TimeWindow(Instant.parse("2027-03-24T07:00:00Z"), Instant.parse("2027-03-24T11:00:00Z")));
        assertThat(request.deliveries()).hasSize(2);
        assertThat(request.deliveries().get(1).location()).isEqualTo(new Location(51.22, 4.41));
        assertThat(request.deliveries().get(1).serviceTime()).isEqualTo(Duration.ofMinutes(25));
        assertThat(request.totalLoad()).isEqualTo(new Amounts(Map.of("pallets", new BigDecimal("20.25"))));
        assertThat(CLEAN.vehicles().get(0).costs().perKm()).isEqualTo(1.15);
        assertThat(CLEAN.depots().get(0).maxRoutes()).isEqualTo(3);
    }

    @Test
    void everyFormInEveryEncoding() {
        FORMS.forEach((form, change) -> {
            for (String encoding : List.of("UTF-8", "+UTF-8", "+UTF-16LE", "+UTF-16BE", "UTF-16LE", "windows-1252")) {
                byte[][] files = Stream.of(DEPOTS, VEHICLES, REQUESTS)
                        .map(text -> (encoding.startsWith("+") ? "\uFEFF" : "") + change.apply(text))
                        .map(text -> text.getBytes(Charset.forName(encoding.replace("+", ""))))
                        .toArray(byte[][]::new);

                assertThat(contents(files)).as("%s in %s", form, encoding).isEqualTo(CLEAN);
            }
        });
    }

    @Test
    void aWorkbookWithTypedCells() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "Ask the planning desk");
            fill(workbook.newWorksheet("Sheet1"), REQUESTS);
            fill(workbook.newWorksheet("Sheet2"), VEHICLES);
            fill(workbook.newWorksheet("Sheet3"), DEPOTS);
            Worksheet old = workbook.newWorksheet("Last week");
            fill(old, DEPOTS);
            old.setVisibilityState(VisibilityState.HIDDEN);
        }

        assertThat(contents(bytes.toByteArray())).isEqualTo(CLEAN);
    }

    @Test
    void aWorkbooksTimesOfDayGoWithTheDateOfTheirRow() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Orders");
            fill(sheet, "id,lat,lon,from,service,date\na,52.1,5.1");
            sheet.value(3, 4, 8.5 / 24);
            sheet.value(3, 5, 20.0 / 24 / 60);
            sheet.range(3, 4, 3, 5).style().format("h:mm").set();
            sheet.value(3, 6, LocalDate.of(2027, 3, 25));
            sheet.style(3, 6).format("dd/mm/yyyy").set();
        }

        assertThat(contents(bytes.toByteArray()).requests().get(0).deliveries())
                .singleElement()
                .satisfies(task -> {
                    assertThat(task.windows().get(0).from()).isEqualTo("2027-03-25T07:30:00Z");
                    assertThat(task.serviceTime()).isEqualTo(Duration.ofMinutes(20));
                });
    }

    /** As a spreadsheet would hold it: under a title, away from the corner, with numbers and dates as such. */
    private static void fill(Worksheet sheet, String csv) {
        sheet.value(0, 0, "Week 12");
        List<String> lines = csv.lines().toList();
        for (int r = 0; r < lines.size(); r++) {
            String[] cells = lines.get(r).split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                String text = cells[c];
                if (text.matches("[\\d.]+")) {
                    sheet.value(r + 2, c + 1, Double.parseDouble(text));
                    sheet.style(r + 2, c + 1)
                            .format(text.startsWith("0") ? "0".repeat(text.length()) : "#,##0.00 &quot;days&quot;")
                            .set();
                } else if (text.startsWith("2027")) {
                    sheet.value(r + 2, c + 1, LocalDateTime.parse(text.replace(' ', 'T')));
                    sheet.style(r + 2, c + 1).format("m/d/yy h:mm").set();
                } else if (text.matches("yes|no")) {
                    sheet.value(r + 2, c + 1, text.equals("yes"));
                } else {
                    sheet.value(r + 2, c + 1, text);
                }
            }
        }
    }

    private static UnaryOperator<String> headers(UnaryOperator<String> change) {
        return text -> change.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
    }

    private static String reversed(String line) {
        List<String> cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }
}
