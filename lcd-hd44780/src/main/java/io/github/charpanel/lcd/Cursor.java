package io.github.charpanel.lcd;

/** How the panel marks the print position. More may be added. */
public enum Cursor {
    /** No mark. */
    HIDDEN(false, false),
    /** A steady line under the cell. */
    UNDERLINE(true, false),
    /** The whole cell blinks. */
    BLINK(false, true),
    /** Both marks. */
    UNDERLINE_AND_BLINK(true, true);

    final boolean underline;
    final boolean blink;

    Cursor(boolean underline, boolean blink) {
        this.underline = underline;
        this.blink = blink;
    }

    static Cursor of(boolean underline, boolean blink) {
        if (underline) {
            return blink ? UNDERLINE_AND_BLINK : UNDERLINE;
        }
        return blink ? BLINK : HIDDEN;
    }
}
