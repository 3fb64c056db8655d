package io.headway.app.database;

import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/** The data source depends on these beans, so the database starts before it and stops after it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("!environment.containsProperty('spring.datasource.url')")
class EmbeddedDatabaseConfiguration {
    static Path dataFolder(Environment settings) {
        return Path.of(settings.getProperty("headway.data-dir", "headway-data"));
    }

    @Bean
    EmbeddedDatabase embeddedDatabase(Environment settings) {
        return EmbeddedDatabase.start(dataFolder(settings));
    }

    @Bean
    DiskReserve diskReserve(Environment settings, @Value("${headway.disk-reserve:64MB}") DataSize reserve) {
        return new DiskReserve(dataFolder(settings), reserve);
    }

    @Bean
    Login embeddedLogin(EmbeddedDatabase database) {
        return database.login();
    }
}
