package io.headway.app.database;

import java.nio.file.Path;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** Makes a new embedded database while Spring is still finding its beans, which shortens a first start by seconds. */
public final class HeadStart implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    @Override
    public void initialize(ConfigurableApplicationContext context) {
        Environment settings = context.getEnvironment();
        if (!settings.containsProperty("spring.datasource.url")) {
            Path folder = EmbeddedDatabaseConfiguration.dataFolder(settings);
            new Thread(() -> EmbeddedDatabase.prepare(folder), "database-head-start").start();
        }
    }
}
