package io.github.charpanel.board.terminal.attach;

import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Rom;
import io.github.charpanel.panel.file.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines of one screen, as the panel sent them. Those that this version does not know are passed over. */
record RemoteScreen(List<String> lines) {
    private static final int FIRST_PRIVATE_CHARACTER = 0xE000;
    private static final int GLYPH_ROWS = 8;

    /** Returns the rows between their bars. */
    List<String> rows() {
        return valuesOf("row");
    }

    /** Shows the same on a local LCD, or throws an {@link IllegalArgumentException} if a line makes no sense. */
    void showOn(Lcd lcd, Rom rom) {
        lcd.update(() -> {
            Map<List<Integer>, Integer> drawn = defineGlyphs(lcd);
            List<String> rows = rows();
            String[] texts = new String[rows.size()];
            Arrays.setAll(texts, row -> withGlyphs(rows.get(row), row, drawn, rom));
            lcd.show(texts);
            for (String cursor : valuesOf("cursor")) {
                String[] words = words(cursor, 3);
                lcd.moveTo(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
                lcd.cursor(Values.choice(Cursor.values(), words[2]));
            }
            valuesOf("backlight").forEach(rgb -> lcd.backlight(Integer.parseInt(rgb, 16) != 0));
        });
    }

    /** Gives each different glyph a private character, and returns those by row and column. */
    private Map<List<Integer>, Integer> defineGlyphs(Lcd lcd) {
        Map<String, Integer> byArt = new HashMap<>();
        Map<List<Integer>, Integer> byPlace = new HashMap<>();
        for (String glyph : valuesOf("glyph")) {
            String[] words = words(glyph, 3);
            byArt.putIfAbsent(words[2], FIRST_PRIVATE_CHARACTER + byArt.size());
            byPlace.put(List.of(Integer.valueOf(words[0]), Integer.valueOf(words[1])), byArt.get(words[2]));
        }
        byArt.forEach((art, character) -> lcd.define(
                character,
                Glyph.of(Arrays.stream(art.split(" ", -1)).limit(GLYPH_ROWS).toArray(String[]::new))));
        return byPlace;
    }

    private static String withGlyphs(String barred, int row, Map<List<Integer>, Integer> drawn, Rom rom) {
        if (barred.length() < 2) {
            throw new IllegalArgumentException("a row has no bars");
        }
        int[] text = barred.substring(1, barred.length() - 1).codePoints().toArray();
        StringBuilder cells = new StringBuilder();
        for (int at = 0, column = 0; at < text.length; at++, column++) {
            Integer glyph = drawn.get(List.of(row, column));
            cells.appendCodePoint(glyph == null ? text[at] : glyph);
            boolean pairInOneCell = glyph == null
                    && at + 1 < text.length
                    && rom.codeOf(new String(text, at, 2)).isPresent();
            if (pairInOneCell) {
                cells.appendCodePoint(text[++at]);
            }
        }
        return cells.toString();
    }

    private List<String> valuesOf(String word) {
        return lines.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> line.substring(word.length() + 1))
                .toList();
    }

    private static String[] words(String text, int count) {
        String[] words = text.split(" ", count);
        if (words.length < count) {
            throw Values.bad(text, "it needs " + count + " values");
        }
        return words;
    }
}
