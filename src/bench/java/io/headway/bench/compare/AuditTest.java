package io.headway.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditTest {
    private Instance instance;

    @BeforeEach
    void twoRequestsAlongALine(@TempDir Path folder) throws IOException {
        instance = Instance.read(Files.writeString(folder.resolve("line.txt"), """
                2 10 1
                0 0 0  0 0 100 0 0 0
                1 1 0  6 0   5 1 0 2
                2 2 0 -6 0 100 1 1 0
                3 3 0  6 0 100 1 0 4
                4 4 0 -6 0 100 1 3 0
                """));
    }

    @Test
    void measuresSoundRoutes() throws Failure {
        assertThat(Audit.distance(instance, List.of(List.of(1, 2, 3, 4)))).isEqualTo(8);
        assertThat(Audit.distance(instance, List.of(List.of(1, 2), List.of(3, 4))))
                .isEqualTo(12);
    }

    @Test
    void refusesEachBrokenRule() {
        assertRefused(List.of(List.of(1, 2)), "exactly once");
        assertRefused(List.of(List.of(1, 2), List.of(1, 2, 3, 4)), "exactly once");
        assertRefused(List.of(List.of(1, 2), List.of(3), List.of(4)), "more routes");
        assertRefused(List.of(List.of(3, 4, 1, 2)), "node 1 is reached late");
        assertRefused(List.of(List.of(1, 3, 2, 4)), "overloaded at node 3");
        assertRefused(List.of(List.of(1, 2, 4, 3)), "node 4 are not on board");
        assertRefused(List.of(List.of(1, 2, 3), List.of(4)), "node 4 are not on board");
    }

    private void assertRefused(List<List<Integer>> routes, String why) {
        assertThatThrownBy(() -> Audit.distance(instance, routes)).hasMessageContaining(why);
    }
}
