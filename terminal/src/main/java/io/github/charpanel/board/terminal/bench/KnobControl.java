package io.github.charpanel.board.terminal.bench;

import java.time.Duration;

/** A knob that a hand can turn, whether it is on pins or is an input device. */
@FunctionalInterface
public interface KnobControl {
    /** Turns it by one detent within this time: 1 is clockwise, and -1 anticlockwise. */
    void click(int direction, Duration time);
}
