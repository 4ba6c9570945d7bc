package io.github.charpanel.panel.remote;

import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Snapshot;
import io.github.charpanel.panel.file.Values;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;

/** The lines that the server sends. docs/remote.md describes them, and scripts rely on that. */
public final class Protocol {
    /** The first line, with the protocol's version. */
    public static final String GREETING = "charpanel 1";

    /** The answer to a key while keys are not allowed. */
    public static final String NO_KEYS =
            "this panel only shows its screen; to send keys, it needs an input and remote-keys = yes in its wiring file";

    private Protocol() {}

    /** Returns a text with U+FFFD in place of whatever a terminal could take for a command or the end of a line. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints()
                .map(character -> switch (Character.getType(character)) {
                    case Character.CONTROL,
                            Character.FORMAT,
                            Character.SURROGATE,
                            Character.LINE_SEPARATOR,
                            Character.PARAGRAPH_SEPARATOR -> '\uFFFD';
                    default -> character;
                })
                .forEach(safe::appendCodePoint);
        return safe.toString();
    }

    static String header(Geometry size, String rom, Collection<String> keys) {
        return line(GREETING)
                + line("size " + size)
                + line("rom " + rom)
                + (keys.isEmpty() ? "" : line("keys " + String.join(" ", keys)));
    }

    static String error(String message) {
        return line("error " + message);
    }

    static String screen(Snapshot snapshot) {
        StringBuilder text = new StringBuilder();
        snapshot.rows().forEach(row -> text.append(line("row |" + row + "|")));
        for (int row = 0; row < snapshot.geometry().rows(); row++) {
            for (int column = 0; column < snapshot.geometry().columns(); column++) {
                Optional<Glyph> glyph = snapshot.glyph(row, column);
                if (glyph.isPresent()) {
                    String art = glyph.get().toString().replace('\n', ' ');
                    text.append(line("glyph " + row + " " + column + " " + art));
                }
            }
        }
        String cursor = snapshot.cursorRow() + " " + snapshot.cursorColumn() + " " + Values.name(snapshot.cursor());
        return text.append(line("cursor " + cursor))
                .append(line("backlight " + HexFormat.of().toHexDigits(snapshot.backlightColor(), 6)))
                .append(line("end"))
                .toString();
    }

    private static String line(String text) {
        return printable(text) + "\n";
    }
}
