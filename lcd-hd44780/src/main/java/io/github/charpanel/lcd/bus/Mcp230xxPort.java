package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.expanders.Mcp230xx;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The LCD's bits of an MCP23008 or MCP23017, whose other bits a keypad may have. Bits 8 to 15 are port B. */
final class Mcp230xxPort implements Port {
    private final I2cStream stream;
    private final int ports;
    private final int outputs;
    private final int lcdPort;
    private final int otherPortBits;
    private @Nullable Mcp230xx chip;
    private int otherLevels;

    Mcp230xxPort(I2cStream stream, Pinout pinout, int ports) {
        this.stream = stream;
        this.ports = ports;
        outputs = ExpanderBus.mask(pinout.roles.keySet());
        lcdPort = pinout.rs / 8;
        otherPortBits = ~(0xFF << (8 * lcdPort));
    }

    @Override
    public void connect(int levels) {
        stream.connect(this::claim);
        chip().noteLevels(levels);
        chip().setUp(outputs);
        chip().readPlainly(lcdPort);
        otherLevels = levels & otherPortBits;
    }

    private Mcp230xx claim(Board board, int bus, int address) {
        chip = Mcp230xx.forDisplay(board, bus, address, ports, outputs);
        return chip;
    }

    @Override
    public void put(int levels) {
        chip().noteLevels(levels);
        if ((levels & otherPortBits) != otherLevels) {
            otherLevels = levels & otherPortBits;
            stream.flush();
            chip().latch(1 - lcdPort);
        }
        if (stream.isBetweenTransactions()) {
            stream.put(Mcp230xx.pinsRegister(lcdPort));
        }
        stream.put(levels >> (8 * lcdPort));
    }

    @Override
    public long stateNanos() {
        return stream.byteNanos();
    }

    @Override
    public void flush() {
        stream.flush();
    }

    @Override
    public void listenOn(int pins) {
        stream.flush();
        chip().direct(outputs & ~pins);
    }

    @Override
    public int read() {
        if (chip().ownsPointer()) {
            // The state that raised E has left the pointer at the pins.
            return stream.readByte() << (8 * lcdPort);
        }
        stream.flush();
        return chip().levels(lcdPort);
    }

    private Mcp230xx chip() {
        return Objects.requireNonNull(chip, "The bus is not connected");
    }

    @Override
    public boolean isClaimed() {
        return stream.isClaimed();
    }

    @Override
    public void close() {
        stream.close();
    }

    @Override
    public String toString() {
        return stream.toString();
    }
}
