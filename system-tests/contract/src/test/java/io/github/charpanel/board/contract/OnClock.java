package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import java.util.List;

/** A board with another clock. */
record OnClock(Board board, Clock clock) implements Board {
    @Override
    public Pin input(String role, int gpio, Pull pull) {
        return board.input(role, gpio, pull);
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return board.output(role, gpio, high);
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return board.safeOutput(role, gpio, safeHigh);
    }

    @Override
    public int pinNumber(String name) {
        return board.pinNumber(name);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return board.i2c(role, bus, address);
    }

    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        return board.spi(role, bus, chipSelect, hertz);
    }

    @Override
    public List<Integer> i2cBuses() {
        return board.i2cBuses();
    }

    @Override
    public void beforeClose(Runnable action) {
        board.beforeClose(action);
    }

    @Override
    public String name() {
        return board.name();
    }

    @Override
    public void close() {
        board.close();
    }
}
