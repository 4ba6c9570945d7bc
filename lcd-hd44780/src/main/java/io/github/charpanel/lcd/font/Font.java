package io.github.charpanel.lcd.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-in glyphs. Most accented letters are put together from a body and an accent. The file is read when the
 * first glyph is needed, and each drawing when it is.
 */
public final class Font {
    /** No glyph lies beyond this. */
    static final int LAST = '〓';

    static final int HEIGHT = 8;
    /** From one drawing to the next in a line of the file. */
    private static final int PITCH = 7;
    /** The end of Vietnamese: no letter beyond it is put together. */
    private static final int LAST_COMPOSED = 'ỹ';

    private static final String[] LINES = text().split("\n", -1);
    private static final Map<String, Place> PLACES = index();
    private static final Map<Integer, Dots> GLYPHS = new ConcurrentHashMap<>();

    private record Place(int line, int column) {}

    private Font() {}

    /** Returns a character's dots, or null if the font lacks it. */
    public static @Nullable Dots glyph(int codePoint) {
        Dots glyph = GLYPHS.get(codePoint);
        if (glyph == null) {
            glyph = drawing(Character.toString(codePoint));
            glyph = glyph == null ? composed(codePoint) : glyph;
            if (glyph != null) {
                GLYPHS.put(codePoint, glyph);
            }
        }
        return glyph;
    }

    private static @Nullable Dots composed(int codePoint) {
        if (codePoint < 'À' || codePoint > LAST_COMPOSED) {
            return null;
        }
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
        if (parts.length() != 2) {
            return null;
        }
        Dots body = drawing(Character.toString(Lookalikes.of(parts.charAt(0))) + "+");
        Dots accent = drawing("+" + Integer.toHexString(parts.charAt(1)));
        return body == null || accent == null ? null : body.overlaidWith(accent);
    }

    private static @Nullable Dots drawing(String name) {
        Place place = PLACES.get(name);
        if (place == null) {
            return null;
        }
        int[] rows = new int[HEIGHT];
        for (int row = 0; row < HEIGHT; row++) {
            rows[row] = Dots.bits(LINES[place.line + 1 + row].substring(place.column, place.column + Dots.WIDTH));
        }
        return new Dots(rows);
    }

    private static Map<String, Place> index() {
        Map<String, Place> places = new HashMap<>();
        for (int line = 0; line < LINES.length; line++) {
            String names = LINES[line];
            if (!names.isBlank() && !names.startsWith("//")) {
                for (int column = 0; column < names.length(); column += PITCH) {
                    String name = names.substring(column, Math.min(names.length(), column + PITCH));
                    places.put(name.strip(), new Place(line, column));
                }
                line += HEIGHT;
            }
        }
        return places;
    }

    private static String text() {
        try (InputStream in =
                Objects.requireNonNull(Font.class.getResourceAsStream("font.txt"), "font.txt is missing")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
