package io.github.charpanel.lcd.text;

import java.util.Arrays;

/** Prints on a canvas as a terminal does. */
final class Printer {
    private static final int NOWHERE = -1;

    private final Canvas canvas;
    private final Typesetter typesetter;
    private final Flow flow;
    /** One past the last row once text has run off a screen that does not scroll. */
    private int row;
    /** One past the last column when the row is full: the wrap waits for more text, so a full row and "\n" are one line. */
    private int column;

    /** The last character printed and its cell, since the next call may bring the rest of it. */
    private final StringBuilder last = new StringBuilder();

    private int lastCell = NOWHERE;
    private String heldHalf = "";
    /** Whether a space fell off the end of the row, so that the word before it is whole. */
    private boolean wordEnded;

    Printer(Canvas canvas, Typesetter typesetter, Flow flow) {
        this.canvas = canvas;
        this.typesetter = typesetter;
        this.flow = flow;
    }

    void moveTo(int cell) {
        goTo(cell);
        last.setLength(0);
        heldHalf = "";
    }

    private void goTo(int cell) {
        row = cell / canvas.columns;
        column = cell % canvas.columns;
    }

    /** Returns the cell where the cursor shows. */
    int cursorCell() {
        return Math.min(row * canvas.columns + Math.min(column, canvas.columns - 1), canvas.cells.length - 1);
    }

    void print(CharSequence more) {
        CharSequence text = wholeCodePoints(more);
        if (continuesLast(text)) {
            text = last.toString() + text;
            if (lastCell != NOWHERE) {
                goTo(lastCell);
            }
        }
        typesetter.begin(text);
        int lastStart = NOWHERE;
        for (int cell = typesetter.next(); cell != Typesetter.END; cell = typesetter.next()) {
            int landed = act(cell);
            if (typesetter.start() != lastStart) {
                lastStart = typesetter.start();
                lastCell = landed;
            }
        }
        if (lastStart != NOWHERE) {
            last.setLength(0);
            last.append(text, lastStart, Math.min(text.length(), lastStart + Characters.LONGEST));
        }
    }

    /** Keeps back a final high surrogate, which cannot yet say what it is, until its other half comes. */
    private CharSequence wholeCodePoints(CharSequence more) {
        CharSequence text = heldHalf.isEmpty() ? more : heldHalf + more;
        int end = text.length() - 1;
        boolean unfinished = end >= 0 && Character.isHighSurrogate(text.charAt(end));
        heldHalf = unfinished ? String.valueOf(text.charAt(end)) : "";
        return unfinished ? text.subSequence(0, end) : text;
    }

    private boolean continuesLast(CharSequence more) {
        if (last.isEmpty() || more.isEmpty() || more.charAt(0) < Characters.FIRST_JOINER) {
            return false;
        }
        String joined = last.toString() + more.subSequence(0, Math.min(2, more.length()));
        return Characters.end(joined, 0) > last.length();
    }

    /** Returns the cell that was written, if any. */
    private int act(int cell) {
        switch (cell) {
            case Typesetter.NEW_LINE -> newLine();
            case Typesetter.RETURN -> column = 0;
            case Typesetter.BACKSPACE -> column = Math.max(0, column - 1);
            default -> {
                return put(cell);
            }
        }
        return NOWHERE;
    }

    private int put(int cell) {
        if (column == canvas.columns) {
            if (!flow.wraps() || (flow.wholeWords() && cell == Cells.BLANK)) {
                wordEnded = true;
                return NOWHERE;
            }
            wrapLine();
        }
        if (row == canvas.rows) {
            return NOWHERE;
        }
        int at = row * canvas.columns + column++;
        canvas.cells[at] = cell;
        wordEnded = false;
        return at;
    }

    private void wrapLine() {
        int end = (row + 1) * canvas.columns;
        int wordStart = flow.wholeWords() && !wordEnded ? startOfLastWord(end) : end;
        int[] word = Arrays.copyOfRange(canvas.cells, wordStart, end);
        canvas.blank(wordStart, end);
        newLine();
        for (int cell : word) {
            put(cell);
        }
    }

    private int startOfLastWord(int end) {
        for (int at = end; at > end - canvas.columns; at--) {
            if (canvas.cells[at - 1] == Cells.BLANK || canvas.cells[at - 1] < 0) {
                return at;
            }
        }
        return end;
    }

    private void newLine() {
        column = 0;
        if (flow.scrolls() && row == canvas.rows - 1) {
            canvas.scrollUp();
        } else {
            row = Math.min(row + 1, canvas.rows);
        }
    }
}
