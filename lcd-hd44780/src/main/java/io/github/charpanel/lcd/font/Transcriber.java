package io.github.charpanel.lcd.font;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a screen back as a person does, who knows a letter by its dots and its script by the word around it. */
public final class Transcriber {
    private static final Pattern WORD = Pattern.compile("[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}µ]+");
    /** The Japanese ROM has one ring for the degree sign and for the mark that follows a kana. */
    private static final Pattern DEGREE = Pattern.compile("(?<![ﾊ-ﾎ])ﾟ");

    /** Letters that share a code in some ROM, though the font tells them apart. */
    private static final List<String> SHARED_CODES = List.of("ßβ", "bЬ");

    private static final Map<Dots, String> CHARACTERS = characters();

    private Transcriber() {}

    /** Returns the built-in character that has these rows of {@code #} and {@code .}, if there is one. */
    public static Optional<String> ofDots(List<String> dots) {
        if (dots.stream().skip(Font.HEIGHT).anyMatch(row -> row.contains("#"))) {
            return Optional.empty();
        }
        return Optional.ofNullable(CHARACTERS.get(
                new Dots(dots.stream().limit(Font.HEIGHT).mapToInt(Dots::bits).toArray())));
    }

    /**
     * Spells each word of a screen in one script. A word that could be in several, such as "HET", follows the other words
     * of its row, or else those of the screen; after a degree sign it stays Latin.
     */
    public static List<String> ofRows(List<String> rows) {
        Set<UnicodeScript> onScreen = scriptsOfWords(String.join(" ", rows));
        return rows.stream()
                .map(row -> DEGREE.matcher(row).replaceAll("°"))
                .map(row -> {
                    Set<UnicodeScript> inRow = scriptsOfWords(row);
                    Set<UnicodeScript> near = inRow.isEmpty() ? onScreen : inRow;
                    return WORD.matcher(row)
                            .replaceAll(word ->
                                    row.startsWith("°", word.start() - 1) ? word.group() : respelt(word.group(), near));
                })
                .toList();
    }

    private static String respelt(String word, Set<UnicodeScript> near) {
        Set<UnicodeScript> possible = scriptsOf(word);
        if (possible.isEmpty() || word.equals("β")) {
            return word;
        }
        UnicodeScript script = possible.stream()
                .filter(candidate -> near.contains(candidate) && candidate != UnicodeScript.LATIN)
                .findFirst()
                .orElse(possible.iterator().next());
        return word.chars().mapToObj(letter -> in(script, letter).orElseThrow()).collect(Collectors.joining());
    }

    /** Returns the scripts of those words that leave no doubt. A Greek letter or two may be a symbol. */
    private static Set<UnicodeScript> scriptsOfWords(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() > 2 || !scriptsOf(word).contains(UnicodeScript.GREEK))
                .map(Transcriber::scriptsOf)
                .filter(scripts -> scripts.size() == 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    private static Set<UnicodeScript> scriptsOf(String word) {
        Set<UnicodeScript> scripts = EnumSet.of(UnicodeScript.LATIN, UnicodeScript.GREEK, UnicodeScript.CYRILLIC);
        scripts.removeIf(
                script -> word.chars().anyMatch(letter -> in(script, letter).isEmpty()));
        if (word.contains("b") && !word.replace("b", "").chars().allMatch(Character::isUpperCase)) {
            // Only among capitals can it be the soft sign.
            scripts.remove(UnicodeScript.CYRILLIC);
        }
        return scripts;
    }

    private static Optional<String> in(UnicodeScript script, int letter) {
        String shared =
                SHARED_CODES.stream().filter(pair -> pair.indexOf(letter) >= 0).collect(Collectors.joining());
        return (Character.toString(letter) + Lookalikes.group(letter) + shared)
                .chars()
                .filter(lookalike -> UnicodeScript.of(lookalike) == script)
                .mapToObj(Character::toString)
                .findFirst();
    }

    private static Map<Dots, String> characters() {
        Map<Dots, String> characters = new HashMap<>();
        for (int codePoint = '!'; codePoint <= Font.LAST; codePoint++) {
            Dots glyph = Font.glyph(codePoint);
            if (glyph != null) {
                characters.putIfAbsent(glyph, Character.toString(codePoint));
            }
        }
        return characters;
    }
}
