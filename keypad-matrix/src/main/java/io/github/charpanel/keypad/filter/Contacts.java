package io.github.charpanel.keypad.filter;

/** Receives the changes that have passed the filter. */
public interface Contacts {
    /** A contact has closed, for certain. */
    void closed(int row, int column, long time);

    /** A contact that had closed has opened. */
    void opened(int row, int column, long time);

    /** Contacts are being held back because they may be phantoms. */
    void ambiguous(long time);

    /** A contact may have closed and opened unseen, though nothing shows that one did. */
    void mayHaveMissed();
}
