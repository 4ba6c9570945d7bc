package io.github.charpanel.board.simulator.lcd;

/** Turns one controller's E pulses into bytes: one pulse each in 8-bit mode, two in 4-bit mode. */
final class StrobeDecoder {
    private static final int ZEROS_TO_RESYNCHRONISE = 5;

    final Controller controller;

    private boolean secondHalf;
    private boolean lost;
    private int highNibble;
    private int reply;
    private int zeros;

    StrobeDecoder(Controller controller) {
        this.controller = controller;
    }

    void reset() {
        secondHalf = false;
        lost = false;
        zeros = 0;
    }

    void hold(int nibble) {
        secondHalf = true;
        highNibble = nibble;
    }

    boolean isMidByte() {
        return secondHalf;
    }

    /** Takes E's rise, and returns what the controller puts on DB7-DB0 if this is a read. */
    int rise(boolean data, boolean read, long now) {
        boolean status = read && !data;
        if (!secondHalf) {
            lost = false;
        }
        if (!status && !lost) {
            lost = !controller.checkReady(data, read, now);
        }
        if (read && !secondHalf && !lost) {
            reply = status ? controller.status(now) : controller.beginDataRead(now);
        }
        return secondHalf ? (reply << 4) & 0xF0 : reply;
    }

    /** Takes E's fall. If RS or R/W differ between the halves of a byte, the second half decides. */
    void fall(boolean data, boolean read, int bus, long now) {
        boolean eightBit = controller.registers.eightBit;
        boolean zero = !data && !read && !lost && (eightBit ? bus : bus >> 4) == 0;
        if (eightBit || secondHalf) {
            secondHalf = false;
            complete(data, read, eightBit ? bus : (highNibble << 4) | (bus >> 4), now);
        } else {
            hold(read ? highNibble : bus >> 4);
        }
        zeros = zero ? zeros + 1 : 0;
        if (zeros == ZEROS_TO_RESYNCHRONISE && controller.isOled()) {
            reset();
            controller.registers.eightBit = true;
        }
    }

    private void complete(boolean data, boolean read, int value, long now) {
        if (lost) {
            return;
        }
        if (!read) {
            controller.write(data, value, now);
        } else if (data) {
            controller.endDataRead(now);
        }
    }
}
