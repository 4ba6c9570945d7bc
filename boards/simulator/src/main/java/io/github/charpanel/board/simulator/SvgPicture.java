package io.github.charpanel.board.simulator;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws an LCD module as SVG, dot by dot. One unit is the distance between two dots. */
final class SvgPicture {
    private static final int WIDTH = 5;
    private static final int HEIGHT = 8;
    private static final int CELL_WIDTH = WIDTH + 1;
    private static final int CELL_HEIGHT = HEIGHT + 1;
    private static final int LEFT = 14;
    private static final int TOP = 14;
    private static final int PIXELS_PER_UNIT = 5;

    private SvgPicture() {}

    static String of(SimulatedLcd lcd) {
        List<List<GlassCell>> cells = lcd.cells();
        int width = cells.get(0).size() * CELL_WIDTH - 1;
        int height = cells.size() * CELL_HEIGHT - 1;
        int light = lcd.backlightColor();
        int outerWidth = width + 2 * LEFT;
        int outerHeight = height + 2 * TOP;
        // A dashed line is a run of dots, which keeps the file small.
        return String.format(
                Locale.ROOT,
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%d %d %d %d" role="img">
                <title>%s</title>
                <linearGradient id="light%06x" x2="0" y2="1"><stop stop-color="%s"/><stop offset="1" stop-color="%s"/></linearGradient>
                <pattern id="cell" width="6" height="9" patternUnits="userSpaceOnUse">\
                <path d="M0 .44h5m-5 1h5m-5 1h5m-5 1h5m-5 1h5m-5 1h5m-5 1h5m-5 1h5" stroke="#14240a" stroke-width=".88" stroke-dasharray=".88 .12"/></pattern>
                %s
                <rect x="-3" y="-3" width="%d" height="%d" rx="1.2" fill="url(#light%06x)"/>
                <rect width="%d" height="%d" fill="url(#cell)" opacity=".09"/>
                %s
                </svg>
                """,
                outerWidth * PIXELS_PER_UNIT,
                outerHeight * PIXELS_PER_UNIT,
                -LEFT,
                -TOP,
                outerWidth,
                outerHeight,
                escape(lcd.rows().stream().map(String::stripTrailing).collect(Collectors.joining("\n"))),
                light,
                shade(light, "#bfe23a", "#6c7a55", 0x909090),
                shade(light, "#9fcb24", "#5c6a48", 0x787878),
                module(width, height),
                width + 6,
                height + 6,
                light,
                width,
                height,
                characters(cells));
    }

    /** A plain backlight is yellow-green. A coloured one is pale, so that the dots can be read on blue. */
    private static String shade(int light, String plain, String dark, int paleness) {
        if (light == 0) {
            return dark;
        }
        return light == 0xFFFFFF ? plain : String.format(Locale.ROOT, "#%06x", light | paleness);
    }

    /** The circuit board with its four holes and sixteen pads, and the metal frame. */
    private static String module(int width, int height) {
        String holes = "M-10-10h0M%1$s-10h0M-10 %2$sh0M%1$s %2$sh0".formatted(width + 10, height + 10);
        String pads = "M-4-11.3h0" + "m3.4 0h0".repeat(15);
        return String.format(
                Locale.ROOT, """
                <rect x="-14" y="-14" width="%d" height="%d" rx="2.5" fill="#14653f"/>
                <g stroke-linecap="round" stroke="#d9bb62"><path d="%s" stroke-width="4.4"/><path d="%s" stroke-width="2.3"/></g>
                <g stroke-linecap="round" stroke="#0b2f1e"><path d="%3$s" stroke-width="2.7"/><path d="%4$s" stroke-width="1.1"/></g>
                <rect x="-7.5" y="-7.5" width="%d" height="%d" rx="1.5" fill="#17191c" stroke="#34383e" stroke-width=".5"/>""", width + 2 * LEFT, height + 2 * TOP, holes, pads, width + 15, height + 15);
    }

    private static String characters(List<List<GlassCell>> cells) {
        StringBuilder path = new StringBuilder();
        StringBuilder texts = new StringBuilder();
        for (GlassCell cell : cells.stream().flatMap(List::stream).toList()) {
            int left = cell.column() * CELL_WIDTH;
            int top = cell.row() * CELL_HEIGHT;
            appendRuns(path, cell, left, top);
            if (cell.dots().isEmpty()) {
                texts.append("<text x=\"%s.5\" y=\"%s\">%s</text>".formatted(left + 2, top + 6, escape(cell.text())));
            }
        }
        return "<path transform=\"translate(0 .44)\" stroke=\"#14240a\" stroke-width=\".88\" stroke-dasharray=\".88 .12\" d=\""
                + path + "\"/>"
                + (texts.isEmpty()
                        ? ""
                        : "\n<g font-family=\"monospace\" font-size=\"7\" text-anchor=\"middle\" fill=\"#14240a\">"
                                + texts + "</g>");
    }

    private static void appendRuns(StringBuilder path, GlassCell cell, int left, int top) {
        List<String> dots = cell.dots().orElse(Collections.nCopies(HEIGHT, "....."));
        // A blinking cursor is caught while lit, unless that would hide a character.
        boolean filled = cell.isBlinking() && cell.text().isBlank();
        for (int y = 0; y < HEIGHT; y++) {
            boolean wholeRow = filled || (cell.isUnderlined() && y == HEIGHT - 1);
            int run = 0;
            for (int x = 0; x <= WIDTH; x++) {
                if (x < WIDTH && (wholeRow || dots.get(y).charAt(x) == '#')) {
                    run++;
                } else if (run > 0) {
                    path.append('M')
                            .append(left + x - run)
                            .append(' ')
                            .append(top + y)
                            .append('h')
                            .append(run);
                    run = 0;
                }
            }
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
