package io.github.charpanel.lcd;

import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.text.CodeTable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which character a controller's ROM shows for each code. For a ROM of your own, start from the nearest one. Immutable.
 *
 * <pre>{@code
 * Rom clone = Rom.A00.with(0xE0, "àáâãäå");
 * }</pre>
 */
public final class Rom {
    private static final int MOST_CHANGES = 10_000;
    private static final int LONGEST_ALIAS = 32;

    private static final Rom LETTERS = new Rom(
                    null, ' ', " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[", Change.REPLACE)
            .with(']', "]^_`abcdefghijklmnopqrstuvwxyz");

    /** What nearly every ROM has: ASCII without the backslash and {@code ~}. */
    public static final Rom ASCII = LETTERS.with('{', "{|}");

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
            .withAliases(0xF2, "ϴ")
            .withAliases(0xF4, "\u2126")
            .withAliases(0xF6, "∑")
            .withAliases(0xF8, "x\u0304")
            .withAliases(0xFF, "■", "▮")
            // The ROM's katakana are the half-width ones, but people type the full-width forms.
            .withLookalikes(0xA1, "。「」、・ヲァィゥェォャュョッ")
            .withLookalikes(0xB0, "ーアイウエオカキクケコサシスセソ")
            .withLookalikes(0xC0, "タチツテトナニヌネノハヒフヘホマ")
            .withLookalikes(0xD0, "ミムメモヤユヨラリルレロワン");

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
            .withAliases(0x99, "ϴ")
            .withAliases(0x9A, "\u2126")
            .withAliases(0x9D, "❤")
            .withAliases(0xA0, "‖")
            .withAliases(0xB0, "ᴼ")
            .withAliases(0xB5, "μ")
            .withAliases(0xCB, "Ё")
            .withAliases(0xCF, "Ї")
            .withAliases(0xD0, "Đ");

    /** The ROM of Winstar's and MELT's Russian panels: the whole Russian alphabet, with "b" for the capital "Ь". */
    public static final Rom CYRILLIC = LETTERS.with(0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ")
            .with(0xB0, "ЮЯбвгёжзийклмнпт")
            .with(0xC0, "чшъыьэюя")
            .with(0xE0, "ДЦЩдфцщ")
            .withAliases('b', "Ь");

    // A ROM is one change to another, so that only the one in use ever has its table made.
    private final @Nullable Rom base;
    private final int code;
    private final String text;
    private final Change change;
    private final int changes;
    private volatile @Nullable CodeTable table;

    private enum Change {
        /** Consecutive codes show the text's characters, and no longer what they did. */
        REPLACE,
        /** Consecutive codes serve for the text's characters too. */
        LOOKALIKES,
        /** One code serves for the whole text too. */
        ALIAS
    }

    private Rom(@Nullable Rom base, int code, String text, Change change) {
        this.base = base;
        this.code = code;
        this.text = text;
        this.change = change;
        changes = base == null ? 1 : base.changes + 1;
        if (changes > MOST_CHANGES) {
            throw new IllegalArgumentException("A ROM table is limited to " + MOST_CHANGES + " changes and aliases");
        }
    }

    /** Returns this ROM with consecutive codes showing these characters, in place of what those codes showed. */
    public Rom with(int firstCode, String characters) {
        for (int at = 0, each = firstCode; at < characters.length(); each++) {
            int character = characters.codePointAt(at);
            check(each, character);
            at += Character.charCount(character);
        }
        return new Rom(this, firstCode, characters, Change.REPLACE);
    }

    /**
     * Returns this ROM with one code also serving for these texts, each a character or a sequence of up to 32, such as
     * "⁻¹".
     */
    public Rom withAliases(int code, String... texts) {
        Rom rom = this;
        for (String alias : texts) {
            if (alias.length() > LONGEST_ALIAS) {
                throw new IllegalArgumentException(
                        "An alias of " + alias.length() + " characters is over the limit of " + LONGEST_ALIAS);
            }
            for (int i = 0; i < Math.max(1, alias.length()); i++) {
                check(code, alias.isEmpty() ? 0 : alias.codePointAt(i));
            }
            rom = new Rom(rom, code, alias, Change.ALIAS);
        }
        return rom;
    }

    /** Returns the code that shows a character, if this ROM has it. */
    public OptionalInt codeOf(String character) {
        int found = table().code(character);
        return found == CodeTable.ABSENT ? OptionalInt.empty() : OptionalInt.of(found);
    }

    CodeTable table() {
        CodeTable made = table;
        if (made == null) {
            Rom[] history = new Rom[changes];
            for (Rom rom = this; rom != null; rom = rom.base) {
                history[rom.changes - 1] = rom;
            }
            Map<String, Integer> codes = new LinkedHashMap<>();
            BitSet used = new BitSet();
            for (Rom rom : history) {
                rom.applyTo(codes, used);
            }
            made = new CodeTable(codes);
            table = made;
        }
        return made;
    }

    private void applyTo(Map<String, Integer> codes, BitSet used) {
        for (int at = 0, each = code; at < text.length(); each++) {
            if (change == Change.REPLACE && used.get(each)) {
                codes.values().removeAll(Set.of(each));
            }
            int end = change == Change.ALIAS ? text.length() : text.offsetByCodePoints(at, 1);
            codes.put(text.substring(at, end), each);
            used.set(each);
            at = end;
        }
    }

    private Rom withLookalikes(int firstCode, String characters) {
        return new Rom(this, firstCode, characters, Change.LOOKALIKES);
    }

    private static void check(int code, int character) {
        if (code < GlyphLayout.FIRST_ROM_CODE || code > 0xFF) {
            throw new IllegalArgumentException("Code 0x%02X for \"%c\" is outside 0x10 to 0xFF; lower codes show CGRAM"
                    .formatted(code, character));
        }
        if (Character.isISOControl(character)) {
            throw new IllegalArgumentException(
                    "Code 0x%02X is given nothing or a control character; it needs a visible one".formatted(code));
        }
    }
}
