package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Dots;
import io.github.charpanel.lcd.font.Font;
import io.github.charpanel.lcd.font.Lookalikes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where one panel gets its characters from: the application's glyphs, then the ROM, then the font. */
final class Repertoire {
    private static final int MOST_GLYPHS = 65_536;

    final CodeTable rom;
    private final Map<Integer, Dots> userGlyphs = new HashMap<>();
    /** The keys of the map, which can be asked for without allocating. */
    private final BitSet defined = new BitSet();

    Repertoire(CodeTable rom) {
        this.rom = rom;
    }

    void define(int codePoint, Dots glyph) {
        if (!Character.isValidCodePoint(codePoint)
                || Character.isISOControl(codePoint)
                || Character.getType(codePoint) == Character.FORMAT
                || Character.getType(codePoint) == Character.SURROGATE) {
            throw new IllegalArgumentException(
                    "U+%04X cannot have a glyph; choose a visible character, or a private one from U+E000"
                            .formatted(codePoint));
        }
        if (userGlyphs.size() == MOST_GLYPHS && !isDefined(codePoint)) {
            throw new IllegalArgumentException("No more than " + MOST_GLYPHS + " characters can have a glyph");
        }
        userGlyphs.put(codePoint, glyph);
        defined.set(codePoint);
    }

    boolean isDefined(int codePoint) {
        return defined.get(codePoint);
    }

    /** Returns the {@linkplain Cells cell} for a character. */
    int cell(int codePoint) {
        boolean own = isDefined(codePoint)
                || (rom.code(codePoint) == CodeTable.ABSENT && isDefined(Lookalikes.of(codePoint)));
        return own ? Cells.custom(codePoint) : builtInCell(codePoint);
    }

    /** The same, as if the application had defined nothing. */
    int builtInCell(int codePoint) {
        int code = rom.code(codePoint);
        if (code == CodeTable.ABSENT) {
            String lookalikes = Lookalikes.group(Lookalikes.of(codePoint));
            for (int i = 0; i < lookalikes.length() && code == CodeTable.ABSENT; i++) {
                code = rom.code(lookalikes.codePointAt(i));
            }
        }
        return code == CodeTable.ABSENT ? Cells.custom(codePoint) : Cells.inRom(codePoint, code);
    }

    /** Returns the character whose glyph a drawn cell shows. Lookalike characters share one. */
    int glyphOf(int drawnCell) {
        int codePoint = Cells.codePoint(drawnCell);
        return isDefined(codePoint) ? codePoint : Lookalikes.of(codePoint);
    }

    @Nullable
    Dots dots(int glyph) {
        return isDefined(glyph) ? userGlyphs.get(glyph) : Font.glyph(glyph);
    }
}
