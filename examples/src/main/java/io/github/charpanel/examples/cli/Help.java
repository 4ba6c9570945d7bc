package io.github.charpanel.examples.cli;

import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.panel.file.Option;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The texts of {@code --help}. */
final class Help {
    private static final int WIDTH = 79;
    private static final int MARGIN = 28;

    private static final Map<String, String> MEANINGS =
            """
            board: simulator (default), which wires itself as the other options say, diozero or linux.
            size: Columns x rows. 16x1 is the split kind, 16x1-linear the other.
            rom: Character ROM: a00 (Japanese, default), a02 (European) or cyrillic.
            controller: hd44780u (default), st7066u, splc780d, ks0066, ws0010, aip31068, st7032 or st7032-5v.
            i2c: LCD on I2C; default 1:0x27.
            backpack: pcf8574 (default), lcm1602, mjkdz, lcdxio, adafruit-i2c, adafruit-rgb-plate, wide-hk, jeelabs, \
            elecfreaks, mlt-blue, native-i2c or adafruit-spi.
            i2c-clock: The bus's clock, if the board cannot tell.
            spi: LCD on SPI, behind the 74HC595 of adafruit-spi.
            rs: LCD on pins: the pin of RS. Any pin N is a GPIO number, a line's name or CHIP:LINE.
            e: E; two for a panel such as a 40x4.
            data: 4 or 8 data pins, lowest bit first.
            rw: R/W, if it is not grounded.
            backlight: The pin that switches the backlight.
            busy-flag: Wait on the busy flag. This reads the LCD, and a 5 V panel's reply destroys 3.3 V pins.
            heal: Check and repair the screen at this interval; 0 for never.
            lcd-optional: Start even if the LCD is unplugged, and use it when it arrives.
            rows: The keypad's row pins, from the top.
            columns: Its column pins, from the left.
            layout: phone, membrane, pmod, hex or hex-reversed; default phone, unless the example needs 4x4.
            scan: row-drive (default), column-drive or reversal.
            active-high: Drive the lines high, against pull-downs.
            buttons: Buttons to ground: up=N,down=N,select=N, and left=N and right=N if fitted; or plate, for those \
            of the Adafruit RGB plate.
            knob: A rotary knob and its push switch, to ground. A closes first when it turns clockwise.
            knob-transitions: Its transitions for each detent; default 4.
            knob-reverse: B closes first.
            keypad-expander: The keypad, or else the buttons, is on the bits of a pcf8574, pcf8575, mcp23008 or mcp23017.
            keypad-interrupt: The pin of that expander's interrupt output.
            keypad-optional: Start even if that expander or the plate is missing, and use it when it arrives.
            input-device: Linux input devices, such as a USB number pad, by path or by name; doctor lists them.
            input-keys: More keys for them, by Linux's codes, such as 116=select,30=A.
            remote: Serve the screen on a Unix socket at this path, for 'demo attach PATH'.
            remote-keys: Also take keys from that socket.
            wiring: The same options as 'name = value' lines; the command line wins.
            seconds: Stop after that long.
            keys: Simulator: tap these keys, then stop. A comma waits 1.5 s; {down 7} and {up 7} hold and release; \
            {up}, {select}, {turn -2} and {push} work buttons and a knob.
            snapshot: Simulator: save a picture of the last screen.
            verbose: Show stack traces, and Diozero's warnings.
            help: Show this help.
            settings: Keep the settings in this file.
            valve1: The pin of zone 1's valve, high for open.
            valve2: Likewise for zone 2.
            valve3: Likewise for zone 3.
            valve4: Likewise for zone 4.
            leak: The leak sensor's contact, closed when wet. {leak} flips it.
            pin: The code. In a wiring file, other users' ps cannot see it.
            strike: The strike's pin, high for open.
            buzzer: The buzzer's pin, high for on.
            switches: Eight switches to ground, lowest bit first. {switches 48} in a script.
            mode: The switch that selects the keypad when closed. {mode} flips it.
            print: The button that writes a character. {print} taps it.
            back: The button that moves the cursor back. {back} taps it.
            forward: The button that moves the cursor forward. {forward} taps it.
            clear: The button that clears the screen. {clear} taps it.
            keypad-pins: The keypad's 7 or 8 pins, in any order.
            save: Save the wiring file. One that exists is replaced only if you agree.
            """.lines().map(line -> line.split(": ", 2)).collect(Collectors.toMap(line -> line[0], line -> line[1]));

    private Help() {}

    static String general() {
        StringBuilder text = new StringBuilder("Usage: demo EXAMPLE [OPTION...]\n\nExamples:\n");
        for (Example example : Example.values()) {
            text.append("  %-13s %s\n".formatted(example, example.description()));
        }
        text.append("  %-13s %s\n".formatted(Demo.ATTACH, Attach.SUMMARY));
        return text + "\nOptions ('demo EXAMPLE --help' adds an example's own):\n" + options(List.of());
    }

    static String of(Example example) {
        boolean hasRows = example == Example.SHOW;
        String rows =
                entry("      [ROW...]", "The text of a row. A lone - reads standard input, where tabs separate rows.");
        return "Usage: demo " + example + " [OPTION...]" + (hasRows ? " ROW..." : "") + "\n" + example.description()
                + "\n\n" + (hasRows ? rows : "") + options(example.options());
    }

    private static String options(List<String> own) {
        StringBuilder text = new StringBuilder();
        for (Option option : Arguments.options(own)) {
            String head =
                    (option.name().equals("help") ? "  -h, --" : "      --") + option.name() + " " + option.label();
            text.append(entry(head.stripTrailing(), Objects.requireNonNull(MEANINGS.get(option.name()))));
        }
        return text.toString();
    }

    private static String entry(String head, String meaning) {
        StringBuilder text = new StringBuilder(head.length() < MARGIN - 1 ? "" : head + "\n");
        String line = ("%-" + (MARGIN - 1) + "s").formatted(text.isEmpty() ? head : "");
        for (String word : meaning.split(" ", -1)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                text.append(line).append('\n');
                line = " ".repeat(MARGIN + 1);
            }
            line += " " + word;
        }
        return text + line + "\n";
    }
}
