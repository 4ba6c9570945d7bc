package io.github.charpanel.lcd.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in glyphs. Most accented letters are put together from a body and an accent. Loaded on first use. */
final class Font {
    private static final int HEIGHT = 8;
    /** The end of Cyrillic: no letter beyond it is put together. */
    private static final int LAST_COMPOSED = 0x4FF;

    private static final Map<Integer, Dots> GLYPHS = compose(read());

    private Font() {}

    static @Nullable Dots glyph(int codePoint) {
        return GLYPHS.get(codePoint);
    }

    private static Map<Integer, Dots> compose(Map<String, Dots> drawings) {
        Map<Integer, Dots> glyphs = new HashMap<>();
        for (int codePoint = 'À'; codePoint <= LAST_COMPOSED; codePoint++) {
            String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
            if (parts.length() == 2) {
                Dots body = drawings.get(Character.toString(Substitutes.lookAlike(parts.charAt(0))) + "+");
                Dots accent = drawings.get("+%04X".formatted((int) parts.charAt(1)));
                if (body != null && accent != null) {
                    glyphs.put(codePoint, body.overlaidWith(accent));
                }
            }
        }
        drawings.forEach((name, glyph) -> {
            if (name.length() == 1) {
                glyphs.put(name.codePointAt(0), glyph);
            }
        });
        return Map.copyOf(glyphs);
    }

    private static Map<String, Dots> read() {
        List<String[]> lines = text().lines()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .map(line -> line.split(" +", -1))
                .toList();
        Map<String, Dots> drawings = new HashMap<>();
        for (int top = 0; top < lines.size(); top += 1 + HEIGHT) {
            String[] names = lines.get(top);
            for (int i = 0; i < names.length; i++) {
                String[] art = new String[HEIGHT];
                for (int row = 0; row < HEIGHT; row++) {
                    art[row] = lines.get(top + 1 + row)[i];
                }
                drawings.put(names[i], Dots.of(art));
            }
        }
        return drawings;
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
