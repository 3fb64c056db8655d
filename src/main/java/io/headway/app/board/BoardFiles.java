package io.headway.app.board;

import io.headway.api.Digests;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.TransformedResource;

/**
 * Serves scripts and styles under a digest of their content, so that a browser keeps them until an upgrade and need not
 * ask about each of eighty files at every visit.
 */
@Configuration(proxyBeanMethods = false)
class BoardFiles implements WebMvcConfigurer {
    private static final String ROOT = "classpath:/static/";
    private static final List<String> FOLDERS = List.of("js/", "css/");
    private static final int DIGITS = 12;

    private final String version;

    BoardFiles(ResourcePatternResolver resources) throws IOException {
        List<String> digests = new ArrayList<>();
        for (String pattern : List.of("js/**/*.js", "css/*.css", "*.html")) {
            for (Resource file : resources.getResources(ROOT + pattern)) {
                digests.add(Digests.sha256(file.getFilename() + file.getContentAsString(StandardCharsets.UTF_8)));
            }
        }
        digests.sort(null);
        version = Digests.sha256(digests.toString()).substring(0, DIGITS);
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        for (String folder : FOLDERS) {
            registry.addResourceHandler("/" + folder + version + "/**")
                    .addResourceLocations(ROOT + folder)
                    .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable())
                    .resourceChain(true);
        }
        registry.addResourceHandler("/*.html")
                .addResourceLocations(ROOT)
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                .setEtagGenerator(page -> "W/\"" + version + "\"")
                .resourceChain(true)
                .addTransformer((request, page, chain) -> versioned(page));
    }

    private Resource versioned(Resource page) throws IOException {
        String html = page.getContentAsString(StandardCharsets.UTF_8);
        for (String folder : FOLDERS) {
            html = html.replace("=\"/" + folder, "=\"/" + folder + version + "/");
        }
        return new TransformedResource(page, html.getBytes(StandardCharsets.UTF_8));
    }
}
