package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.claims.Claims;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An LCD on a board's own pins. Only a pin that has to change is written.
 *
 * <p>Data only has to be steady when E falls. So it is set in the call that raises E, and a cycle takes two calls on a
 * board that sets a group of pins at once. RS and R/W must be steady before E rises, and take a call of their own.
 */
final class ParallelBus implements LcdBus {
    // The longest of each minimum over the known controllers, at 3 V and at 5 V.
    private static final long SET_UP_NANOS = 60;
    private static final long PULSE_NANOS = 460;
    private static final long HOLD_NANOS = 20;
    private static final long CYCLE_NANOS = 1200;

    private final Board board;
    private final Clock clock;
    private final Pinout pinout;
    /** The pins in the order of their bits in the masks below. E comes first, so that it is claimed first. */
    private final List<Integer> gpios = new ArrayList<>();

    private final int enable;
    private final int readWrite;
    private final int rs;
    private final int data;
    private final int light;
    private @Nullable PinGroup pins;
    /** The pins that are known to be outputs at their {@link #levels}. */
    private int driven;

    private int levels;
    private boolean dataReleased;
    private long nextPulse;

    ParallelBus(Board board, Pinout pinout) {
        this.board = board;
        this.clock = board.clock();
        this.pinout = pinout;
        enable = add(pinout.enable);
        readWrite = add(pinout.readWrite);
        rs = add(List.of(pinout.rs));
        data = add(pinout.data);
        light = add(pinout.backlight);
    }

    /** Gives pins the next bits, and returns their mask. */
    private int add(List<Integer> more) {
        int mask = ((1 << more.size()) - 1) << gpios.size();
        gpios.addAll(more);
        return mask;
    }

    @Override
    public void connect(int backlight) {
        int rest = lightLevels(backlight);
        if (pins == null) {
            claim(rest);
        }
        // E goes first and alone: a failed cycle may have left it high.
        lower(enable);
        drive(readWrite, 0);
        drive(rs | data | light, rest);
        nextPulse = clock.now() + CYCLE_NANOS;
    }

    private void claim(int rest) {
        List<String> roles = new ArrayList<>();
        int[] numbers = new int[gpios.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = gpios.get(i);
            roles.add(Objects.requireNonNull(pinout.roles.get(numbers[i])));
        }
        pins = board.outputs(roles, numbers, rest);
        driven = (1 << numbers.length) - 1;
        levels = rest;
    }

    @Override
    public void write(int controller, boolean isData, int bits) {
        int e = 1 << controller;
        select(isData ? rs : 0);
        raise(e | data, e | bits << Integer.numberOfTrailingZeros(data));
        lower(e);
    }

    @Override
    public int read(int controller, boolean isData) {
        int e = 1 << controller;
        int first = Integer.numberOfTrailingZeros(data);
        if (!dataReleased) {
            driven &= ~data;
            for (int i = 0; i < dataLines(); i++) {
                pins().pin(first + i).release();
            }
            dataReleased = true;
        }
        select(readWrite | (isData ? rs : 0));
        raise(e, e);
        int bits = pins().read(data) >> first;
        lower(e);
        return bits;
    }

    private void select(int control) {
        if (drive(rs | readWrite, control)) {
            nextPulse = Math.max(nextPulse, clock.now() + SET_UP_NANOS);
        }
    }

    private void raise(int mask, int wanted) {
        clock.waitUntil(nextPulse);
        drive(mask, wanted);
        long rose = clock.now();
        nextPulse = rose + CYCLE_NANOS;
        clock.waitUntil(rose + PULSE_NANOS);
    }

    private void lower(int mask) {
        if (drive(mask, 0)) {
            clock.waitUntil(clock.now() + HOLD_NANOS);
        }
    }

    /** Returns whether any pin had to be written. */
    private boolean drive(int mask, int wanted) {
        int changing = mask & (~driven | (levels ^ wanted));
        if (changing == 0) {
            return false;
        }
        // If the write fails, their levels are unknown.
        driven &= ~changing;
        dataReleased &= (changing & data) == 0;
        pins().drive(changing, wanted);
        driven |= changing;
        levels = (levels & ~changing) | (wanted & changing);
        return true;
    }

    private PinGroup pins() {
        return Objects.requireNonNull(pins, "The bus is not connected");
    }

    @Override
    public void backlightColor(int rgb) {
        drive(light, lightLevels(rgb));
    }

    private int lightLevels(int rgb) {
        int high = 0;
        for (int i = 0; i < pinout.backlight.size(); i++) {
            high |= pinout.backlightLevel(i, rgb) ? Integer.lowestOneBit(light) << i : 0;
        }
        return high;
    }

    @Override
    public int dataLines() {
        return pinout.data.size();
    }

    @Override
    public int controllers() {
        return pinout.enable.size();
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
        return pins != null;
    }

    @Override
    public void close() {
        if (pins == null) {
            return;
        }
        // A closed output goes on driving. With R/W high, noise on E would make a 5 V panel drive the data pins.
        for (int rest = enable | readWrite; rest != 0; rest &= rest - 1) {
            try {
                lower(Integer.lowestOneBit(rest));
            } catch (DeviceException ignored) {
                // The pin has failed or its board has gone, and closing must go on.
            } catch (Throwable e) {
                Claims.log(this, "a pin could not be lowered", e);
            }
        }
        Claims.close(this, pins);
        pins = null;
        dataReleased = false;
    }

    @Override
    public String toString() {
        return "RS on " + Claims.gpio(pinout.rs);
    }
}
