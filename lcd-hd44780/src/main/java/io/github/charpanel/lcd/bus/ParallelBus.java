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
 * <p>The pins of a group change in no fixed order, also when they are claimed. So E has a group of its own, and nothing
 * else moves while it is high or during its edges.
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
    private final Group enables = new Group();
    private final Group others = new Group();
    // Masks: the first of the enables, and the rest of the others.
    private final int enable;
    private final int readWrite;
    private final int rs;
    private final int data;
    private final int light;

    private boolean dataReleased;
    private long nextPulse;

    ParallelBus(Board board, Pinout pinout) {
        this.board = board;
        this.clock = board.clock();
        this.pinout = pinout;
        enable = enables.add(pinout.enable);
        readWrite = others.add(pinout.readWrite);
        rs = others.add(List.of(pinout.rs));
        data = others.add(pinout.data);
        light = others.add(pinout.backlight);
    }

    @Override
    public void connect(int backlight) {
        // E goes first and alone: a failed cycle or a killed program may have left it high.
        enables.connect(0);
        clock.waitUntil(clock.now() + HOLD_NANOS);
        dataReleased = false;
        others.connect(lightLevels(backlight));
        nextPulse = clock.now() + CYCLE_NANOS;
    }

    @Override
    public void write(int controller, boolean isData, int bits) {
        dataReleased = false;
        setUp(data, (isData ? rs : 0) | bits << Integer.numberOfTrailingZeros(data));
        raise(1 << controller);
        lower(1 << controller);
    }

    @Override
    public int read(int controller, boolean isData) {
        if (!dataReleased) {
            others.release(data);
            dataReleased = true;
        }
        setUp(0, readWrite | (isData ? rs : 0));
        raise(1 << controller);
        int bits = others.pins().read(data) >> Integer.numberOfTrailingZeros(data);
        lower(1 << controller);
        return bits;
    }

    /** Sets RS, R/W and some more pins. Data needs no wait of its own, since it is taken when E falls. */
    private void setUp(int more, int levels) {
        if ((others.drive(rs | readWrite | more, levels) & (rs | readWrite)) != 0) {
            nextPulse = Math.max(nextPulse, clock.now() + SET_UP_NANOS);
        }
    }

    private void raise(int e) {
        clock.waitUntil(nextPulse);
        enables.drive(e, e);
        long rose = clock.now();
        nextPulse = rose + CYCLE_NANOS;
        clock.waitUntil(rose + PULSE_NANOS);
    }

    private void lower(int e) {
        enables.drive(e, 0);
        clock.waitUntil(clock.now() + HOLD_NANOS);
    }

    @Override
    public void backlightColor(int rgb) {
        others.drive(light, lightLevels(rgb));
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
        return others.claimed != null;
    }

    @Override
    public void close() {
        // A closed output goes on driving. With R/W high, noise on E would make a 5 V panel drive the data pins.
        lowerIfPossible(enables, enable);
        lowerIfPossible(others, readWrite);
        enables.close();
        others.close();
    }

    private void lowerIfPossible(Group group, int mask) {
        for (int rest = group.claimed == null ? 0 : mask; rest != 0; rest &= rest - 1) {
            try {
                if (group.drive(Integer.lowestOneBit(rest), 0) != 0) {
                    clock.waitUntil(clock.now() + HOLD_NANOS);
                }
            } catch (DeviceException ignored) {
                // The pin has failed or its board has gone, and closing must go on.
            } catch (Throwable e) {
                Claims.log(this, "a pin could not be lowered", e);
            }
        }
    }

    @Override
    public String toString() {
        return "RS on " + Claims.gpio(pinout.rs);
    }

    /** Pins that are claimed together, and what they are known to be doing. */
    private final class Group {
        private final List<Integer> gpios = new ArrayList<>();
        private @Nullable PinGroup claimed;
        /** The pins that are known to be outputs at their {@link #levels}. */
        private int driven;

        private int levels;

        /** Gives pins the next bits, and returns their mask. */
        int add(List<Integer> more) {
            int mask = ((1 << more.size()) - 1) << gpios.size();
            gpios.addAll(more);
            return mask;
        }

        /** Makes all the pins outputs at these levels, and claims them if need be. */
        void connect(int wanted) {
            int all = (1 << gpios.size()) - 1;
            if (claimed != null) {
                drive(all, wanted);
                return;
            }
            List<String> roles = new ArrayList<>();
            int[] numbers = new int[gpios.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = gpios.get(i);
                roles.add(Objects.requireNonNull(pinout.roles.get(numbers[i])));
            }
            claimed = board.outputs(roles, numbers, wanted);
            driven = all;
            levels = wanted;
        }

        /** Returns the pins that had to be written. */
        int drive(int mask, int wanted) {
            int changing = mask & (~driven | (levels ^ wanted));
            if (changing != 0) {
                // If the write fails, their levels are unknown.
                driven &= ~changing;
                pins().drive(changing, wanted);
                driven |= changing;
                levels = (levels & ~changing) | (wanted & changing);
            }
            return changing;
        }

        void release(int mask) {
            driven &= ~mask;
            for (int rest = mask; rest != 0; rest &= rest - 1) {
                pins().pin(Integer.numberOfTrailingZeros(rest)).release();
            }
        }

        PinGroup pins() {
            return Objects.requireNonNull(claimed, "The bus is not connected");
        }

        void close() {
            Claims.close(ParallelBus.this, claimed);
            claimed = null;
        }
    }
}
