package io.github.charpanel.lcd;

/** What {@link Lcd#print} does at the end of a row. More may be added. */
public enum Wrap {
    /** Drops the rest of the line. */
    CLIP,
    /** Goes on in the next row. */
    CHARACTER,
    /** Takes the unfinished word along to the next row, and breaks it only if it fills that too. */
    WORD
}
