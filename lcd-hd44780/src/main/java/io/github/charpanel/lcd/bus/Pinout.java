package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where each of the LCD's lines is wired: GPIO numbers for an LCD {@linkplain #on on a board's pins}, or bit numbers
 * for a {@link Backpack}. Immutable.
 *
 * <pre>{@code
 * LcdBus bus = Pinout.builder().rs(25).enable(24).data(23, 17, 18, 22).build().on(board);
 * }</pre>
 */
public final class Pinout {
    final int rs;
    final List<Integer> enable;
    final List<Integer> data;
    /** Empty if R/W is grounded. */
    final List<Integer> readWrite;
    /** No pin, one, or red, green and blue. */
    final List<Integer> backlight;

    /** Each pin's role, in the order that is safe to claim them: E first, so that nothing after it counts. */
    final Map<Integer, String> roles = new LinkedHashMap<>();

    private final boolean backlightActiveLow;

    private Pinout(Builder builder) {
        rs = builder.rs.get(0);
        enable = builder.enable;
        data = builder.data;
        readWrite = builder.readWrite;
        backlight = builder.backlight;
        backlightActiveLow = builder.backlightActiveLow;
        name(enable, List.of("enable", "second enable"));
        name(readWrite, List.of("R/W"));
        name(List.of(rs), List.of("RS"));
        name(data, List.of("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7").subList(8 - data.size(), 8));
        name(backlight, backlight.size() == 1 ? List.of("backlight") : List.of("red", "green", "blue"));
    }

    /** Starts a pinout. RS, enable and data are required. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a bus on these GPIO pins. They are claimed when the LCD is opened. */
    public LcdBus on(Board board) {
        return new ParallelBus(Objects.requireNonNull(board, "board"), this);
    }

    /** Returns the level that backlight pin number {@code index} needs for a colour. */
    boolean backlightLevel(int index, int rgb) {
        boolean lit = backlight.size() == 1 ? rgb != 0 : (rgb << (8 * index) & 0x800000) != 0;
        return lit != backlightActiveLow;
    }

    private void name(List<Integer> pins, List<String> names) {
        for (int i = 0; i < pins.size(); i++) {
            String role = "LCD " + names.get(i);
            String other = roles.putIfAbsent(pins.get(i), role);
            if (other != null) {
                throw new IllegalArgumentException(
                        "Pin %d is given as both %s and %s; each needs its own".formatted(pins.get(i), other, role));
            }
        }
    }

    @Override
    public String toString() {
        return roles.toString();
    }

    /** Collects the pins of a {@link Pinout}. */
    public static final class Builder {
        private List<Integer> rs = List.of();
        private List<Integer> enable = List.of();
        private List<Integer> data = List.of();
        private List<Integer> readWrite = List.of();
        private List<Integer> backlight = List.of();
        private boolean backlightActiveLow;

        private Builder() {}

        /** Sets the register select pin. */
        public Builder rs(int pin) {
            rs = pins("RS", pin);
            return this;
        }

        /** Sets the E pin. */
        public Builder enable(int pin) {
            enable = pins("enable", pin);
            return this;
        }

        /** Sets the E pins of a panel with two controllers, such as a 40x4. */
        public Builder enable(int upperRows, int lowerRows) {
            enable = pins("enable", upperRows, lowerRows);
            return this;
        }

        /** Sets the data pins, lowest bit first: D4 to D7, or D0 to D7. */
        public Builder data(int... pins) {
            if (pins.length != 4 && pins.length != 8) {
                throw new IllegalArgumentException("An LCD has 4 data pins (D4 to D7) or 8 (D0 to D7), not %d: %s"
                        .formatted(pins.length, Arrays.toString(pins)));
            }
            data = pins("data", pins);
            return this;
        }

        /** Sets the R/W pin, if it is not grounded. It stays low unless you ask for a read. */
        public Builder readWrite(int pin) {
            readWrite = pins("R/W", pin);
            return this;
        }

        /** Sets the pin that switches the backlight. */
        public Builder backlight(int pin) {
            backlight = pins("backlight", pin);
            return this;
        }

        /** Sets the pins that switch a three-colour backlight. */
        public Builder backlight(int red, int green, int blue) {
            backlight = pins("backlight", red, green, blue);
            return this;
        }

        /** Says that a low pin lights the backlight. */
        public Builder backlightActiveLow() {
            backlightActiveLow = true;
            return this;
        }

        /** Returns the pinout, or refuses one that lacks a required pin or uses a pin twice. */
        public Pinout build() {
            String missing = rs.isEmpty() ? "RS pin" : enable.isEmpty() ? "enable pin" : "data pins";
            if (rs.isEmpty() || enable.isEmpty() || data.isEmpty()) {
                throw new IllegalArgumentException("The LCD has no " + missing + "; it needs RS, enable and data");
            }
            return new Pinout(this);
        }

        private static List<Integer> pins(String role, int... pins) {
            List<Integer> checked = new ArrayList<>();
            for (int pin : pins) {
                checked.add(pin);
                if (pin < 0) {
                    throw new IllegalArgumentException("LCD " + role + " is pin " + pin + "; pins count from 0");
                }
            }
            return checked;
        }
    }
}
