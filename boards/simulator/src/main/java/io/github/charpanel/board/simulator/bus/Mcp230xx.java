package io.github.charpanel.board.simulator.bus;

import java.util.Arrays;

/** An MCP23008 with its one port, or an MCP23017 with A as bits 0-7 and B as 8-15. Interrupts are not modelled. */
public final class Mcp230xx extends Expander implements I2cTarget {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int REGISTERS = 11;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;
    private static final int SECOND_BANK = 0x10;

    private final int ports;

    /** Port A in the low byte and port B in the high one. Both share the low byte of IOCON. */
    private final int[] registers = new int[REGISTERS];

    private int pointer;
    private boolean expectsPointer;

    private Mcp230xx(String name, int ports) {
        super(name, 8 * ports);
        this.ports = ports;
        reset();
    }

    /** Returns the 8-bit chip in its power-on state. */
    public static Mcp230xx mcp23008() {
        return new Mcp230xx("MCP23008", 1);
    }

    /** Returns the 16-bit chip in its power-on state. */
    public static Mcp230xx mcp23017() {
        return new Mcp230xx("MCP23017", 2);
    }

    @Override
    public void reset() {
        Arrays.fill(registers, 0);
        registers[IODIR] = 0xFFFF;
        pointer = 0;
        setPort(0, 0, 0);
    }

    @Override
    public boolean start(boolean read) {
        expectsPointer = !read;
        return true;
    }

    @Override
    public void write(int value, long now) {
        if (expectsPointer) {
            expectsPointer = false;
            pointer = value;
            return;
        }
        if (pointsAtRegister()) {
            int register = register() == GPIO ? OLAT : register();
            registers[register] = (registers[register] & ~(0xFF << firstBit())) | (value << firstBit());
            setPort(~registers[IODIR], registers[OLAT], registers[GPPU]);
            announce(now);
        }
        movePointer();
    }

    @Override
    public int read(long now) {
        int value = 0;
        if (pointsAtRegister()) {
            value = register() == GPIO
                    ? sampleByte(firstBit(), now) ^ ((registers[IPOL] & registers[IODIR]) >> firstBit())
                    : registers[register()] >> firstBit();
        }
        movePointer();
        return value & 0xFF;
    }

    /** With BANK = 0 an MCP23017 lays its registers out in A, B pairs. */
    private boolean paired() {
        return ports == 2 && (registers[IOCON] & BANK) == 0;
    }

    private int register() {
        return paired() ? pointer / 2 : pointer % SECOND_BANK;
    }

    private int port() {
        return paired() ? pointer % 2 : pointer / SECOND_BANK;
    }

    private int firstBit() {
        return register() == IOCON ? 0 : 8 * port();
    }

    private boolean pointsAtRegister() {
        return register() < REGISTERS && port() < ports;
    }

    private void movePointer() {
        if ((registers[IOCON] & SEQOP) != 0) {
            pointer ^= paired() ? 1 : 0;
        } else if (paired()) {
            pointer = (pointer + 1) % (2 * REGISTERS);
        } else {
            pointer = register() < OLAT ? pointer + 1 : (port() + 1) % ports * SECOND_BANK;
        }
    }
}
