package io.github.charpanel.benchmarks.rigs;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Pins and an I2C bus with nothing behind them, so that all the time measured is a driver's. For one thread. */
public final class HollowBoard implements Board {
    private final Clock clock;
    private final Map<Integer, HollowPin> pins = new HashMap<>();
    private long pinReads;
    private long i2cBytes;

    /** Runs on this clock. */
    public HollowBoard(Clock clock) {
        this.clock = clock;
    }

    /** Joins two pins as a held key does. An input is high unless it is joined to a low output. */
    public void join(int first, int second) {
        pin(first).joined = pin(second);
        pin(second).joined = pin(first);
    }

    /** Returns how often a pin was read. */
    public long pinReads() {
        return pinReads;
    }

    /** Returns how many bytes were sent. */
    public long i2cBytes() {
        return i2cBytes;
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        return pin(gpio);
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        pin(gpio).drive(high);
        return pin(gpio);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return new HollowI2c();
    }

    @Override
    public List<Integer> i2cBuses() {
        return List.of(LcdWiring.BUS);
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public String name() {
        return "Hollow board";
    }

    @Override
    public void close() {}

    private HollowPin pin(int gpio) {
        return pins.computeIfAbsent(gpio, unused -> new HollowPin());
    }

    private final class HollowPin implements Pin {
        private @Nullable HollowPin joined;
        private boolean low;

        @Override
        public void drive(boolean high) {
            low = !high;
        }

        @Override
        public void release() {
            low = false;
        }

        @Override
        public boolean read() {
            pinReads++;
            return joined == null || !joined.low;
        }

        @Override
        public void close() {}
    }

    private final class HollowI2c implements I2cDevice {
        @Override
        public void write(byte[] bytes, int length) {
            i2cBytes += length;
        }

        @Override
        public void read(byte[] bytes, int length) {
            Arrays.fill(bytes, 0, length, (byte) 0);
        }

        @Override
        public OptionalInt clockHertz() {
            return OptionalInt.of(100_000);
        }

        @Override
        public void close() {}
    }
}
