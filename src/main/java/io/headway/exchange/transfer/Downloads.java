package io.headway.exchange.transfer;

import io.headway.exchange.table.Csv;
import io.headway.exchange.table.Grid;
import io.headway.exchange.table.WorkbookWriter;
import java.time.ZoneId;
import java.util.List;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** Answers that a browser saves as a file. Their names are Headway's own, never a user's text. */
final class Downloads {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Downloads() {}

    static ResponseEntity<byte[]> csv(String name, Grid grid) {
        return file(name, "text/csv;charset=UTF-8", Csv.write(grid));
    }

    static ResponseEntity<byte[]> workbook(String name, List<Grid> grids, ZoneId zone) {
        return file(name, XLSX, WorkbookWriter.write(grids, zone));
    }

    static ResponseEntity<byte[]> file(String name, String type, byte[] bytes) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, type)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(bytes);
    }
}
