package io.github.charpanel.lcd;

/** What {@link Lcd#print} does at the end of a row. */
public enum Wrap {
    /** Drops the rest of the line. */
    CLIP,
    /** Goes on in the next row. */
    CHARACTER,
    /** Takes the unfinished word along to the next row, unless it is longer than a row. */
    WORD
}
