package io.headway.travel.osrm;

import io.headway.travel.LegSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;

/** Wires OSRM into the service. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(OsrmSettings.class)
class OsrmConfiguration {
    @Bean
    Osrm osrm(OsrmSettings settings) {
        return new Osrm(settings);
    }

    @Bean
    LegSource.Provider cachedOsrm(Osrm osrm, JdbcTemplate jdbc, OsrmSettings settings) {
        return new CachedOsrm(osrm, jdbc, settings.cacheFor());
    }
}
