package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.expanders.Mcp230xx;

/** The keypad's bits of an MCP23008 or MCP23017. Their latches stay low, so a bit is driven by making it an output. */
final class Mcp230xxPort implements Port {
    /** A chip that has been reset may read like an idle keypad. */
    private static final int READS_BETWEEN_CHECKS = 25;

    private final Mcp230xx chip;
    private final Expander expander;
    private final int bits;
    private int driven;
    private int lastChecked;
    private int uncheckedReads;
    private boolean trusted;

    Mcp230xxPort(Mcp230xx chip, Expander expander, int bits) {
        this.chip = chip;
        this.expander = expander;
        this.bits = bits;
    }

    @Override
    public void drive(int low) {
        boolean known = trusted;
        trusted = false;
        driven = low;
        if (known) {
            chip.direct(low);
        } else {
            chip.setUp(low);
        }
        trusted = true;
    }

    @Override
    public int read() {
        trusted = false;
        int levels = ((bits & 0x00FF) == 0 ? 0 : chip.levels(0)) | ((bits & 0xFF00) == 0 ? 0 : chip.levels(1));
        int low = ~levels & bits;
        // After a power cut the pins float and another register answers, which can look like any keys at all.
        if ((low != driven && low != lastChecked) || ++uncheckedReads >= READS_BETWEEN_CHECKS) {
            if (!chip.isSetUp()) {
                throw expander.fault("the chip has lost its settings; check that it is an " + expander.chip()
                        + " with a steady supply");
            }
            uncheckedReads = 0;
            lastChecked = low;
        } else if (low == driven) {
            lastChecked = low;
        }
        trusted = true;
        return low;
    }

    @Override
    public void close() {
        chip.close();
    }
}
