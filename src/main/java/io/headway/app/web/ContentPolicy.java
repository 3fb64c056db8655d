package io.headway.app.web;

import io.headway.api.Digests;
import io.headway.api.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** The content security policy: only the service's own files, and map tiles from where the operator says. */
@Component
public final class ContentPolicy {
    private static final List<String> PAGES = List.of("static/index.html", "static/driver.html");
    private static final Pattern IMPORT_MAP =
            Pattern.compile("<script type=\"importmap\">(.*?)</script>", Pattern.DOTALL);
    private static final Pattern TILE_SERVER = Pattern.compile("(https?://)(\\{s}\\.)?([\\w.-]+(:\\d+)?)/.*");

    private final String directives;

    ContentPolicy(@Value("${headway.board.tile-url:}") String tileUrl) throws IOException {
        directives = String.join(
                "; ",
                "default-src 'self'",
                "script-src 'self'" + importMaps(),
                "img-src 'self' data:" + tileOrigin(tileUrl),
                "object-src 'none'",
                "base-uri 'none'",
                "form-action 'self'",
                "frame-ancestors 'none'");
    }

    public String directives() {
        return directives;
    }

    /** An import map must be inline, so it is allowed by its digest. */
    private static String importMaps() throws IOException {
        Set<String> sources = new TreeSet<>();
        for (String page : PAGES) {
            ClassPathResource file = new ClassPathResource(page);
            Matcher map = IMPORT_MAP.matcher(file.exists() ? file.getContentAsString(StandardCharsets.UTF_8) : "");
            if (map.find()) {
                byte[] digest =
                        HexFormat.of().parseHex(Digests.sha256(map.group(1).replace("\r\n", "\n")));
                sources.add(" 'sha256-" + Base64.getEncoder().encodeToString(digest) + "'");
            }
        }
        return String.join("", sources);
    }

    private static String tileOrigin(String tileUrl) {
        if (tileUrl.isBlank() || tileUrl.startsWith("/")) {
            return "";
        }
        Matcher url = TILE_SERVER.matcher(tileUrl);
        if (!url.matches()) {
            throw Refusal.invalid(
                    "headway.board.tile-url",
                    null,
                    "is not the address of map tiles",
                    "Give one such as https://tiles.example.org/{z}/{x}/{y}.png.");
        }
        return " " + url.group(1) + (url.group(2) == null ? "" : "*.") + url.group(3);
    }
}
