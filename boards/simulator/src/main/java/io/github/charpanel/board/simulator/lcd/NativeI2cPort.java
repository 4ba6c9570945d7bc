package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.bus.I2cTarget;

/** The I2C side of an AiP31068 or ST7032: control bytes that announce instructions or data. */
public final class NativeI2cPort implements I2cTarget, LcdPort {
    private static final int ANOTHER_CONTROL_BYTE = 0x80;
    private static final int DATA = 0x40;

    private final Controller controller;
    private boolean expectsControl;
    private int control;

    /** Makes the port of this controller. */
    public NativeI2cPort(Controller controller) {
        this.controller = controller;
    }

    @Override
    public boolean start(boolean read) {
        expectsControl = true;
        return !read;
    }

    @Override
    public void write(int value, long now) {
        if (expectsControl) {
            control = value;
            expectsControl = false;
            return;
        }
        boolean data = (control & DATA) != 0;
        if (controller.checkReady(data, false, now)) {
            controller.write(data, value, now);
        }
        expectsControl = (control & ANOTHER_CONTROL_BYTE) != 0;
    }

    @Override
    public int read(long now) {
        throw new IllegalStateException("A read is never acknowledged");
    }

    @Override
    public void powerOn(long now) {
        controller.powerOn(now);
    }

    @Override
    public void strayPulse(int index, long now) {
        throw new IllegalStateException("An LCD with its own I2C has no E pin to pulse");
    }

    @Override
    public boolean isMidByte(int index) {
        return false;
    }

    @Override
    public int light() {
        return WHITE;
    }
}
