package io.github.charpanel.board.simulator;

/**
 * The character ROM of a simulated LCD, which decides how codes read as Unicode. A cell that the ROM leaves blank reads
 * as a space. Later versions may add more.
 */
public enum SimulatedRom {
    /**
     * Japanese, the common one and the default. Katakana read as their half-width forms, 0xDF as {@code °}, 0xE2 as
     * {@code β} and 0xE4 as Greek {@code μ}. Two cells take two {@code char}s each: 0xE9 is {@code ⁻¹} and 0xF8 is x with
     * a combining macron.
     */
    A00(
            "                ",
            " !\"#$%&'()*+,-./",
            "0123456789:;<=>?",
            "@ABCDEFGHIJKLMNO",
            "PQRSTUVWXYZ[¥]^_",
            "`abcdefghijklmno",
            "pqrstuvwxyz{|}→←",
            "                ",
            "                ",
            " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
            "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
            "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
            "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
            "αäβεμσρg√⁻jˣ¢£ñö",
            "pqθ∞ΩüΣπxy千万円÷ █"),

    /** European. The bell at 0x98 takes two {@code char}s. */
    A02(
            "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
            " !\"#$%&'()*+,-./",
            "0123456789:;<=>?",
            "@ABCDEFGHIJKLMNO",
            "PQRSTUVWXYZ[\\]^_",
            "`abcdefghijklmno",
            "pqrstuvwxyz{|}~⌂",
            "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
            "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩",
            "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
            "°±²³₧µ¶·ω¹º»¼½¾¿",
            "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
            "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
            "àáâãäåæçèéêëìíîï",
            "ðñòóôõö÷øùúûüýþÿ"),

    /**
     * English and Russian, as Winstar and MELT fit it. A Russian letter that looks like a Latin one has no cell of its own,
     * and reads as the Latin one. A cell whose picture is not known here reads as {@code ▯}.
     */
    CYRILLIC(
            "▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯",
            " !\"#$%&'()*+,-./",
            "0123456789:;<=>?",
            "@ABCDEFGHIJKLMNO",
            "PQRSTUVWXYZ[¢]^_",
            "`abcdefghijklmno",
            "pqrstuvwxyz▯▯▯▯▯",
            "▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯",
            "▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯▯",
            "БГЁЖЗИЙЛПУФЧШЪЫЭ",
            "ЮЯбвгёжзийклмнпт",
            "чшъыьэюя▯▯▯▯▯¿▯£",
            "▯▯▯▯▯▯▯▯▯↑↓▯▯▯▯▯",
            "ДЦЩдфцщ▯▯▯▯▯▯▯▯▯",
            "¼⅓½¾▯▯▯▯▯▯▯▯▯▯▯█");

    private static final int FIRST_CODE = 0x10;

    private final String chart;

    /** Takes the codes from 0x10 up, sixteen to a row. */
    SimulatedRom(String... rows) {
        chart = String.join("", rows);
    }

    String decode(int code) {
        String text = Character.toString(chart.codePointAt(chart.offsetByCodePoints(0, code - FIRST_CODE)));
        if (this == A00 && code == 0xE9) {
            return text + "¹";
        }
        return this == A00 && code == 0xF8 ? text + "\u0304" : text;
    }
}
