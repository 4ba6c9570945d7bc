package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.Arrays;

/** An MCP23008 with its one port, or an MCP23017 with A as bits 0-7 and B as 8-15. */
public final class Mcp230xx extends I2cExpander {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int GPINTEN = 0x02;
    private static final int DEFVAL = 0x03;
    private static final int INTCON = 0x04;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int INTF = 0x07;
    private static final int INTCAP = 0x08;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int REGISTERS = 11;
    private static final int BANK = 0x80;
    private static final int MIRROR = 0x40;
    private static final int SEQOP = 0x20;
    private static final int ODR = 0x04;
    private static final int INTPOL = 0x02;
    private static final int SECOND_BANK = 0x10;

    private final int ports;

    /** Port A in the low byte and port B in the high one. Both share the low byte of IOCON. */
    private final int[] registers = new int[REGISTERS];

    private int pointer;
    private boolean expectsPointer;
    private int previousLevels;
    private long readingUntil;

    private Mcp230xx(String name, FaultLog faults, String... interruptNames) {
        super(name, 8 * interruptNames.length, faults, interruptNames);
        this.ports = interruptNames.length;
        reset();
        updateInterrupts(0);
    }

    /** Returns the 8-bit chip in its power-on state. */
    public static Mcp230xx mcp23008(FaultLog faults) {
        return new Mcp230xx("MCP23008", faults, "INT");
    }

    /** Returns the 16-bit chip in its power-on state. */
    public static Mcp230xx mcp23017(FaultLog faults) {
        return new Mcp230xx("MCP23017", faults, "INTA", "INTB");
    }

    @Override
    void reset() {
        Arrays.fill(registers, 0);
        registers[IODIR] = 0xFFFF;
        pointer = 0;
        setPort(0, 0, 0);
    }

    @Override
    void poweredOn(long now) {
        updateInterrupts(now);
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
        if (pointsAtRegister() && register() != INTF && register() != INTCAP) {
            int register = register() == GPIO ? OLAT : register();
            registers[register] = (registers[register] & ~(0xFF << firstBit())) | (value << firstBit());
            setPort(~registers[IODIR], registers[OLAT], registers[GPPU]);
            Wire.changed(wires, now);
            updateInterrupts(now);
        }
        movePointer();
    }

    @Override
    public int read(long now) {
        int value = 0;
        readingUntil = Clock.NEVER;
        if (pointsAtRegister()) {
            value = register() == GPIO
                    ? sampleByte(firstBit(), now) ^ ((registers[IPOL] & registers[IODIR]) >> firstBit())
                    : registers[register()] >> firstBit();
            if (register() == GPIO || register() == INTCAP) {
                registers[INTF] &= ~(0xFF << firstBit());
                updateInterrupts(now);
            }
        }
        movePointer();
        return value & 0xFF;
    }

    @Override
    public void stop(long lastAcknowledge, long end, boolean whole) {
        readingUntil = Math.min(readingUntil, end);
    }

    @Override
    void inputChanged(int bit, long now) {
        if (strict && bit % 8 == 7 && (registers[IODIR] >> bit & 1) != 0 && now < readingUntil) {
            faults.add(
                    Fault.Kind.UNDEFINED,
                    now,
                    wires[bit].name + " is meant as an output, but changed as an input during a read, which can"
                            + " corrupt the bus");
        }
        updateInterrupts(now);
    }

    /** A port whose interrupt is pending captures nothing more until that is cleared. */
    private void updateInterrupts(long now) {
        int levels = levels() ^ (registers[IPOL] & registers[IODIR]);
        int expected = (registers[DEFVAL] & registers[INTCON]) | (previousLevels & ~registers[INTCON]);
        int fired = (levels ^ expected) & registers[GPINTEN] & registers[IODIR];
        previousLevels = levels;
        for (int port = 0; port < ports; port++) {
            int bits = 0xFF << (8 * port);
            if ((registers[INTF] & bits) == 0 && (fired & bits) != 0) {
                registers[INTF] |= fired & bits;
                registers[INTCAP] = (registers[INTCAP] & ~bits) | (levels & bits);
            }
        }
        for (int port = 0; port < ports; port++) {
            boolean active = (registers[INTF] & (has(MIRROR) ? 0xFFFF : 0xFF << (8 * port))) != 0;
            Level openDrain = active ? Level.LOW : Level.FLOATING;
            driveInterrupt(port, has(ODR) ? openDrain : Level.of(active == has(INTPOL)), now);
        }
    }

    private boolean has(int setting) {
        return (registers[IOCON] & setting) != 0;
    }

    /** With BANK = 0 an MCP23017 lays its registers out in A, B pairs. */
    private boolean paired() {
        return ports == 2 && !has(BANK);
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
        if (has(SEQOP)) {
            pointer ^= paired() ? 1 : 0;
        } else if (paired()) {
            pointer = (pointer + 1) % (2 * REGISTERS);
        } else {
            pointer = register() < OLAT ? pointer + 1 : (port() + 1) % ports * SECOND_BANK;
        }
    }
}
