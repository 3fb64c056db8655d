package io.headway.app.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headway.testing.ServiceTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;

class LoopbackGuardTest extends ServiceTest {
    @Autowired
    private ApiKeys keys;

    /** Java's HTTP client does not let a caller choose the Host. */
    private String statusWithHost(String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String request = "GET /api/v1/me HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:80, 200",
        "example.test, 403",
        "127.0.0.1.example.test, 403"
    })
    void onlyALoopbackHostIsAnswered(String host, String status) throws IOException {
        assertThat(statusWithHost(host)).isEqualTo(status);
    }

    @Test
    void onlyItsOwnPagesMayCallIt() {
        api.withHeader("Origin", "http://example.test").put(fleet, "{}").expect(403);
        api.withHeader("Origin", "null").put(fleet, "{}").expect(403);
        api.get(fleet).expect(404);

        api.withHeader("Origin", api.url()).put(fleet, "{}").expect(201);
    }

    @Test
    void itRefusesToListenElsewhereAndSaysHowToMakeAKey() {
        Credentials none = new Credentials(keys, null, new OAuth2ResourceServerProperties());

        LoopbackGuard.checkAddress(InetAddress.getLoopbackAddress(), none);

        assertThatThrownBy(() -> LoopbackGuard.checkAddress(null, none)).hasMessageContaining("keys create");
        assertThatThrownBy(() -> LoopbackGuard.checkAddress(new InetSocketAddress(0).getAddress(), none))
                .hasMessageContaining("loopback only");
    }
}
