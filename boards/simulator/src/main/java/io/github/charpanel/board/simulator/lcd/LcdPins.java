package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.circuit.Header;
import java.util.Arrays;
import java.util.stream.Stream;

/** Which GPIO or expander bit each pin of an LCD is wired to. An empty array is a pin that is not wired. */
public final class LcdPins {
    /** Register select. */
    public int[] rs = {};
    /** Read or write. */
    public int[] rw = {};
    /** One for each controller. */
    public int[] enables = {};
    /** DB4 to DB7, or DB0 to DB7. */
    public int[] data = {};

    /** None, one, or red, green and blue. */
    public int[] lights = {};

    /** Whether a low level lights the backlight. */
    public boolean lightsActiveLow;

    /** Returns the wiring of the usual PCF8574 backpack. */
    public static LcdPins commonPcf8574() {
        return of(0, new int[] {1}, 2, new int[] {4, 5, 6, 7}, 3);
    }

    /** Returns the wiring of Adafruit's backpack on I2C. */
    public static LcdPins adafruitMcp23008() {
        return of(1, new int[0], 2, new int[] {3, 4, 5, 6}, 7);
    }

    /** Returns the wiring of Adafruit's backpack on SPI. */
    public static LcdPins adafruit74hc595() {
        return of(1, new int[0], 2, new int[] {6, 5, 4, 3}, 7);
    }

    /** Returns the wiring of Adafruit's RGB plate. */
    public static LcdPins adafruitRgbPlate() {
        LcdPins pins = of(15, new int[] {14}, 13, new int[] {12, 11, 10, 9}, 6, 7, 8);
        pins.lightsActiveLow = true;
        return pins;
    }

    private static LcdPins of(int rs, int[] rw, int enable, int[] data, int... lights) {
        LcdPins pins = new LcdPins();
        pins.rs = new int[] {rs};
        pins.rw = rw;
        pins.enables = new int[] {enable};
        pins.data = data;
        pins.lights = lights;
        return pins;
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
