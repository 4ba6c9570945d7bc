package io.github.charpanel.keypad.filter;

/** Receives the changes that have passed the filter. */
public interface Contacts {
    /** A contact has closed, for certain. */
    void closed(int row, int column, long time);

    /** A contact that had closed has opened. */
    void opened(int row, int column, long time);

    /** Contacts are being held back because they may be ghost keys, or one that was seen has been lost. */
    void ambiguous(long time);

    /** A knob moved so far between two scans that a detent may be missing. */
    void mayHaveMissed(long time);
}
