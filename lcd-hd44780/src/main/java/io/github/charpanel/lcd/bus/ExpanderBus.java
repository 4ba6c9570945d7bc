package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Clock;
import java.util.List;

/** The LCD's pin protocol, played as a stream of states on any expander. */
final class ExpanderBus implements LcdBus {
    /** Idle states fill a wait up to this long. A longer one is cheaper to sit out with the bus free. */
    private static final long LONGEST_QUEUED_WAIT_NANOS = 500_000;

    private final Port port;
    private final Pinout pinout;
    private final Clock clock;
    private final int rs;
    private final int readWrite;
    private final int[] enable;
    private final int[] levelsOfNibble = new int[16];
    private int light;
    private int levels;
    private long remainingDelayNanos;

    ExpanderBus(Port port, Pinout pinout, Clock clock) {
        this.port = port;
        this.pinout = pinout;
        this.clock = clock;
        rs = 1 << pinout.rs;
        readWrite = mask(pinout.readWrite);
        enable = new int[pinout.enable.size()];
        for (int i = 0; i < enable.length; i++) {
            enable[i] = 1 << pinout.enable.get(i);
        }
        for (int nibble = 0; nibble < 16; nibble++) {
            for (int i = 0; i < 4; i++) {
                levelsOfNibble[nibble] |= (nibble >> i & 1) << pinout.data.get(i);
            }
        }
    }

    static int mask(Iterable<Integer> bits) {
        int mask = 0;
        for (int bit : bits) {
            mask |= 1 << bit;
        }
        return mask;
    }

    @Override
    public void connect(int backlight) {
        light = lightLevels(backlight);
        levels = light;
        remainingDelayNanos = 0;
        port.connect(levels);
    }

    @Override
    public void write(int controller, boolean data, int bits) {
        boolean wasReading = (levels & readWrite) != 0;
        if (wasReading) {
            port.listenOn(0);
        }
        raiseEnable(controller, data ? rs : 0, levelsOfNibble[bits]);
        port.put(levels);
    }

    @Override
    public int read(int controller, boolean data) {
        int dataPins = levelsOfNibble[0xF];
        if ((levels & readWrite) == 0) {
            port.listenOn(dataPins);
        }
        raiseEnable(controller, readWrite | (data ? rs : 0), dataPins);
        int sampled = port.read();
        port.put(levels);
        int bits = 0;
        for (int i = 0; i < 4; i++) {
            bits |= (sampled >> pinout.data.get(i) & 1) << i;
        }
        return bits;
    }

    /** Raises E, and leaves in {@link #levels} the state that lowers it and changes nothing else. */
    private void raiseEnable(int controller, int control, int dataLevels) {
        // RS and R/W must be steady before E rises, so they take a state of their own. Data only has to be there
        // when E falls.
        boolean controlChanges = (levels & (rs | readWrite)) != control;
        levels = light | control | dataLevels;
        long stateNanos = port.stateNanos();
        // The state that raises E takes time too, and so counts towards the delay.
        long padding = remainingDelayNanos - stateNanos;
        if (controlChanges) {
            port.put(levels);
            padding -= stateNanos;
        }
        for (; padding > 0; padding -= stateNanos) {
            port.put(levels);
        }
        remainingDelayNanos = 0;
        port.put(levels | enable[controller]);
    }

    @Override
    public boolean queueWait(long nanos) {
        boolean accepted = port.stateNanos() > 0 && nanos <= LONGEST_QUEUED_WAIT_NANOS;
        remainingDelayNanos = accepted ? nanos : 0;
        return accepted;
    }

    @Override
    public void flush() {
        remainingDelayNanos = 0;
        port.flush();
    }

    @Override
    public void backlightColor(int rgb) {
        int next = lightLevels(rgb);
        if (next != light) {
            levels = (levels & ~light) | next;
            light = next;
            port.put(levels);
        }
    }

    private int lightLevels(int rgb) {
        List<Integer> pins = pinout.backlight;
        int high = 0;
        for (int i = 0; i < pins.size(); i++) {
            high |= pinout.backlightLevel(i, rgb) ? 1 << pins.get(i) : 0;
        }
        return high;
    }

    @Override
    public int controllers() {
        return enable.length;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public boolean canRead() {
        return readWrite != 0;
    }

    @Override
    public boolean isClaimed() {
        return port.isClaimed();
    }

    @Override
    public void close() {
        port.close();
    }

    @Override
    public String toString() {
        return port.toString();
    }
}
