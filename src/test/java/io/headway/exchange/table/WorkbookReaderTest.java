package io.headway.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

class WorkbookReaderTest {
    @Test
    void aWorkbookMayCountItsDaysFrom1904() throws IOException {
        // The same serial number is 1,462 days later.
        assertThat(dateWithFlag("0")).isEqualTo("2023-03-23T08:00");
        assertThat(dateWithFlag("1")).isEqualTo("2027-03-24T08:00");
        assertThat(dateWithFlag("true")).isEqualTo("2027-03-24T08:00");
    }

    private static String dateWithFlag(String flag) throws IOException {
        Cell date = Cell.moment(Instant.parse("2023-03-23T08:00:00Z"), ZoneOffset.UTC);
        Grid grid = Grid.of("dates", List.of("date"), List.of(List.of(date)));
        byte[] plain = WorkbookWriter.write(List.of(grid), ZoneOffset.UTC);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(plain).get();
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(source.getEntries())) {
                String xml = new String(source.getInputStream(entry).readAllBytes(), UTF_8);
                String flagged = xml.replace("date1904=\"false\"", "date1904=\"" + flag + "\"");
                target.putNextEntry(new ZipEntry(entry.getName()));
                target.write(flagged.getBytes(UTF_8));
            }
        }
        Grid read = WorkbookReader.read(bytes.toByteArray(), warning -> {}).get(0);
        return read.rows().get(1).cell(0).text();
    }
}
