package io.headway.app.board;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.Reply;
import io.headway.testing.ServiceTest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BoardFilesTest extends ServiceTest {
    @Test
    void thePageIsAlwaysAskedForAndItsScriptsAreKept() {
        Reply page = api.get("/");
        Matcher script = Pattern.compile("/js/[0-9a-f]{12}/board.js").matcher(page.text());

        assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(script.find()).isTrue();
        assertThat(api.get(script.group()).header("Cache-Control")).contains("immutable");
        assertThat(api.get("/js/000000000000/board.js").status()).isEqualTo(404);
    }
}
