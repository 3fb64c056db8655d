package io.headway.bench.compare;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * A peer that is a Java library. It gets a JVM of its own, which keeps OR-Tools' copy of HiGHS apart from any other.
 * Its clock starts when the file is read and its native code is loaded.
 */
record JavaPeer(String name, int threads) implements Contender {
    static final String JSPRIT = "jsprit";
    static final String OR_TOOLS = "OR-Tools";

    @Override
    public Answer solve(Instance instance, double seconds) throws Failure, IOException, InterruptedException {
        List<String> command = new ArrayList<>(Jvm.running(JavaPeer.class, List.of()));
        command.addAll(List.of(name, instance.file().toString(), "" + seconds, "" + threads));
        return Child.JSON.treeToValue(Child.run(command, seconds).output(), Answer.class);
    }

    public static void main(String[] args) throws IOException {
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        Instance instance = Instance.read(Path.of(args[1]));
        double seconds = Double.parseDouble(args[2]);
        try {
            Answer answer = args[0].equals(JSPRIT)
                    ? JspritModel.solve(instance, seconds, Integer.parseInt(args[3]))
                    : OrToolsModel.solve(instance, seconds);
            System.out.println(Child.JSON.writeValueAsString(answer));
        } catch (Failure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }
}
