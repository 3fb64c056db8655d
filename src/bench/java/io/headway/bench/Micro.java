package io.headway.bench;

import java.io.IOException;
import org.openjdk.jmh.Main;

/** The JMH benchmarks. It takes JMH's own arguments. */
public final class Micro {
    private Micro() {}

    public static void main(String[] args) throws IOException {
        Main.main(args);
    }
}
