package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.circuit.Header;
import java.util.Arrays;
import java.util.stream.Stream;

/** Which GPIO or expander bit each pin of an LCD is wired to. An empty array is a pin that is not wired. */
public final class LcdPins {
    int[] rs = {};
    int[] rw = {};
    int[] enables = {};
    int[] data = {};
    int[] lights = {};
    boolean lightsActiveLow;

    /** Returns the wiring of the usual PCF8574 backpack. */
    public static LcdPins commonPcf8574() {
        return new LcdPins().rs(0).rw(1).enables(2).data(4, 5, 6, 7).lights(3);
    }

    /** Returns the wiring of Adafruit's backpack on I2C. */
    public static LcdPins adafruitMcp23008() {
        return new LcdPins().rs(1).enables(2).data(3, 4, 5, 6).lights(7);
    }

    /** Returns the wiring of Adafruit's backpack on SPI. */
    public static LcdPins adafruit74hc595() {
        return new LcdPins().rs(1).enables(2).data(6, 5, 4, 3).lights(7);
    }

    /** Returns the wiring of Adafruit's RGB plate. */
    public static LcdPins adafruitRgbPlate() {
        return new LcdPins()
                .rs(15)
                .rw(14)
                .enables(13)
                .data(12, 11, 10, 9)
                .lights(6, 7, 8)
                .lightsActiveLow();
    }

    /** Wires register select. */
    public LcdPins rs(int pin) {
        rs = new int[] {pin};
        return this;
    }

    /** Wires R/W. */
    public LcdPins rw(int pin) {
        rw = new int[] {pin};
        return this;
    }

    /** Wires one E for each controller. */
    public LcdPins enables(int... pins) {
        if (pins.length != 1 && pins.length != 2) {
            throw new IllegalArgumentException("An LCD has 1 or 2 enable pins, not " + pins.length);
        }
        enables = pins.clone();
        return this;
    }

    /** Wires DB4 to DB7, or DB0 to DB7. */
    public LcdPins data(int... pins) {
        if (pins.length != 4 && pins.length != 8) {
            throw new IllegalArgumentException("An LCD has 4 or 8 data pins, not " + pins.length);
        }
        data = pins.clone();
        return this;
    }

    /** Wires one backlight, or red, green and blue. */
    public LcdPins lights(int... pins) {
        lights = pins.clone();
        return this;
    }

    /** Has a low level light the backlight. */
    public LcdPins lightsActiveLow() {
        lightsActiveLow = true;
        return this;
    }

    int[] all() {
        return Stream.of(rs, rw, enables, data, lights)
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** Returns whether nothing has been said about the wiring. */
    public boolean isEmpty() {
        return all().length == 0 && !lightsActiveLow;
    }

    /** Refuses a wiring that is incomplete, or that needs wires which are not free. */
    public void check(Header header, int controllers) {
        if (rs.length == 0 || enables.length == 0 || data.length == 0) {
            throw new IllegalArgumentException("The LCD is not fully wired; call rs, enable and data");
        }
        if (enables.length != controllers) {
            throw new IllegalArgumentException("The LCD has %d enable pins wired, but a panel of this size has %d"
                    .formatted(enables.length, controllers));
        }
        header.freeWires(all());
    }
}
