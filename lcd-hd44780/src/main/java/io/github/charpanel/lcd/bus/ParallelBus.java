package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.claims.Claims;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An LCD on a board's own pins. Only a pin that has to change is written. */
final class ParallelBus implements LcdBus {
    // The longest of each minimum over the known controllers, at 3 V and at 5 V.
    private static final long SET_UP_NANOS = 60;
    private static final long PULSE_NANOS = 460;
    private static final long HOLD_NANOS = 20;
    private static final long CYCLE_NANOS = 1200;

    private final Board board;
    private final Clock clock;
    private final Pinout pinout;
    private final Line rs;
    private final Line[] enable;
    private final Line[] data;
    private final Line[] readWrite;
    private final Line[] light;
    private long nextPulse;
    private boolean claimed;

    ParallelBus(Board board, Pinout pinout) {
        this.board = board;
        this.clock = board.clock();
        this.pinout = pinout;
        rs = new Line(pinout.rs);
        enable = lines(pinout.enable);
        data = lines(pinout.data);
        readWrite = lines(pinout.readWrite);
        light = lines(pinout.backlight);
    }

    private Line[] lines(List<Integer> pins) {
        Line[] lines = new Line[pins.size()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = new Line(pins.get(i));
        }
        return lines;
    }

    @Override
    public void connect(int backlight) {
        // E goes first and alone: a failed cycle may have left it high.
        for (Line line : enable) {
            line.connect(false);
        }
        clock.waitUntil(clock.now() + HOLD_NANOS);
        for (Line line : readWrite) {
            line.connect(false);
        }
        rs.connect(false);
        for (Line line : data) {
            line.connect(false);
        }
        for (int i = 0; i < light.length; i++) {
            light[i].connect(pinout.backlightLevel(i, backlight));
        }
        nextPulse = clock.now() + CYCLE_NANOS;
        claimed = true;
    }

    @Override
    public void write(int controller, boolean isData, int bits) {
        select(isData, false);
        for (int i = 0; i < data.length; i++) {
            data[i].drive((bits >> i & 1) != 0);
        }
        raise(enable[controller]);
        lower(enable[controller]);
    }

    @Override
    public int read(int controller, boolean isData) {
        for (Line line : data) {
            line.release();
        }
        select(isData, true);
        raise(enable[controller]);
        int bits = 0;
        for (int i = 0; i < data.length; i++) {
            bits |= data[i].pin().read() ? 1 << i : 0;
        }
        lower(enable[controller]);
        return bits;
    }

    private void select(boolean isData, boolean reading) {
        boolean moved = rs.drive(isData);
        for (Line line : readWrite) {
            moved |= line.drive(reading);
        }
        if (moved) {
            nextPulse = Math.max(nextPulse, clock.now() + SET_UP_NANOS);
        }
    }

    private void raise(Line e) {
        clock.waitUntil(nextPulse);
        e.drive(true);
        long rose = clock.now();
        nextPulse = rose + CYCLE_NANOS;
        clock.waitUntil(rose + PULSE_NANOS);
    }

    private void lower(Line e) {
        e.drive(false);
        clock.waitUntil(clock.now() + HOLD_NANOS);
    }

    @Override
    public void backlightColor(int rgb) {
        for (int i = 0; i < light.length; i++) {
            light[i].drive(pinout.backlightLevel(i, rgb));
        }
    }

    @Override
    public int dataLines() {
        return data.length;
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
        return readWrite.length > 0;
    }

    @Override
    public boolean isClaimed() {
        return claimed;
    }

    @Override
    public void close() {
        claimed = false;
        // A closed output goes on driving. With R/W high, noise on E would make a 5 V panel drive the data pins.
        Stream.concat(Stream.of(enable), Stream.of(readWrite)).forEach(Line::lowerIfPossible);
        Stream.of(enable, readWrite, new Line[] {rs}, data, light)
                .flatMap(Stream::of)
                .forEach(Line::close);
    }

    @Override
    public String toString() {
        return "RS on " + Claims.gpio(pinout.rs);
    }

    /** A pin, and what it is known to be doing. */
    private final class Line {
        private final int gpio;
        private @Nullable Pin pin;
        private boolean driving;
        private boolean high;

        Line(int gpio) {
            this.gpio = gpio;
        }

        void connect(boolean level) {
            if (pin == null) {
                pin = board.output(Objects.requireNonNull(pinout.roles.get(gpio)), gpio, level);
                driving = true;
                high = level;
            }
            drive(level);
        }

        /** Returns whether the pin had to be written. */
        boolean drive(boolean level) {
            if (driving && high == level) {
                return false;
            }
            // If the write fails, the level is unknown.
            driving = false;
            pin().drive(level);
            driving = true;
            high = level;
            return true;
        }

        void release() {
            driving = false;
            pin().release();
        }

        Pin pin() {
            return Objects.requireNonNull(pin, "The bus is not connected");
        }

        void lowerIfPossible() {
            try {
                if (pin != null && drive(false)) {
                    clock.waitUntil(clock.now() + HOLD_NANOS);
                }
            } catch (DeviceException ignored) {
                // The pin has failed or its board has gone, and closing must go on.
            } catch (Throwable e) {
                Claims.log(ParallelBus.this, "a pin could not be lowered", e);
            }
        }

        void close() {
            Claims.close(ParallelBus.this, pin);
            pin = null;
        }
    }
}
