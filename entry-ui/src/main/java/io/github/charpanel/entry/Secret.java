package io.github.charpanel.entry;

import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * Digits, and {@linkplain Entry#withLetters() letters} if asked, that were typed masked.
 * Whoever is handed one should {@linkplain #close() close} it, which wipes them; use after
 * that is an {@link IllegalStateException}. It equals only itself. Not thread-safe.
 */
public final class Secret implements AutoCloseable {
    private final char[] digits;
    private boolean wiped;

    /** Takes the array over. */
    Secret(char[] digits) {
        this.digits = digits;
    }

    /** Returns the number of digits. */
    public int length() {
        return digits().length;
    }

    /**
     * Returns whether these are the digits. It does the same work wherever the two differ, and however long the expected
     * code is. For a code in an array, pass {@link CharBuffer#wrap(char[])}.
     */
    public boolean matches(CharSequence expected) {
        char[] typed = digits();
        int length = expected.length();
        if (length == 0) {
            return typed.length == 0;
        }
        int difference = typed.length ^ length;
        for (int i = 0; i < typed.length; i++) {
            // Past the end of the expected code this reads its first digit again, without a branch.
            difference |= typed[i] ^ expected.charAt(i & ((i - length) >> 31));
        }
        return difference == 0;
    }

    /** Like {@link #matches(CharSequence)}, for a code that was typed twice. */
    public boolean matches(Secret other) {
        return matches(CharBuffer.wrap(other.digits()));
    }

    /** Returns a copy of the digits, to hash or store. Wiping the copy is up to the caller. */
    public char[] toCharArray() {
        return digits().clone();
    }

    /** Overwrites the digits. May be repeated. */
    @Override
    public void close() {
        Arrays.fill(digits, '\0');
        wiped = true;
    }

    /** Returns a text that tells nothing about the digits, not even how many there are. */
    @Override
    public String toString() {
        return "(secret)";
    }

    private char[] digits() {
        if (wiped) {
            throw new IllegalStateException("The secret is closed, and its digits are wiped");
        }
        return digits;
    }
}
