package io.headway.planning.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import io.headway.planning.node.NodeSettings;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class WorkerTest {
    @Test
    void aNodeThatOnlyServesKeepsTimetablesAndTakesNoRun() {
        Schedulers schedulers = mock(Schedulers.class, RETURNS_MOCKS);
        NodeSettings serving = new NodeSettings(NodeSettings.Role.SERVE, 2, Duration.ofSeconds(5));

        new Worker(serving, schedulers, null, null, null, null, new Cores()).start();

        verify(schedulers).forTimetables();
        verify(schedulers, never()).forRuns();
    }

    @Test
    void warmingYieldsToARun() {
        Cores cores = new Cores();
        Warming warming = new Warming(null, null, cores);
        assertThat(warming.stopRequested()).isFalse();
        assertThat(cores.take()).isEqualTo(Runtime.getRuntime().availableProcessors());
        assertThat(warming.stopRequested()).isTrue();
        cores.release();
        assertThat(warming.stopRequested()).isFalse();
    }
}
