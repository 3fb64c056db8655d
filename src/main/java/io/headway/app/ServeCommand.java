package io.headway.app;

import io.headway.app.database.HeadStart;
import io.headway.app.database.SpringOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import org.springframework.context.event.ContextClosedEvent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
        name = "serve",
        description =
                "Runs the service. Takes Spring's own options too, such as --server.port=8081 and --headway.data-dir=FOLDER.")
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--demo", description = "Add a synthetic Benelux fleet with a first plan.")
    private boolean demo;

    @Unmatched
    private final List<String> settings = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        List<String> arguments = new ArrayList<>(SpringOptions.checked(settings));
        if (demo) {
            arguments.add("--headway.demo=true");
        }
        CountDownLatch closed = new CountDownLatch(1);
        SpringApplication application = new SpringApplication(HeadwayService.class);
        application.addInitializers(new HeadStart());
        application.addListeners(event -> {
            if (event instanceof ContextClosedEvent) {
                closed.countDown();
            }
        });
        try {
            application.run(arguments.toArray(String[]::new));
        } catch (RuntimeException alreadyLogged) {
            return 1;
        }
        closed.await();
        return 0;
    }
}
