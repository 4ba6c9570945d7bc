package io.github.charpanel.panel.file;

/** The chips of {@code keypad-expander}. */
public enum ExpanderKind {
    /** Eight quasi-bidirectional bits. */
    PCF8574,
    /** Sixteen of them. */
    PCF8575,
    /** Eight bits with direction registers. */
    MCP23008,
    /** Sixteen of them. */
    MCP23017;

    /** Returns how many pins it has. */
    public int bits() {
        return this == PCF8574 || this == MCP23008 ? 8 : 16;
    }
}
