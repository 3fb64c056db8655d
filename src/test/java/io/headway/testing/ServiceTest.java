package io.headway.testing;

import io.headway.app.HeadwayService;
import io.headway.app.database.Login;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/**
 * A test of the whole service, on a real port and a real PostgreSQL. All such tests share one service, which has no
 * API keys; each keeps to a fleet of its own. Its settings are in {@code application-test.yml}.
 */
@SpringBootTest(classes = HeadwayService.class, webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@ActiveProfiles("test")
public abstract class ServiceTest {
    private static final AtomicInteger FLEETS = new AtomicInteger();

    /** An id that no other test uses. The fleet does not exist yet. */
    protected final String fleet = "fleet-" + FLEETS.incrementAndGet();

    protected Api api;

    @LocalServerPort
    protected int port;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry settings) {
        String receiver = "127.0.0.1:" + ServiceProcess.freePort();
        settings.add("headway.webhooks.allowed-hosts", () -> receiver);
        Login login = TestDatabase.create();
        settings.add("spring.datasource.url", login::url);
        settings.add("spring.datasource.username", login::user);
        settings.add("spring.datasource.password", login::password);
    }

    @BeforeEach
    protected final void connect() {
        api = Api.onPort(port);
    }
}
