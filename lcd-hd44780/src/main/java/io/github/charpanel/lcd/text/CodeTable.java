package io.github.charpanel.lcd.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A ROM's characters, indexed for typesetting. Immutable. */
public final class CodeTable {
    /** Stands for no code. Codes this low show CGRAM, so no ROM has it. */
    public static final int ABSENT = 0;

    private final Map<String, Integer> codes;
    /** The codes of single chars, in pages of 256 that exist only where the ROM has something. */
    private final byte[] @Nullable [] pages = new byte[0x100][];

    private final List<String> sequences = new ArrayList<>();
    private final BitSet secondsOfSequences = new BitSet();

    /** Indexes the code of each character or sequence. It keeps the map. */
    public CodeTable(Map<String, Integer> codes) {
        this.codes = codes;
        for (Map.Entry<String, Integer> entry : codes.entrySet()) {
            String text = entry.getKey();
            if (text.length() == 1) {
                page(text.charAt(0) >> 8)[text.charAt(0) & 0xFF] =
                        entry.getValue().byteValue();
            } else if (text.codePointCount(0, text.length()) > 1) {
                addSequence(text);
            }
        }
    }

    private byte[] page(int index) {
        byte[] page = pages[index];
        if (page == null) {
            page = new byte[0x100];
            pages[index] = page;
        }
        return page;
    }

    private void addSequence(String sequence) {
        int at = 0;
        while (at < sequences.size() && sequences.get(at).length() > sequence.length()) {
            at++;
        }
        sequences.add(at, sequence);
        secondsOfSequences.set(sequence.charAt(1));
    }

    /** Returns the code for a character or a sequence, or {@link #ABSENT}. */
    public int code(String text) {
        return codes.getOrDefault(text, ABSENT);
    }

    /** Returns the code for one code point, or {@link #ABSENT}. For a char it allocates nothing. */
    int code(int codePoint) {
        if (!Character.isBmpCodePoint(codePoint)) {
            return code(Character.toString(codePoint));
        }
        byte[] page = pages[codePoint >> 8];
        return page == null ? ABSENT : page[codePoint & 0xFF] & 0xFF;
    }

    /** Returns what a code shows, or U+FFFD if no character is known for it. */
    String text(int code) {
        // The map's order is that of the table, in which a character comes before its aliases.
        for (Map.Entry<String, Integer> entry : codes.entrySet()) {
            if (entry.getValue() == code) {
                return entry.getKey();
            }
        }
        return "\uFFFD";
    }

    /** Returns the entries of more than one code point, longest first. */
    List<String> sequences() {
        return sequences;
    }

    /** Returns whether the character before this one may begin a sequence. */
    boolean mayContinueSequence(char character) {
        return secondsOfSequences.get(character);
    }
}
