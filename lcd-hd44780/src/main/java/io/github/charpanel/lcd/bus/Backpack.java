package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.claims.Claims;
import java.util.Map;
import java.util.Objects;

/**
 * A kind of adapter between a serial bus and an LCD: a chip, and how the LCD is wired to it. Immutable.
 *
 * <pre>{@code
 * LcdBus bus = Backpack.PCF8574.on(board, 1, 0x27);
 * }</pre>
 */
public final class Backpack {
    /** The common board, sold as YwRobot, DFRobot, SainSmart and Funduino among others; often at 0x27 or 0x3F. */
    public static final Backpack PCF8574 = pcf8574(common().build());

    /** The Robot Arduino LCM1602: the common board with its backlight inverted. */
    public static final Backpack LCM1602 = pcf8574(common().backlightActiveLow().build());

    /** The mjkdz and GY-I2CLCD boards, with a PCF8574. */
    public static final Backpack MJKDZ = pcf8574(Pinout.builder()
            .rs(6)
            .enable(4)
            .data(0, 1, 2, 3)
            .backlight(7)
            .readWrite(5)
            .backlightActiveLow()
            .build());

    /** The ElectroFun LCDXIO, with a PCF8574; also LCDproc's default wiring. */
    public static final Backpack LCDXIO = pcf8574(Pinout.builder()
            .rs(4)
            .enable(6)
            .data(0, 1, 2, 3)
            .backlight(7)
            .readWrite(5)
            .backlightActiveLow()
            .build());

    /** Adafruit's I2C/SPI backpack (product 292) on I2C, with an MCP23008. */
    public static final Backpack ADAFRUIT_I2C = mcp23008(
            Pinout.builder().rs(1).enable(2).data(3, 4, 5, 6).backlight(7).build());

    /** Adafruit's I2C/SPI backpack (product 292) on SPI, with a 74HC595. */
    public static final Backpack ADAFRUIT_SPI = shiftRegister(
            Pinout.builder().rs(1).enable(2).data(6, 5, 4, 3).backlight(7).build());

    /** Adafruit's RGB LCD plate, with an MCP23017 at 0x20. */
    public static final Backpack ADAFRUIT_RGB_PLATE = mcp23017(Pinout.builder()
            .rs(15)
            .readWrite(14)
            .enable(13)
            .data(12, 11, 10, 9)
            .backlight(6, 7, 8)
            .backlightActiveLow()
            .build());

    /** The WIDE.HK board, with an MCP23008. */
    public static final Backpack WIDE_HK = mcp23008(Pinout.builder()
            .rs(4)
            .enable(7)
            .data(0, 1, 2, 3)
            .backlight(6)
            .readWrite(5)
            .build());

    /** The JeeLabs LCD Plug, with an MCP23008. */
    public static final Backpack JEELABS = mcp23008(
            Pinout.builder().rs(4).enable(6).data(0, 1, 2, 3).backlight(7).build());

    /** The Elecfreaks board, with an MCP23008. */
    public static final Backpack ELECFREAKS = mcp23008(
            Pinout.builder().rs(7).enable(6).data(5, 4, 3, 2).backlight(1).build());

    /** The MLT Blue board, with an MCP23008 and its R/W jumper set to ground. */
    public static final Backpack MLT_BLUE = mcp23008(
            Pinout.builder().rs(1).enable(3).data(4, 5, 6, 7).backlight(0).build());

    /** No adapter: a controller with its own I2C port, such as an AiP31068 or ST7032 at 0x3E. Give its profile too. */
    public static final Backpack NATIVE_I2C = new Backpack(Chip.NONE, common().build());

    private final Chip chip;
    private final Pinout bits;
    private final int clockHertz;
    private final int maxTransaction;

    private enum Chip {
        PCF8574,
        MCP23008,
        MCP23017,
        SHIFT_REGISTER,
        NONE
    }

    private Backpack(Chip chip, Pinout bits) {
        this(chip, bits, I2cStream.CLOCK_NOT_GIVEN, Claims.LONGEST_TRANSFER);
    }

    private Backpack(Chip chip, Pinout bits, int clockHertz, int maxTransaction) {
        this.chip = chip;
        this.bits = bits;
        this.clockHertz = clockHertz;
        this.maxTransaction = maxTransaction;
    }

    /** Describes a PCF8574 or PCF8574A, whose pins P0 to P7 are bits 0 to 7. */
    public static Backpack pcf8574(Pinout bits) {
        return new Backpack(Chip.PCF8574, checked("PCF8574", 8, bits));
    }

    /** Describes an MCP23008, whose pins GP0 to GP7 are bits 0 to 7. */
    public static Backpack mcp23008(Pinout bits) {
        return new Backpack(Chip.MCP23008, checked("MCP23008", 8, bits));
    }

    /** Describes an MCP23017: A0 to A7 are bits 0 to 7, B0 to B7 bits 8 to 15. All but the backlight share a port. */
    public static Backpack mcp23017(Pinout bits) {
        return new Backpack(Chip.MCP23017, checked("MCP23017", 16, bits));
    }

    /** Describes a 74HC595 on SPI, whose outputs Q0 to Q7 are bits 0 to 7. The LCD's R/W must be grounded. */
    public static Backpack shiftRegister(Pinout bits) {
        if (!bits.readWrite.isEmpty()) {
            throw new IllegalArgumentException("A 74HC595 cannot read: leave R/W out of the pinout, and keep it low");
        }
        return new Backpack(Chip.SHIFT_REGISTER, checked("74HC595", 8, bits));
    }

    /**
     * Returns this backpack on an I2C bus whose clock is known. Otherwise the board is asked, and failing that 400 kHz is
     * assumed, which is safe on a slower bus but sends half as many bytes again.
     */
    public Backpack withI2cClock(int hertz) {
        if (hertz < 1_000 || hertz > 5_000_000) {
            throw new IllegalArgumentException(
                    "An I2C clock of " + hertz + " Hz is outside 1000 to 5000000; the usual one is 100000");
        }
        return new Backpack(chip, bits, hertz, maxTransaction);
    }

    /**
     * Returns this backpack with no I2C transaction longer than 2 to 8192 bytes, for a bus that another
     * program uses. It is not needed for other parts of this board, nor for an adapter that refuses long messages.
     */
    public Backpack withMaxTransaction(int bytes) {
        if (bytes < 2 || bytes > Claims.LONGEST_TRANSFER) {
            throw new IllegalArgumentException(
                    "A transaction of " + bytes + " bytes is outside 2 to " + Claims.LONGEST_TRANSFER);
        }
        return new Backpack(chip, bits, clockHertz, bytes);
    }

    /** Returns a bus through this backpack at an I2C address, or on SPI a chip select, claimed when the LCD is opened. */
    public LcdBus on(Board board, int bus, int address) {
        Objects.requireNonNull(board, "board");
        if (chip == Chip.SHIFT_REGISTER) {
            return new ExpanderBus(new ShiftRegisterPort(board, bus, address), bits, board.clock());
        }
        I2cStream stream = new I2cStream(board, bus, address, clockHertz, maxTransaction, chip != Chip.PCF8574);
        if (chip == Chip.NONE) {
            return new NativeI2cBus(stream, board.clock());
        }
        Port port = chip == Chip.PCF8574
                ? new Pcf8574Port(stream, bits)
                : new Mcp230xxPort(stream, bits, chip == Chip.MCP23008 ? 1 : 2);
        return new ExpanderBus(port, bits, board.clock());
    }

    private static Pinout checked(String chip, int pins, Pinout bits) {
        if (bits.data.size() != 4) {
            throw new IllegalArgumentException("A backpack has 4 data lines, D4 to D7, not " + bits.data.size());
        }
        for (Map.Entry<Integer, String> pin : bits.roles.entrySet()) {
            int bit = pin.getKey();
            if (bit >= pins) {
                throw new IllegalArgumentException(
                        "%s is bit %d; the %s has bits 0 to %d".formatted(pin.getValue(), bit, chip, pins - 1));
            }
            if (bit / 8 != bits.rs / 8 && !bits.backlight.contains(bit)) {
                throw new IllegalArgumentException(
                        "%s is bit %d, and RS bit %d; they must be on the same port of the %s"
                                .formatted(pin.getValue(), bit, bits.rs, chip));
            }
        }
        return bits;
    }

    private static Pinout.Builder common() {
        return Pinout.builder().rs(0).enable(2).data(4, 5, 6, 7).backlight(3).readWrite(1);
    }
}
