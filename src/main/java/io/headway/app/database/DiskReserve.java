package io.headway.app.database;

import io.headway.api.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses new data while the embedded database's disk is nearly full. PostgreSQL stops altogether when it cannot write
 * its log; with this much kept free, drivers can still read their routes.
 */
final class DiskReserve extends OncePerRequestFilter {
    private final Path folder;
    private final DataSize reserve;

    DiskReserve(Path folder, DataSize reserve) {
        this.folder = folder;
        this.reserve = reserve;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean adds = request.getMethod().equals("PUT") || request.getMethod().equals("POST");
        if (adds && folder.toFile().getUsableSpace() < reserve.toBytes()) {
            throw new Refusal(
                    507,
                    "Insufficient Storage",
                    "The disk of the data folder is full: under " + reserve.toMegabytes()
                            + " MB are free (headway.disk-reserve). Nothing was stored. Free some space.");
        }
        chain.doFilter(request, response);
    }
}
