package io.headway.app;

import java.time.Clock;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.jpa.autoconfigure.EntityManagerFactoryBuilderCustomizer;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.config.BootstrapMode;

/** The Spring application. */
@SpringBootApplication(scanBasePackages = HeadwayService.ROOT, proxyBeanMethods = false)
@ConfigurationPropertiesScan(HeadwayService.ROOT)
@EntityScan(HeadwayService.ROOT)
@EnableJpaRepositories(
        basePackages = HeadwayService.ROOT,
        considerNestedRepositories = true,
        bootstrapMode = BootstrapMode.DEFERRED)
public class HeadwayService {
    static final String ROOT = "io.headway";

    @Bean
    Clock realClock() {
        return Clock.systemUTC();
    }

    /** Hibernate starts on a thread of its own, beside the web layer. */
    @Bean
    EntityManagerFactoryBuilderCustomizer backgroundStart() {
        return builder -> builder.setBootstrapExecutor(new SimpleAsyncTaskExecutor("jpa-start-"));
    }

    /**
     * Deferred repositories would be made after the web server and the workers have started. A call or a recovered run
     * would then make them at the same time as the main thread does.
     */
    @Bean
    SmartInitializingSingleton repositoriesFirst(ListableBeanFactory beans) {
        return () -> beans.getBeansOfType(Repository.class);
    }
}
