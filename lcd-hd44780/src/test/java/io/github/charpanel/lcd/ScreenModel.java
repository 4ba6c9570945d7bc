package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.GlassCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the display should show, as a plain array. */
final class ScreenModel {
    final char[][] text;
    final Map<Character, Glyph> glyphs = new HashMap<>();
    Cursor cursor = Cursor.HIDDEN;
    boolean display = true;
    boolean backlight = true;
    int shift;
    int row;
    int column;

    private final Scenario scenario;
    private final Geometry geometry;

    ScreenModel(Scenario scenario, Geometry geometry) {
        this.scenario = scenario;
        this.geometry = geometry;
        text = new char[geometry.rows()][geometry.columns()];
        blank(0, geometry.rows());
    }

    void blank(int fromRow, int untilRow) {
        for (int r = fromRow; r < untilRow; r++) {
            Arrays.fill(text[r], ' ');
        }
    }

    void show(Region region, Align align, String... lines) {
        for (int r = 0; r < region.rows(); r++) {
            String line = r < lines.length ? lines[r] : "";
            int spare = Math.max(0, region.columns() - line.length());
            int indent = align == Align.LEFT ? 0 : align == Align.RIGHT ? spare : spare / 2;
            (" ".repeat(indent) + line + " ".repeat(spare))
                    .getChars(0, region.columns(), text[region.row() + r], region.column());
        }
    }

    void print(String more) {
        for (char c : more.toCharArray()) {
            switch (c) {
                case '\n' -> nextLine();
                case '\r' -> column = 0;
                case '\b' -> column = Math.max(0, column - 1);
                default -> {
                    if (column == geometry.columns() && scenario.wrap == Wrap.CHARACTER) {
                        nextLine();
                    }
                    if (column < geometry.columns() && row < geometry.rows()) {
                        text[row][column++] = c;
                    }
                }
            }
        }
    }

    private void nextLine() {
        column = 0;
        row = Math.min(row + 1, geometry.rows());
        if (row == geometry.rows() && scenario.scrolling) {
            row--;
            for (int r = 0; r < row; r++) {
                text[r] = text[r + 1].clone();
            }
            blank(row, row + 1);
        }
    }

    void assertOnGlass(Object history) {
        Map<Integer, Character> memory = new HashMap<>();
        for (int r = 0; r < geometry.rows(); r++) {
            for (int c = 0; c < geometry.columns(); c++) {
                memory.put(place(r, c, 0), text[r][c]);
            }
        }
        int lastColumn = geometry.columns() - 1;
        int cursorPlace =
                row == geometry.rows() ? place(row - 1, lastColumn, 0) : place(row, Math.min(column, lastColumn), 0);
        List<String> expected = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (List<GlassCell> cells : scenario.panel.cells()) {
            StringBuilder expectedRow = new StringBuilder();
            StringBuilder seenRow = new StringBuilder();
            for (GlassCell cell : cells) {
                int place = place(cell.row(), cell.column(), shift);
                Cursor mark = display && place == cursorPlace ? cursor : Cursor.HIDDEN;
                expectedRow
                        .append(display ? memory.getOrDefault(place, ' ') : ' ')
                        .append(marks(mark.underline, mark.blink));
                seenRow.append(recognise(cell)).append(marks(cell.isUnderlined(), cell.isBlinking()));
            }
            expected.add(expectedRow.toString());
            seen.add(seenRow.toString());
        }
        assertThat(seen).as("%s after %s", scenario, history).isEqualTo(expected);
        assertThat(scenario.panel.isBacklightOn()).isEqualTo(backlight || scenario.wiring == LcdWiring.NATIVE);
    }

    private static String marks(boolean underline, boolean blink) {
        return (underline ? "<_>" : "") + (blink ? "<*>" : "");
    }

    private String recognise(GlassCell cell) {
        if (!cell.isGlyph()) {
            return cell.text();
        }
        List<String> dots = cell.dots().orElseThrow();
        return glyphs.entrySet().stream()
                .filter(glyph -> Bench.dots(glyph.getValue()).equals(dots.subList(0, 8)))
                .map(glyph -> glyph.getKey().toString())
                .findFirst()
                .orElse(dots.toString());
    }

    /** Names the byte of memory that a cell shows under a shift: its controller, its line and its place in the line. */
    private int place(int r, int c, int places) {
        int address = geometry.address(r, c);
        int line = scenario.twoLines ? address / 0x40 : 0;
        int controller = geometry.controllers() == 2 ? r / 2 : 0;
        return controller * 10_000 + line * 1000 + Math.floorMod(address - line * 0x40 + places, scenario.lineLength());
    }
}
