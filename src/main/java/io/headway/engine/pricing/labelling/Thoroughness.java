package io.headway.engine.pricing.labelling;

/** How much of the network labelling looks at. Only {@link #EXACT} proves anything. */
public enum Thoroughness {
    QUICK(6, 4),
    CAREFUL(15, 24),
    DEEP(30, 150),
    EXACT(Integer.MAX_VALUE, 0);

    /** The arcs from each stop to new requests, best first. */
    final int arcs;

    /** A label is dropped if this many earlier ones at its stop look better, whatever they have open or remember. */
    final int beam;

    Thoroughness(int arcs, int beam) {
        this.arcs = arcs;
        this.beam = beam;
    }
}
