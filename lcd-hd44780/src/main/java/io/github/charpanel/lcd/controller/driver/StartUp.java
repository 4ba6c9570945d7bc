package io.github.charpanel.lcd.controller.driver;

import static io.github.charpanel.lcd.controller.driver.Instructions.EIGHT_BITS;
import static io.github.charpanel.lcd.controller.driver.Instructions.TWO_LINES;
import static io.github.charpanel.lcd.controller.driver.Instructions.has;

/** Brings a controller from any state to a known function set, and leaves its memory and display on or off as they are. */
final class StartUp {
    private static final long FIRST_WAKE_NANOS = 4_200_000;
    private static final long SECOND_WAKE_NANOS = 110_000;

    private static final int WS0010_RESYNC_NIBBLES = 5;
    private static final int WS0010_TEXT_MODE_POWER_ON = 0x17;
    private static final long WS0010_MODE_NANOS = 500_000;

    private static final int ST7032_EXTENDED_TABLE = 0x01;
    private static final int ST7032_BIAS_AND_OSCILLATOR = 0x14;
    private static final int ST7032_POWER_AND_CONTRAST_HIGH = 0x50;
    private static final int ST7032_BOOSTER_ON = 0x04;
    private static final int ST7032_FOLLOWER_ON = 0x6A;
    private static final int ST7032_CONTRAST_LOW = 0x70;
    private static final long ST7032_FOLLOWER_NANOS = 200_000_000;

    private final Link link;
    private final ChipProfile profile;
    private final boolean serial;

    StartUp(Link link, ChipProfile profile, boolean serial) {
        this.link = link;
        this.profile = profile;
        this.serial = serial;
    }

    /** Runs the sequence. With {@code cold}, power may only just have come; with {@code inUse}, text may be showing. */
    void run(int controller, int function, int contrast, boolean cold, boolean inUse) {
        if (!serial) {
            boolean keepLines = inUse && has(function, TWO_LINES) && !has(function, EIGHT_BITS);
            reachEightBits(controller, function | EIGHT_BITS, keepLines);
        }
        if (!has(function, EIGHT_BITS)) {
            link.strobe(controller, function, link.instructionNanos);
        }
        link.assumeInterfaceOf(controller, function);
        configure(controller, function, contrast, cold);
    }

    /** Runs the part of the sequence that begins with the function set. */
    void configure(int controller, int function, int contrast, boolean cold) {
        link.instruction(controller, function);
        if (profile.family() == Family.WS0010) {
            link.instruction(controller, WS0010_TEXT_MODE_POWER_ON);
            link.pause(WS0010_MODE_NANOS);
        }
        if (profile.family().hasExtendedTable()) {
            setContrast(controller, function, contrast);
            link.pause(cold ? ST7032_FOLLOWER_NANOS : 0);
        }
        for (int instruction : profile.startUp()) {
            link.instruction(controller, instruction);
        }
    }

    private void reachEightBits(int controller, int wake, boolean keepLines) {
        if (profile.family() == Family.WS0010) {
            // Hitachi's way could complete a half-sent byte to "test" or "power off" here.
            for (int i = 0; i < WS0010_RESYNC_NIBBLES; i++) {
                link.strobe(controller, 0, link.instructionNanos);
            }
            return;
        }
        // If a byte was half sent, this nibble may complete "return home", the slowest instruction.
        link.strobe(controller, wake, Math.max(FIRST_WAKE_NANOS, link.clearNanos));
        if (keepLines) {
            // A healthy controller would take two of those nibbles for "8 bits, one line", and blank its second line.
            // So it gets the right half. To any other this is an address, after which three nibbles are needed again.
            link.strobe(controller, TWO_LINES << 4, link.instructionNanos);
            link.strobe(controller, wake, link.instructionNanos);
        }
        link.strobe(controller, wake, Math.max(SECOND_WAKE_NANOS, link.instructionNanos));
        link.strobe(controller, wake, link.instructionNanos);
    }

    /** Sets up an ST7032's drive voltage, then returns to the ordinary table, which has shift and CGRAM in its place. */
    void setContrast(int controller, int function, int contrast) {
        int booster = profile.family() == Family.ST7032_BOOSTED ? ST7032_BOOSTER_ON : 0;
        link.instruction(controller, function | ST7032_EXTENDED_TABLE);
        link.instruction(controller, ST7032_BIAS_AND_OSCILLATOR);
        link.instruction(controller, ST7032_CONTRAST_LOW | (contrast & 0x0F));
        link.instruction(controller, ST7032_POWER_AND_CONTRAST_HIGH | booster | (contrast >> 4));
        link.instruction(controller, ST7032_FOLLOWER_ON);
        link.instruction(controller, function);
    }
}
