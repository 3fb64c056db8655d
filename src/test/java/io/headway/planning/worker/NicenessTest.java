package io.headway.planning.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class NicenessTest {
    private static int niceValue() throws IOException {
        String stat = Files.readString(Path.of("/proc/thread-self/stat"));
        return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[16]);
    }

    @Test
    void onlyTheCallingThreadIsLowered() throws Exception {
        int before = niceValue();
        FutureTask<Integer> lowered = new FutureTask<>(() -> {
            Niceness.lowerThisThread();
            return niceValue();
        });
        new Thread(lowered).start();
        assertThat(lowered.get()).isGreaterThanOrEqualTo(10);
        assertThat(niceValue()).isEqualTo(before);
    }
}
