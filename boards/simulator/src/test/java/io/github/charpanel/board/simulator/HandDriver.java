package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Drives an LCD's pins by hand, exactly at the HD44780U's limits unless a test shortens one. */
final class HandDriver {
    static final int RS = 0;
    static final int RW = 1;
    static final int E = 2;
    static final int LOWER_E = 3;
    static final long INSTRUCTION = 52_579;
    static final long DATA = 60_474;
    static final long CLEAR = 2_160_000;

    final SimulatedLcd panel;
    final Pin rs;
    final Pin rw;
    final List<Pin> enables = new ArrayList<>();
    final List<Pin> data = new ArrayList<>();
    List<Pin> selected;
    long addressSetup = 60;
    long pulse = 450;
    long hold = 20;
    long rest = 470;
    long instructionTime = INSTRUCTION;
    long dataTime = DATA;
    long clearTime = CLEAR;

    private final Clock clock;
    private long fellAt;

    private HandDriver(SimulatedBoard board, SimulatedLcdBuilder lcd, int width, int... enablePins) {
        int[] dataPins = IntStream.range(10, 10 + width).toArray();
        clock = board.clock();
        panel = lcd.rs(RS).readWrite(RW).enable(enablePins).data(dataPins).onPins();
        Arrays.stream(enablePins).forEach(pin -> enables.add(board.output("E", pin, false)));
        rs = board.output("RS", RS, false);
        rw = board.output("R/W", RW, false);
        Arrays.stream(dataPins).forEach(pin -> data.add(board.output("data", pin, false)));
        selected = enables;
    }

    static HandDriver fourBit(SimulatedBoard board, SimulatedLcdBuilder lcd) {
        return new HandDriver(board, lcd, 4, E);
    }

    static HandDriver eightBit(SimulatedBoard board, SimulatedLcdBuilder lcd) {
        return new HandDriver(board, lcd, 8, E);
    }

    static HandDriver twoControllers(SimulatedBoard board, SimulatedLcdBuilder lcd) {
        return new HandDriver(board, lcd, 8, E, LOWER_E);
    }

    /** Returns a driver of a blank 16x2 that is ready for text. */
    static HandDriver ready(SimulatedBoard board) {
        return eightBit(board, board.lcd(16, 2).startIn8BitMode());
    }

    /** Initialises by instruction, with the datasheet's shortest waits. */
    HandDriver startUp() {
        for (long wait : new long[] {4_100_000, 100_000, instructionTime}) {
            strobe(false, 0x30);
            settle(wait);
        }
        if (data.size() == 4) {
            strobe(false, 0x20);
            settle(instructionTime);
        }
        return command(data.size() == 4 ? 0x28 : 0x38, 0x08, 0x01, 0x06, 0x0C);
    }

    HandDriver command(int... codes) {
        for (int code : codes) {
            send(false, code);
            settle(code >= 1 && code <= 3 ? clearTime : instructionTime);
        }
        return this;
    }

    HandDriver write(int... values) {
        for (int value : values) {
            send(true, value);
            settle(dataTime);
        }
        return this;
    }

    HandDriver print(String text) {
        return write(text.chars().toArray());
    }

    void send(boolean isData, int value) {
        strobe(isData, value);
        if (data.size() == 4) {
            strobe(isData, value << 4);
        }
    }

    /** One pulse, with the top bits of this byte on the data pins. */
    void strobe(boolean isData, int value) {
        rw.drive(false);
        rs.drive(isData);
        for (int i = 0; i < data.size(); i++) {
            data.get(i).drive((value >> (8 - data.size() + i) & 1) != 0);
        }
        raise();
        lower();
    }

    int status() {
        return read(false);
    }

    int readData() {
        int value = read(true);
        settle(dataTime);
        return value;
    }

    private int read(boolean isData) {
        data.forEach(Pin::release);
        rs.drive(isData);
        rw.drive(true);
        int value = 0;
        for (int bits = 0; bits < 8; bits += data.size()) {
            raise();
            for (int i = data.size() - 1; i >= 0; i--) {
                value = value << 1 | (data.get(i).read() ? 1 : 0);
            }
            lower();
        }
        return value;
    }

    void raise() {
        pause(addressSetup);
        selected.forEach(enable -> enable.drive(true));
        pause(pulse);
    }

    void lower() {
        selected.forEach(enable -> enable.drive(false));
        fellAt = clock.now();
        pause(hold);
        if (data.size() == 4) {
            pause(rest);
        }
    }

    /** Waits so that E next rises exactly this long after it fell, or a full cycle after it rose if that is later. */
    void settle(long nanos) {
        clock.waitUntil(fellAt + Math.max(nanos - addressSetup, hold + rest));
    }

    void pause(long nanos) {
        clock.waitUntil(clock.now() + nanos);
    }
}
