package io.github.charpanel.benchmarks;

/** Whose code a JMH benchmark runs. */
public enum Driver {
    /** This project's. */
    CHARPANEL,
    /** Diozero's own. */
    DIOZERO
}
