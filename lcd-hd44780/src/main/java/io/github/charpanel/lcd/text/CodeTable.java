package io.github.charpanel.lcd.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A ROM's characters, indexed for typesetting. Immutable. */
public final class CodeTable {
    static final int ABSENT = -1;

    /** Latin, Greek and Cyrillic end here. They are looked up by index, the rest by search. */
    private static final int INDEXED = 0x500;

    private final Map<String, Integer> codes;
    private final int[] indexedCodes = new int[INDEXED];
    private final int[] sortedCodePoints;
    private final int[] sortedCodes;
    private final List<String> sequences;
    private final BitSet secondsOfSequences = new BitSet();

    /** Indexes the code of each character or sequence. */
    public CodeTable(Map<String, Integer> codes) {
        this.codes = Map.copyOf(codes);
        sortedCodePoints = codes.keySet().stream()
                .filter(CodeTable::isOneCodePoint)
                .mapToInt(text -> text.codePointAt(0))
                .sorted()
                .toArray();
        sortedCodes = Arrays.stream(sortedCodePoints)
                .map(codePoint -> codes.getOrDefault(Character.toString(codePoint), ABSENT))
                .toArray();
        Arrays.setAll(indexedCodes, this::search);
        sequences = codes.keySet().stream()
                .filter(text -> !isOneCodePoint(text))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        sequences.forEach(sequence -> secondsOfSequences.set(sequence.charAt(1)));
    }

    /** Returns the code for one of the {@link #sequences}. */
    int codeOfSequence(String sequence) {
        return Objects.requireNonNull(codes.get(sequence));
    }

    /** Returns the code for one code point, or {@link #ABSENT}, and allocates nothing. */
    int code(int codePoint) {
        return codePoint < INDEXED ? indexedCodes[codePoint] : search(codePoint);
    }

    /** Returns the entries of more than one code point, longest first. */
    List<String> sequences() {
        return sequences;
    }

    /** Returns whether the character before this one may begin a sequence. */
    boolean mayContinueSequence(char character) {
        return secondsOfSequences.get(character);
    }

    private int search(int codePoint) {
        int index = Arrays.binarySearch(sortedCodePoints, codePoint);
        return index < 0 ? ABSENT : sortedCodes[index];
    }

    private static boolean isOneCodePoint(String text) {
        return text.codePointCount(0, text.length()) == 1;
    }
}
