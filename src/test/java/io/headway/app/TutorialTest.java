package io.headway.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.ServiceTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TutorialTest extends ServiceTest {

    private static Stream<String> found(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(text).results().map(match -> match.group(1));
    }

    @Test
    void itsCommandsRunAndPrintWhatItSays() throws IOException {
        String page = Files.readString(Path.of("docs/tutorial.md"));
        String script = found("```sh\n(.*?)```", page)
                .collect(Collectors.joining())
                .replace("localhost:8080", "127.0.0.1:" + port);
        ProcessBuilder shell = new ProcessBuilder("sh", "-e", "-c", script).redirectErrorStream(true);
        shell.environment().put("no_proxy", "127.0.0.1");

        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        assertThat(found("`(\"[^`\n]*\")`", page)).hasSize(4).allSatisfy(quoted -> assertThat(output)
                .contains(quoted));
    }
}
