package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.LateI2c;
import io.github.charpanel.board.expanders.Mcp230xx;

/** Which expander the lines are on, and where it is. */
public record Expander(Chip chip, int bus, int address) {
    static final String ROLE = "keypad";

    /** The kinds of expander. */
    public enum Chip {
        /** One port with no registers. */
        PCF8574(1, false),
        /** Two such ports. */
        PCF8575(2, false),
        /** One port with registers. */
        MCP23008(1, true),
        /** Two such ports. */
        MCP23017(2, true);

        final int ports;
        final boolean hasRegisters;

        Chip(int ports, boolean hasRegisters) {
            this.ports = ports;
            this.hasRegisters = hasRegisters;
        }

        /** An MCP's INT is set up as active high, and a PCF's is active low. */
        boolean isInterruptActiveHigh() {
            return hasRegisters;
        }

        /** Returns how many pins it has. */
        public int bits() {
            return 8 * ports;
        }
    }

    /** Refuses an address that cannot exist. */
    public Expander {
        Claims.i2c(bus, address);
    }

    Port claim(Board board, int bits, boolean pulled, boolean interrupting) {
        if (!chip.hasRegisters) {
            return new Pcf857xPort(LateI2c.claim(board, ROLE, bus, address), this);
        }
        Mcp230xx share =
                Mcp230xx.forKeys(board, bus, address, chip.ports, bits, pulled ? bits : 0, interrupting ? bits : 0);
        return new Mcp230xxPort(share, this, bits);
    }

    DeviceException fault(String problem) {
        return new DeviceException(ROLE + ", " + Claims.i2c(bus, address) + ": " + problem);
    }
}
