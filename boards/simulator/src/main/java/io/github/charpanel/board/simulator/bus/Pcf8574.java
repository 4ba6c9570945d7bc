package io.github.charpanel.board.simulator.bus;

/** A port with no registers: a 0 pulls its wire low, and a 1 only holds it weakly high, so that it can be read. */
public final class Pcf8574 extends Expander implements I2cTarget {
    /** Makes one in its power-on state. */
    public Pcf8574() {
        super("PCF8574", 8);
        reset();
    }

    @Override
    public void reset() {
        setPort(0, 0, 0xFF);
    }

    @Override
    public boolean start(boolean read) {
        return true;
    }

    @Override
    public void write(int value, long now) {
        setPort(~value, 0, value);
        announce(now);
    }

    @Override
    public int read(long now) {
        return sampleByte(0, now);
    }
}
