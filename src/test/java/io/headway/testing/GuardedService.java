package io.headway.testing;

import com.nimbusds.jose.JOSEException;
import io.headway.api.Json;
import io.headway.app.HeadwayService;
import io.headway.app.database.Login;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.node.ObjectNode;

/**
 * A second service in the tests' JVM, for what would disturb the shared one: it takes credentials, and the line to its
 * database can be cut.
 */
public record GuardedService(
        ConfigurableApplicationContext context,
        Login database,
        Relay line,
        IdentityProvider provider,
        Api anonymous,
        Api admin) {

    private static GuardedService shared;

    public static synchronized GuardedService get() {
        if (shared == null) {
            try {
                shared = start();
            } catch (IOException | JOSEException e) {
                throw new IllegalStateException(e);
            }
        }
        return shared;
    }

    /** A client with a new key. */
    public Api as(String role, String fleet, String vehicle) {
        return anonymous.withKey(newKey(admin, role, fleet, vehicle));
    }

    private static String newKey(Api maker, String role, String fleet, String vehicle) {
        ObjectNode holder = Json.mapper()
                .createObjectNode()
                .put("name", "a " + role)
                .put("role", role)
                .put("vehicle", vehicle);
        holder.putArray("fleets").add(fleet);
        return maker.post("/api/v1/keys", holder).expect(201).get("secret").stringValue();
    }

    private static GuardedService start() throws IOException, JOSEException {
        Login database = TestDatabase.create();
        Relay line =
                new Relay(URI.create(database.url().substring("jdbc:".length())).getPort());
        String relayed = database.url().replaceFirst("//[^/]+", "//127.0.0.1:" + line.port());
        IdentityProvider provider = new IdentityProvider();
        List<String> options =
                new ArrayList<>(TestDatabase.options(new Login(relayed, database.user(), database.password())));
        options.addAll(List.of(
                "--server.port=0",
                "--spring.profiles.active=test",
                "--headway.webhooks.allowed-hosts=127.0.0.1:"
                        + URI.create(provider.issuer()).getPort(),
                "--spring.security.oauth2.resourceserver.jwt.issuer-uri=" + provider.issuer(),
                "--spring.security.oauth2.resourceserver.jwt.audiences=" + IdentityProvider.AUDIENCE));
        ConfigurableApplicationContext context =
                SpringApplication.run(HeadwayService.class, options.toArray(String[]::new));
        Api anonymous = Api.onPort(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        Api signedIn = anonymous.withKey(provider.token(Map.of("headway_role", "admin", "headway_fleets", "*")));
        return new GuardedService(
                context, database, line, provider, anonymous, anonymous.withKey(newKey(signedIn, "admin", "*", null)));
    }
}
