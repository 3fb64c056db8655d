package io.headway.engine.search;

final class Tune {
    private Tune() {}

    static double get(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
