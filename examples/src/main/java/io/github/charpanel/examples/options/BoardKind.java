package io.github.charpanel.examples.options;

/** The values of {@code --board}. */
public enum BoardKind {
    /** Parts in memory, wired as the other options say. */
    SIMULATOR,
    /** This computer's pins and buses. */
    DIOZERO
}
