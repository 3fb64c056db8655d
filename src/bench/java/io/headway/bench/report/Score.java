package io.headway.bench.report;

/** The size of an audited plan, or of a record. */
public record Score(int vehicles, double distance) {
    double objective(double vehicleCost) {
        return vehicleCost * vehicles + distance;
    }
}
