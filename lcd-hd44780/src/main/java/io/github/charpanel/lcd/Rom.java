package io.github.charpanel.lcd;

import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.text.CodeTable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which character a controller's ROM shows for each code. For a ROM of your own, start from the nearest one. Immutable.
 *
 * <pre>{@code
 * Rom russian = Rom.ASCII.with(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ");
 * }</pre>
 */
public final class Rom {
    /** What nearly every ROM has: ASCII without the backslash and {@code ~}. */
    public static final Rom ASCII = new Rom(IntStream.rangeClosed(' ', '}')
            .filter(code -> code != '\\')
            .boxed()
            .collect(Collectors.toMap(Character::toString, code -> code)));

    /**
     * The Japanese ROM, which most panels have, and the default: katakana and a little Greek. Two cases follow its own
     * way of writing: a voiced kana such as "ガ" takes two cells, and "⁻¹" takes one.
     */
    public static final Rom A00 = ASCII.with(0x5C, "¥")
            .with(0x7E, "→←")
            .with(0xA1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
            .with(0xB0, "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
            .with(0xC0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
            .with(0xD0, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
            .with(0xE0, "αäβεμσρ")
            .with(0xE8, "√")
            .with(0xEB, "ˣ¢£ñö")
            .with(0xF2, "θ∞ΩüΣπ")
            .with(0xFA, "千万円÷")
            .with(0xFF, "█")
            .withAliases(0xA5, "·")
            .withAliases(0xDE, "゛", "\u3099")
            .withAliases(0xDF, "゜", "\u309A", "°")
            .withAliases(0xE2, "ß")
            .withAliases(0xE4, "µ")
            .withAliases(0xE9, "⁻¹")
            .withAliases(0xED, "Ⱡ")
            .withAliases(0xF2, "Θ", "ϴ")
            .withAliases(0xF4, "\u2126")
            .withAliases(0xF6, "∑")
            .withAliases(0xF8, "x\u0304")
            .withAliases(0xFF, "■", "▮")
            .withFullWidthForms();

    /** The European ROM: most of Latin-1, Cyrillic capitals and symbols. */
    public static final Rom A02 = ASCII.with(0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼")
            .with(0x5C, "\\")
            .with(0x7E, "~⌂")
            .with(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ")
            .with(0x90, "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩")
            .with(0xA0, "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘")
            .with(0xB0, "°±²³₧µ¶·ω¹º»¼½¾¿")
            .with(0xC0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ")
            .with(0xD0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
            .with(0xE0, "àáâãäåæçèéêëìíîï")
            .with(0xF0, "ðñòóôõö÷øùúûüýþÿ")
            .withAliases(0x10, "►")
            .withAliases(0x11, "◄")
            .withAliases(0x17, "↵")
            .withAliases(0x87, "Π")
            .withAliases(0x92, "Γ")
            .withAliases(0x94, "∑")
            .withAliases(0x96, "♫")
            .withAliases(0x99, "θ", "ϴ")
            .withAliases(0x9A, "\u2126")
            .withAliases(0x9D, "❤")
            .withAliases(0xA0, "‖")
            .withAliases(0xB0, "ᴼ")
            .withAliases(0xB5, "μ")
            .withAliases(0xCB, "Ё")
            .withAliases(0xCF, "Ї")
            .withAliases(0xD0, "Đ")
            .withAliases(0xD8, "Φ", "Ф");

    /** The ROM of Winstar's and MELT's Russian panels: the whole Russian alphabet, with "b" for the capital "Ь". */
    public static final Rom CYRILLIC = new Rom(ASCII.codes.entrySet().stream()
                    .filter(e -> e.getValue() <= 'z')
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
            .with(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ")
            .with(0xB0, "ЮЯбвгёжзийклмнпт")
            .with(0xC0, "чшъыьэюя")
            .with(0xE0, "ДЦЩдфцщ")
            .withAliases('b', "Ь");

    final CodeTable table;
    private final Map<String, Integer> codes;

    private Rom(Map<String, Integer> codes) {
        this.codes = Map.copyOf(codes);
        table = new CodeTable(this.codes);
    }

    /** Returns this ROM with consecutive codes showing these characters, in place of what those codes showed. */
    public Rom with(int firstCode, String characters) {
        int[] codePoints = characters.codePoints().toArray();
        Map<String, Integer> changed = new HashMap<>(codes);
        changed.values().removeIf(code -> code >= firstCode && code < firstCode + codePoints.length);
        for (int i = 0; i < codePoints.length; i++) {
            put(changed, Character.toString(codePoints[i]), firstCode + i);
        }
        return new Rom(changed);
    }

    /** Returns this ROM with one code also serving for these texts, each a character or a sequence such as "⁻¹". */
    public Rom withAliases(int code, String... texts) {
        Map<String, Integer> changed = new HashMap<>(codes);
        for (String text : texts) {
            put(changed, text, code);
        }
        return new Rom(changed);
    }

    /** Returns the code that shows a character, if this ROM has it. */
    public OptionalInt codeOf(String character) {
        Integer code = codes.get(character);
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** The ROM's katakana are the half-width ones, but people type the full-width forms. */
    private Rom withFullWidthForms() {
        Map<String, Integer> changed = new HashMap<>(codes);
        codes.forEach((text, code) -> {
            if (Character.UnicodeBlock.of(text.charAt(0))
                    .equals(Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS)) {
                changed.put(Normalizer.normalize(text, Normalizer.Form.NFKC), code);
            }
        });
        return new Rom(changed);
    }

    private static void put(Map<String, Integer> codes, String text, int code) {
        if (code < GlyphLayout.FIRST_ROM_CODE || code > 0xFF) {
            throw new IllegalArgumentException(
                    "Code 0x%02X for \"%s\" is outside 0x10 to 0xFF; lower codes show CGRAM".formatted(code, text));
        }
        if (text.isEmpty() || text.codePoints().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    "Code 0x%02X is given nothing or a control character; it needs a visible one".formatted(code));
        }
        codes.put(text, code);
    }
}
