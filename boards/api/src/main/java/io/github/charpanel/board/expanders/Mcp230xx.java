package io.github.charpanel.board.expanders;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import java.util.OptionalInt;

/**
 * The bits of an MCP23008 or MCP23017 that one display or one keypad uses: its share. An MCP23017 is set to BANK = 1,
 * where each port has the registers of an MCP23008. Bits 8 to 15 are port B. The register pointer does not increment,
 * so that one transaction can carry many states. Each share is for one thread at a time. Either may open or close
 * first, and restores the other's bits too after a power cut.
 */
public final class Mcp230xx implements I2cDevice {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int GPINTEN = 0x02;
    private static final int INTCON = 0x04;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int PORT_STRIDE = 0x10;
    /** Where an MCP23017 has IOCON while BANK is 0. */
    private static final int PAIRED_IOCON = 0x0A;

    private static final int BANK = 0x80;
    private static final int MIRROR = 0x40;
    private static final int HOLD_POINTER = 0x20;
    /** A chip powers up with INT high, so at this polarity a power cut raises an interrupt of its own. */
    private static final int INTERRUPT_HIGH = 0x02;

    final Usage usage;

    private final SharedChip chip;
    private final byte[] pair = new byte[2];
    private boolean setUp;
    private boolean closed;

    /** The bits that a share uses, and those of them that need a pull-up or raise an interrupt. */
    record Usage(String role, boolean forKeys, int bits, int pulled, int interrupting) {}

    Mcp230xx(SharedChip chip, Usage usage) {
        this.chip = chip;
        this.usage = usage;
    }

    /** Claims these bits as outputs, of a chip with one or two ports. Nothing is sent. */
    public static Mcp230xx forDisplay(Board board, int bus, int address, int ports, int bits) {
        return SharedChip.share(board, bus, address, ports, new Usage("LCD", false, bits, 0, 0));
    }

    /** Claims these bits as inputs that can also be driven low. Nothing is sent. INT is active high, for either port. */
    public static Mcp230xx forKeys(
            Board board, int bus, int address, int ports, int bits, int pulled, int interrupting) {
        return SharedChip.share(board, bus, address, ports, new Usage("keypad", true, bits, pulled, interrupting));
    }

    /** Returns the register that reads and writes a port's pins. */
    public static int pinsRegister(int port) {
        return GPIO + port * PORT_STRIDE;
    }

    /** Sets the chip up from any state, with these of the share's bits as outputs. */
    public void setUp(int outputs) {
        noteOutputs(outputs);
        // Changing the layout would disturb the other share, so it is set only if the chip has lost it.
        boolean lost = !(isShared() && isSetUp());
        if (lost) {
            chip.configured = false;
            setLayout();
            if (!setUp && chip.display == null) {
                preserveOtherBits();
            }
        }
        setUp = true;
        Mcp230xx keys = chip.keys;
        // A stream that reached the chip after a power cut may have overwritten every register, so set them all.
        for (int port = 0; port < chip.ports; port++) {
            if (lost || !usage.forKeys) {
                // Levels before directions, or the pins would first show whatever the latch held.
                set(OLAT, port, chip.displayLevels & ~(keys == null ? 0 : keys.usage.bits));
            }
            if (keys != null && (lost || usage.forKeys) && part(keys.usage.bits, port) != 0) {
                set(IPOL, port, 0);
                set(GPPU, port, keys.usage.pulled);
                set(INTCON, port, 0);
            }
            if (keys != null && (lost || usage.forKeys)) {
                set(GPINTEN, port, keys.usage.interrupting);
            }
            setDirections(port);
        }
        chip.configured = true;
    }

    /** Asks the chip whether it still has its settings. */
    public boolean isSetUp() {
        if (chip.configured && get(IOCON, 0) != configuration()) {
            chip.configured = false;
        }
        return chip.configured;
    }

    /** Makes these of the share's bits outputs, and its others inputs. */
    public void direct(int outputs) {
        int before = usage.forKeys ? chip.keyOutputs : chip.displayOutputs;
        noteOutputs(outputs);
        for (int port = 0; port < chip.ports; port++) {
            if (part((before ^ outputs) & usage.bits, port) != 0) {
                setDirections(port);
            }
        }
    }

    /** Notes the display's levels, for {@link #latch} and for whoever next sets the chip up. */
    public void noteLevels(int levels) {
        chip.displayLevels = levels;
    }

    /** Gives a port the levels that were noted. */
    public void latch(int port) {
        set(OLAT, port, chip.displayLevels);
    }

    /** Makes a port read its pins as they are, not inverted. */
    public void readPlainly(int port) {
        set(IPOL, port, 0);
    }

    /** Returns the levels of a port's pins, in their places among the 16 bits. It ends that port's interrupt. */
    public int levels(int port) {
        return get(GPIO, port);
    }

    /** Returns whether the chip has never been shared, so that nobody else has moved the register pointer. */
    public boolean ownsPointer() {
        return !chip.everShared;
    }

    @Override
    public void write(byte[] bytes, int length) {
        try {
            if (usage.forKeys) {
                chip.address.writeForKeys(bytes, length);
            } else {
                chip.address.writeForDisplay(bytes, length);
            }
        } catch (DeviceException e) {
            throw withOwnRole(e);
        }
    }

    @Override
    public void read(byte[] bytes, int length) {
        chip.address.device.read(bytes, length);
    }

    @Override
    public OptionalInt clockHertz() {
        return chip.address.device.clockHertz();
    }

    @Override
    public int longestTransfer() {
        return chip.address.device.longestTransfer();
    }

    @Override
    public boolean sharesBus() {
        return isShared() || chip.address.device.sharesBus();
    }

    /** Leaves a keypad's bits as inputs and a display's as they are. The last share releases the address. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (usage.forKeys && setUp) {
                chip.keyOutputs = 0;
                for (int port = 0; port < chip.ports; port++) {
                    setDirections(port);
                    set(GPINTEN, port, 0);
                }
            }
        } catch (DeviceException ignored) {
            // The chip or the board has gone, and closing must go on.
        } finally {
            chip.removeShare(this, this::restoreLayout);
        }
    }

    private boolean isShared() {
        return chip.display != null && chip.keys != null;
    }

    private int configuration() {
        return (chip.ports == 1 ? 0 : BANK | MIRROR) | HOLD_POINTER | INTERRUPT_HIGH;
    }

    private void setLayout() {
        if (chip.ports == 1) {
            set(IOCON, 0, configuration());
        } else {
            // Settings outlive a program. This clears BANK if it is set, and otherwise only disables interrupts.
            set(IOCON, 0, 0);
            set(PAIRED_IOCON, 0, configuration());
        }
    }

    /** Other programs expect the register layout that the chip has at power-up. */
    private void restoreLayout() {
        try {
            if (setUp) {
                set(IOCON, 0, 0);
            }
        } catch (DeviceException ignored) {
            // As in close.
        }
    }

    /** Keeps what an LCD that has been closed, perhaps by another program, left on the other bits. */
    private void preserveOtherBits() {
        int inputs = 0;
        int levels = 0;
        for (int port = 0; port < chip.ports; port++) {
            inputs |= get(IODIR, port);
            levels |= get(OLAT, port);
        }
        if (chip.display == null) {
            chip.displayOutputs = ~inputs & ~usage.bits;
            chip.displayLevels = levels;
        }
    }

    private void noteOutputs(int outputs) {
        if (usage.forKeys) {
            chip.keyOutputs = outputs;
        } else {
            chip.displayOutputs = outputs;
        }
    }

    private void setDirections(int port) {
        int written;
        do {
            written = chip.outputs();
            set(IODIR, port, ~written);
            // The other share may have changed its bits meanwhile, and its write may have come first.
        } while (part(written ^ chip.outputs(), port) != 0);
    }

    private void set(int register, int port, int bits) {
        pair[0] = (byte) (register + port * PORT_STRIDE);
        pair[1] = (byte) part(bits, port);
        write(pair, 2);
    }

    private int get(int register, int port) {
        int place = register + port * PORT_STRIDE;
        try {
            return (usage.forKeys ? chip.address.readForKeys(place) : chip.address.readForDisplay(place)) << (8 * port);
        } catch (DeviceException e) {
            throw withOwnRole(e);
        }
    }

    /** The board knows the address only by the role of the share that came first. */
    private DeviceException withOwnRole(DeviceException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault.isBoardClosed() || chip.claimedAs.equals(usage.role) || !message.startsWith(chip.claimedAs)) {
            return fault;
        }
        return new DeviceException(usage.role + message.substring(chip.claimedAs.length()), fault.getCause());
    }

    private static int part(int bits, int port) {
        return bits >> (8 * port) & 0xFF;
    }
}
