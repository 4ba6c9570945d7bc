package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.lcd.Cursor;
import java.util.Arrays;

/** Characters and a cursor. The array never grows, so no copy of a secret is left behind. */
final class Line {
    private final char[] characters;
    private int length;
    private int cursor;

    Line(int maxLength) {
        this.characters = new char[maxLength];
    }

    void load(String what, String text) {
        if (text.length() > characters.length) {
            throw new IllegalArgumentException("%s has %d characters; the field holds at most %d"
                    .formatted(what, text.length(), characters.length));
        }
        clear();
        text.getChars(0, text.length(), characters, 0);
        length = text.length();
        cursor = length;
    }

    /** Returns what takes back a change of the character at the cursor, or an insertion there. */
    Runnable checkpoint() {
        int at = cursor;
        int before = length;
        char character = at < length ? characters[at] : '\0';
        return () -> {
            if (length > before) {
                cursor = at + 1;
                backspace();
            } else if (at < length) {
                characters[at] = character;
            }
            cursor = at;
        };
    }

    boolean insert(char character) {
        if (isFull()) {
            return false;
        }
        System.arraycopy(characters, cursor, characters, cursor + 1, length - cursor);
        characters[cursor++] = character;
        length++;
        return true;
    }

    /** Deletes or moves, and returns whether it could. */
    boolean apply(Action action) {
        return switch (action) {
            case BACKSPACE -> backspace();
            case LEFT -> moveTo(cursor - 1);
            case RIGHT -> moveTo(cursor + 1);
            default -> false;
        };
    }

    private boolean backspace() {
        if (cursor == 0) {
            return false;
        }
        System.arraycopy(characters, cursor, characters, cursor - 1, length - cursor);
        characters[--length] = '\0';
        cursor--;
        return true;
    }

    private boolean moveTo(int position) {
        if (position < 0 || position > length) {
            return false;
        }
        cursor = position;
        return true;
    }

    void clear() {
        wipe();
        length = 0;
        cursor = 0;
    }

    void wipe() {
        Arrays.fill(characters, '\0');
    }

    char get(int index) {
        return characters[index];
    }

    void set(int index, char character) {
        characters[index] = character;
    }

    int length() {
        return length;
    }

    int capacity() {
        return characters.length;
    }

    int cursor() {
        return cursor;
    }

    boolean isFull() {
        return length == characters.length;
    }

    Editor.Focus focus(int column, Cursor mark) {
        return new Editor.Focus(1, 0, column, characters.length, mark);
    }

    char[] copy() {
        return Arrays.copyOf(characters, length);
    }

    String text() {
        return new String(characters, 0, length);
    }
}
