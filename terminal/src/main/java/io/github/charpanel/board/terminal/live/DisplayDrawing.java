package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.terminal.bench.Readout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Draws the display with terminal characters. */
final class DisplayDrawing {
    /** For each dot of a braille character, row by row, its bit. */
    private static final int[][] BRAILLE_BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private static final int WHITE = 0xFFFFFF;

    private final List<List<GlassCell>> cells;
    private final List<List<String>> letters;
    private final boolean blinkPhase;
    private final int ink;
    private final int darkDot;
    private final int ground;

    DisplayDrawing(List<List<GlassCell>> cells, int backlight, boolean blinkPhase) {
        this.cells = cells;
        this.letters = Readout.cells(cells);
        this.blinkPhase = blinkPhase;
        // Numbers in the 256-colour palette: black on yellow-green, or on grey with the light off.
        ink = 16;
        darkDot = backlight == 0 ? 242 : backlight == WHITE ? 112 : tint(backlight, 4, 2);
        ground = backlight == 0 ? 243 : backlight == WHITE ? 148 : tint(backlight, 5, 3);
    }

    /** Returns a pale form of a coloured backlight, from the palette's cube of six levels. */
    private static int tint(int light, int lit, int dark) {
        int cube = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            cube = 6 * cube + ((light >> shift & 0xFF) == 0 ? dark : lit);
        }
        return 16 + cube;
    }

    /** The ways to draw a cell dot by dot, the largest first. */
    enum Scale {
        /** Two dots to a character, in half blocks. */
        LARGE(6, 4),
        /** Eight dots to a character, in braille. */
        SMALL(3, 2);

        private final int columns;
        private final int lines;

        Scale(int columns, int lines) {
            this.columns = columns;
            this.lines = lines;
        }
    }

    /** Draws every cell dot by dot. */
    List<AttributedString> inDots(Scale scale) {
        List<AttributedString> lines = new ArrayList<>();
        int width = cells.get(0).size() * scale.columns + 3;
        lines.add(new AttributedString("▄".repeat(width), AttributedStyle.DEFAULT.foreground(ground)));
        for (List<GlassCell> row : cells) {
            if (lines.size() > 1) {
                lines.add(new AttributedString(" ".repeat(width), paper()));
            }
            for (int line = 0; line < scale.lines; line++) {
                AttributedStringBuilder text = new AttributedStringBuilder().append("  ", paper());
                for (GlassCell cell : row) {
                    append(text, cell, scale, line);
                }
                lines.add(text.append(" ", paper()).toAttributedString());
            }
        }
        lines.add(new AttributedString("▀".repeat(width), AttributedStyle.DEFAULT.foreground(ground)));
        return lines;
    }

    /** Draws only the glyphs, each beside the character that stands for it {@linkplain #inText() in text}. */
    List<AttributedString> glyphs() {
        Map<String, GlassCell> glyphs = new TreeMap<>();
        cells.stream()
                .flatMap(List::stream)
                .filter(GlassCell::isGlyph)
                .forEach(cell -> glyphs.putIfAbsent(cell.text(), cell));
        List<AttributedString> lines = new ArrayList<>();
        for (int line = 0; line < Scale.SMALL.lines; line++) {
            AttributedStringBuilder text = new AttributedStringBuilder();
            for (GlassCell glyph : glyphs.values()) {
                append(text.append(line == 0 ? " " : letter(glyph)), glyph, Scale.SMALL, line);
                text.append("  ");
            }
            lines.add(text.toAttributedString());
        }
        return lines;
    }

    /** Draws every cell as one character. */
    List<AttributedString> inText() {
        List<AttributedString> lines = new ArrayList<>();
        for (List<GlassCell> row : cells) {
            AttributedStringBuilder text = new AttributedStringBuilder().append("|", paper().foreground(darkDot));
            for (GlassCell cell : row) {
                AttributedStyle style = cell.isUnderlined() ? paper().underline() : paper();
                text.append(letter(cell), cell.isBlinking() && blinkPhase ? style.inverse() : style);
            }
            lines.add(text.append("|", paper().foreground(darkDot)).toAttributedString());
        }
        return lines;
    }

    private void append(AttributedStringBuilder text, GlassCell cell, Scale scale, int line) {
        CellDots dots = new CellDots(cell, blinkPhase);
        if (!dots.isDrawn()) {
            String shown = line == scale.lines / 2
                    ? cell.text() + " ".repeat(scale.columns - widthOf(cell.text()))
                    : " ".repeat(scale.columns);
            text.append(shown, paper());
            return;
        }
        for (int column = 0; column < scale.columns; column++) {
            if (scale == Scale.SMALL) {
                text.append(braille(dots, 2 * column, 4 * line), paper());
            } else {
                boolean upper = dots.isLit(column, 2 * line);
                boolean lower = dots.isLit(column, 2 * line + 1);
                text.append(
                        upper ? (lower ? "█" : "▀") : (lower ? "▄" : " "),
                        column < CellDots.WIDTH ? paper().background(darkDot) : paper());
            }
        }
    }

    private static String braille(CellDots dots, int left, int top) {
        int bits = 0;
        for (int y = 0; y < BRAILLE_BITS.length; y++) {
            for (int x = 0; x < 2; x++) {
                bits |= dots.isLit(left + x, top + y) ? BRAILLE_BITS[y][x] : 0;
            }
        }
        return bits == 0 ? " " : Character.toString(0x2800 + bits);
    }

    private String letter(GlassCell cell) {
        String letter = letters.get(cell.row()).get(cell.column());
        return widthOf(letter) == 1 ? letter : "▯";
    }

    private static int widthOf(String text) {
        return new AttributedString(text).columnLength();
    }

    private AttributedStyle paper() {
        return AttributedStyle.DEFAULT.foreground(ink).background(ground);
    }
}
