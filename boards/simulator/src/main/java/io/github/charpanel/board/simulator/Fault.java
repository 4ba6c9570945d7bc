package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Nanos;

/** Something that a program did which breaks a rule of the real parts. Immutable. */
public final class Fault {
    private final Kind kind;
    private final long time;
    private final String what;

    Fault(Kind kind, long time, String what) {
        this.kind = kind;
        this.time = time;
        this.what = what;
    }

    /** Returns the rule that was broken. */
    public Kind kind() {
        return kind;
    }

    /** Returns when it happened, on the board's clock. */
    public long time() {
        return time;
    }

    /** Says when it happened and what, for people. The wording may change. */
    public String message() {
        return "at " + Nanos.text(time) + ", " + what;
    }

    @Override
    public String toString() {
        return kind + " " + message();
    }

    /** The rules. Later versions may add more. */
    public enum Kind {
        /** An LCD was sent a byte, or asked for data, while it powered up or executed. The byte is lost. */
        BUSY,
        /** RS or R/W changed too shortly before E rose, or data before E fell. */
        SETUP_TIME,
        /** RS or R/W changed while E was high, or they or data too shortly after it fell. */
        HOLD_TIME,
        /** E was high too briefly. */
        PULSE_WIDTH,
        /** E rose too soon after it last rose. */
        CYCLE_TIME,
        /** An LCD's data pins were read before they were valid. */
        EARLY_READ,
        /** Two outputs met: through closed keys, or on an LCD's data pins. */
        CONTENTION,
        /** A pin was read while nothing held it at a level. */
        FLOATING_READ,
        /** LCD data was read with no address set since the last write, clear or home. */
        STALE_READ,
        /** A DDRAM address that does not exist was set or used. */
        INVALID_ADDRESS,
        /** An LCD was sent an instruction that its datasheet leaves undefined or forbids. */
        INVALID_INSTRUCTION,
        /** Something else was relied on that a datasheet leaves open, so that real parts differ. */
        UNDEFINED
    }
}
