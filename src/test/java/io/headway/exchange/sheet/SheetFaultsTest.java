package io.headway.exchange.sheet;

import static io.headway.exchange.sheet.SheetSamples.DEPOTS;
import static io.headway.exchange.sheet.SheetSamples.NOW;
import static io.headway.exchange.sheet.SheetSamples.REQUESTS;
import static io.headway.exchange.sheet.SheetSamples.VEHICLES;
import static io.headway.exchange.sheet.SheetSamples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.headway.exchange.sheet.Remarks.Remark;
import io.headway.exchange.sheet.SheetImport.Options;
import io.headway.exchange.table.Conventions;
import io.headway.exchange.table.WorkbookWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class SheetFaultsTest {
    @Test
    void everyFaultIsListedByRowAndColumn() {
        Remarks remarks = remarks(Options.NONE, utf8("""
                Orders
                id,pickup lat,pickup lon,lat,lon,from,until,kg,priority,pinned to
                a,52.1,5.1,95,5,,,1.5,,
                b,52.1,5.1,52,,,,lots,,

                c,,,52,5,2027-03-25 10:00,2027-03-25 09:00,0.0001,,
                d,52.1,5.1,52,5,,,,101,
                d,52.2,5.1,52,5,,,,,
                e,,,52,5,,,,,truck-9
                ,,,52,5,,,,,
                f,,,52,,,,,,
                g,,,52,1,5,1,,,,,7
                """));

        assertThat(remarks.faults())
                .extracting(Remark::row, Remark::column)
                .containsExactly(
                        tuple(3, "lat"),
                        tuple(4, "kg"),
                        tuple(6, "until"),
                        tuple(6, "kg"),
                        tuple(7, "priority"),
                        tuple(8, "pickup lat"),
                        tuple(9, "pinned to"),
                        tuple(10, "id"),
                        tuple(11, "lon"),
                        tuple(12, null));
        assertThat(remarks.faults().get(0).message()).contains("out of range", "swapped");
    }

    @Test
    void anUnknownColumnIsAFaultUnlessItIsIgnoredOrOnlyDescribes() {
        byte[] file = utf8("depot,lat,lon,sleping,City\na,52,5,yes,Utrecht");

        Remarks remarks = remarks(Options.NONE, file);

        assertThat(remarks.faults())
                .singleElement()
                .extracting(Remark::toLine)
                .asString()
                .contains("'sleeping'", "ignore to sleping");
        assertThat(remarks.warnings()).extracting(Remark::column).containsExactly("City");
        assertThat(remarks(new Options(Kind.DEPOTS, null, Conventions.NONE, Set.of("SLEPING")), file)
                        .faults())
                .isEmpty();
    }

    @Test
    void aSheetThatCouldBeOfSeveralKindsAsksWhich() {
        byte[] file = utf8("id,lat,lon\na,52,5");

        assertThat(remarks(Options.NONE, file).faults())
                .extracting(Remark::option)
                .containsExactly("kind");
        assertThat(SheetSamples.read(new Options(Kind.VEHICLES, null, Conventions.NONE, Set.of()), file)
                        .contents(NOW)
                        .vehicles())
                .hasSize(1);
    }

    @Test
    void anotherCodePageIsNeverMisreadInSilence() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] russian = DEPOTS.replace("Liège", "Москва").getBytes(cyrillic);
        byte[] polish = DEPOTS.replace("Liège", "Wrocław").getBytes(Charset.forName("windows-1250"));

        assertThat(remarks(Options.NONE, russian).faults())
                .extracting(Remark::option)
                .containsExactly("encoding");
        assertThat(remarks(Options.NONE, polish).warnings())
                .extracting(Remark::option)
                .containsExactly("encoding");
        assertThat(SheetSamples.read(new Options(null, cyrillic, Conventions.NONE, Set.of()), russian)
                        .contents(NOW)
                        .depots()
                        .get(0)
                        .id())
                .isEqualTo("Москва");
    }

    @Test
    void filesThatCannotBeReadSayWhy() {
        assertFault(new byte[0], "empty");
        assertFault(utf8("a,b\n1,2"), "headers");
        assertFault(utf8(DEPOTS + "\"open,52,5"), "Row 4 has a quote");
        assertFault(utf8(DEPOTS + "007,52,5"), "also in row 3");
        assertFault(utf8(DEPOTS + "1.23457E+11,52,5"), "rounded this id");
        assertFault(utf8(DEPOTS.replace("max routes", "Latitude")), "same as 'lat'");
        assertFault(utf8("lat,lon,sleeping\n52,5,no"), "'depot id' is missing");
        assertFault(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0}, ".xls");
        assertFault(new byte[] {'P', 'K', 3, 4, 0, 0}, "damaged");
    }

    @Test
    void likelySlipsAreWarnedOf() {
        byte[] oneSwapped = utf8(REQUESTS.replace("52.51,6.09", "6.09,52.51"));
        byte[] allSwapped = utf8(DEPOTS.replace("lat,lon", "lon,lat"));
        byte[] others = utf8("order,lat,lon,until,service,kg\na,52,5,2027-03-01 08:00,20,5");

        assertThat(remarks(Options.NONE, utf8(DEPOTS), utf8(VEHICLES), utf8(REQUESTS))
                        .warnings())
                .isEmpty();
        assertThat(remarks(Options.NONE, oneSwapped).warnings())
                .extracting(Remark::row, Remark::column)
                .containsExactly(tuple(3, "delivery lat"));
        assertThat(remarks(Options.NONE, allSwapped).warnings())
                .extracting(Remark::row)
                .containsExactly(2, 3);
        assertThat(remarks(Options.NONE, utf8(DEPOTS), utf8(VEHICLES), others).warnings())
                .extracting(Remark::column)
                .containsExactly("service", "until", "kg");
    }

    @Test
    void sizesPastTheLimitsAreRefusedByName() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 65; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> remarks(Options.NONE, bytes.toByteArray())).hasMessageContaining("limit of 64 MB");
        assertThatThrownBy(() -> remarks(Options.NONE, utf8(DEPOTS + "a\n".repeat(100_000))))
                .hasMessageContaining("100000 rows");
    }

    @Test
    void aDamagedFileGivesFaultsAndNeverCrashes() {
        Random random = new Random(2);
        List<String> junk = List.of(
                "", ",", "\n", "\"", "-1", "1e99", "99999999999999999999", ":", "/", "[", " 2", "\0", "PT", "{}");
        byte[] workbook = WorkbookWriter.write(
                List.of(SheetExport.of(Kind.DEPOTS, SheetSamples.contents(utf8(DEPOTS)), ZoneOffset.UTC)),
                ZoneOffset.UTC);
        int faulty = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text =
                    new StringBuilder(List.of(DEPOTS, VEHICLES, REQUESTS).get(round % 3));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
            byte[] file = round % 15 == 0 ? workbook.clone() : utf8(text.toString());
            file[random.nextInt(file.length)] ^= (byte) (round % 5 == 0 ? random.nextInt() : 0);
            faulty += remarks(Options.NONE, file).faults().isEmpty() ? 0 : 1;
        }
        assertThat(faulty).isBetween(500, 1499);
    }

    private static void assertFault(byte[] file, String cause) {
        assertThat(remarks(Options.NONE, file).faults())
                .singleElement()
                .extracting(Remark::message)
                .asString()
                .contains(cause);
    }

    private static Remarks remarks(Options options, byte[]... files) {
        SheetImport sheets = SheetSamples.read(options, files);
        sheets.contents(NOW);
        return sheets.remarks();
    }
}
