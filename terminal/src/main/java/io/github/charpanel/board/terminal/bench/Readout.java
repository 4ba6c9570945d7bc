package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.lcd.font.Transcriber;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the display as a person does. A drawn letter is that letter, and a Latin A within a Russian word is a Cyrillic one. */
public final class Readout {
    private Readout() {}

    /** Returns the rows at full width. A glyph that is no letter stays the number of its slot. */
    public static List<String> rows(SimulatedLcd lcd) {
        return cells(lcd.cells()).stream().map(row -> String.join("", row)).toList();
    }

    /** Returns the same cell by cell. */
    public static List<List<String>> cells(List<List<GlassCell>> cells) {
        List<List<String>> letters = cells.stream()
                .map(row -> row.stream().map(Readout::letter).toList())
                .toList();
        List<String> respelt = Transcriber.ofRows(
                letters.stream().map(row -> String.join("", row)).toList());
        return IntStream.range(0, letters.size())
                .mapToObj(row -> cutLike(letters.get(row), respelt.get(row)))
                .toList();
    }

    private static String letter(GlassCell cell) {
        return cell.isGlyph() ? cell.dots().flatMap(Transcriber::ofDots).orElse(cell.text()) : cell.text();
    }

    /** Respelling puts one letter for one, but some cells of a ROM take two. */
    private static List<String> cutLike(List<String> cells, String row) {
        List<String> cut = new ArrayList<>();
        int start = 0;
        for (String cell : cells) {
            cut.add(row.substring(start, start + cell.length()));
            start += cell.length();
        }
        return cut;
    }
}
