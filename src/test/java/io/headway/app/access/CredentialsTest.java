package io.headway.app.access;

import static io.headway.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import io.headway.api.Digests;
import io.headway.api.Json;
import io.headway.testing.Api;
import io.headway.testing.GuardedService;
import io.headway.testing.Reply;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class CredentialsTest {
    private static final GuardedService SERVICE = GuardedService.get();
    private static final String VIEWER = json("{'name': 'screen', 'role': 'viewer', 'fleets': ['north']}");

    private static Reply me(Map<String, Object> claims) throws JOSEException {
        Map<String, Object> all = new HashMap<>(Map.of("headway_role", "planner", "headway_fleets", List.of("north")));
        all.putAll(claims);
        return SERVICE.anonymous().withKey(SERVICE.provider().token(all)).get("/api/v1/me");
    }

    @Test
    void aKeyIsStoredHashedShownOnceAndWorksUntilItIsRevoked() {
        JsonNode key = SERVICE.admin().post("/api/v1/keys", VIEWER).expect(201);
        String secret = key.get("secret").stringValue();
        Api holder = SERVICE.anonymous().withKey(secret);

        assertThat(holder.get("/api/v1/me").ok().get("name").stringValue()).isEqualTo("screen");
        assertThat(SERVICE.admin().get("/api/v1/keys").text())
                .contains("screen")
                .doesNotContain(secret);
        assertThat(SERVICE.context()
                        .getBean(JdbcClient.class)
                        .sql("select * from api_key")
                        .query()
                        .listOfRows()
                        .toString())
                .contains(Digests.sha256(secret))
                .doesNotContain(secret);

        SERVICE.admin().delete("/api/v1/keys/" + key.get("id").stringValue()).expect(204);

        assertThat(holder.get("/api/v1/me").expect(401).toString())
                .contains("revoked")
                .doesNotContain(secret);
    }

    @Test
    void anAdminManagesOnlyKeysWithinHisFleets() {
        String foreign =
                SERVICE.admin().post("/api/v1/keys", VIEWER).ok().get("id").stringValue();
        Api south = SERVICE.as("admin", "south", null);

        south.post("/api/v1/keys", VIEWER).expect(403);
        south.post("/api/v1/keys", VIEWER.replace("north", "*")).expect(403);
        south.post("/api/v1/keys", VIEWER.replace("north", "south")).expect(201);
        south.delete("/api/v1/keys/" + foreign).expect(404);
        assertThat(south.get("/api/v1/keys").text()).doesNotContain("north", "*");
    }

    @Test
    void aTokenGrantsWhatItsClaimsSay() throws JOSEException {
        assertThat(me(Map.of("preferred_username", "night desk")).ok())
                .isEqualTo(Json.tree(
                        json("{'name': 'night desk', 'role': 'planner', 'fleets': ['north'], 'vehicle': null}")));
        assertThat(me(Map.of("headway_role", "driver", "headway_vehicle", "7"))
                        .ok()
                        .get("vehicle")
                        .stringValue())
                .isEqualTo("7");
        me(Map.of("headway_role", "owner")).expect(403);
    }

    @Test
    void aTokenThatIsExpiredOrForAnotherServiceIsRefused() throws JOSEException {
        me(Map.of("exp", 1_000_000L)).expect(401);
        me(Map.of("aud", "payroll")).expect(401);
        me(Map.of("iss", "elsewhere")).expect(401);
    }

    @Test
    void onlyTheDocumentationTakesAKeyAsAPassword() {
        String secret =
                SERVICE.admin().post("/api/v1/keys", VIEWER).ok().get("secret").stringValue();
        String pair = Base64.getEncoder().encodeToString((":" + secret).getBytes(StandardCharsets.UTF_8));
        Api browser = SERVICE.anonymous().withHeader("Authorization", "Basic " + pair);

        assertThat(browser.get("/swagger-ui/index.html").status()).isEqualTo(200);
        assertThat(browser.get("/api/v1/me").header("WWW-Authenticate")).isEqualTo("Bearer");
    }
}
