package io.github.charpanel.keypad.scan;

/** A technique for reading contacts. In a matrix, the rows are the first lines and the columns follow. */
public interface Scanner {
    /** Returns the lines that it reads, which therefore need a resistor. */
    int sensedLines();

    /** Returns the lines that it leaves driven while no contact is closed. */
    int drivenLines();

    /**
     * Adds the closed contacts to an empty reading.
     *
     * @return whether the lines now rest so that any change of a contact makes an edge
     */
    boolean scan(Probe probe, Reading reading);
}
