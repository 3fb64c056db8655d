package io.headway.planning.node;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class EventStreamsTest extends ServiceTest {
    @Autowired
    private Signals signals;

    @Test
    void aStreamPastTheLimitIsRefused() {
        EventStreams streams = new EventStreams(signals, 2);
        try {
            streams.open(fleet, sink -> true);
            streams.open(fleet, sink -> true);
            assertThatThrownBy(() -> streams.open(fleet, sink -> true)).hasMessageContaining("limit of 2 open streams");
        } finally {
            streams.closeAll();
        }
    }
}
