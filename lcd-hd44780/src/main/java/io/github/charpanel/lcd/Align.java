package io.github.charpanel.lcd;

/** Where text sits in a row that it does not fill. Text that is too long always loses its end. More may be added. */
public enum Align {
    /** At the left edge. */
    LEFT(0),
    /** In the middle; an odd blank goes to the right. */
    CENTER(1),
    /** At the right edge. */
    RIGHT(2);

    /** How many halves of the spare cells go before the text. */
    final int halvesBefore;

    Align(int halvesBefore) {
        this.halvesBefore = halvesBefore;
    }
}
