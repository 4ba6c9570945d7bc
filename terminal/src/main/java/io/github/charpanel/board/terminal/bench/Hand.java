package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKnob;
import java.time.Duration;
import java.util.function.BiConsumer;

/** Works the controls, bouncing, one move after another. Each call queues a move and returns. Thread-safe. */
public final class Hand {
    private static final Duration GAP = Duration.ofMillis(60);
    private static final Duration KNOB_BOUNCE = Duration.ofMillis(2);

    private final SimulatedBoard board;
    private final Duration tap;
    private long freeAt;
    private volatile BiConsumer<String, Integer> listener = (name, amount) -> {};

    Hand(SimulatedBoard board) {
        this.board = board;
        // In real time a tap must be seen to light up, and must outlast a busy computer's pauses.
        this.tap = Duration.ofMillis(board.clock() instanceof ManualClock ? 60 : 100);
    }

    /** Sets who hears of each move as it begins: a control's name and its new state, or "turn" and 1 or -1 for a detent. */
    public void onMove(BiConsumer<String, Integer> moves) {
        listener = moves;
    }

    /** Presses a button and lets it go. One that is held is only let go. */
    public synchronized void tap(Control button) {
        if (button.wanted == 0) {
            set(button, 1);
        }
        set(button, 0);
    }

    /** Closes a contact, or opens it if it is closed. */
    public synchronized void flip(Control contact) {
        set(contact, contact.wanted ^ 1);
    }

    /** Sets a control's contacts, lowest bit first. */
    public synchronized void set(Control control, int bits) {
        control.wanted = bits;
        queue(
                () -> {
                    control.move(bits);
                    listener.accept(control.name(), bits);
                },
                bits == 0 ? GAP : tap);
    }

    /** Turns a knob, clockwise if positive. */
    public synchronized void turn(SimulatedKnob knob, int detents, Duration perDetent) {
        queue(() -> beginTurn(knob, detents, perDetent), perDetent.multipliedBy(Math.abs(detents)));
    }

    private void beginTurn(SimulatedKnob knob, int detents, Duration perDetent) {
        knob.turn(detents, perDetent, KNOB_BOUNCE);
        for (int i = 0; i < Math.abs(detents); i++) {
            board.after(perDetent.multipliedBy(i), () -> listener.accept("turn", Integer.signum(detents)));
        }
    }

    synchronized void rest(Duration time) {
        queue(() -> {}, time);
    }

    synchronized boolean holds(Control button) {
        return button.wanted != 0;
    }

    /** Returns the time until the queued moves are over. */
    public synchronized Duration busyFor() {
        return Duration.ofNanos(Math.max(0, freeAt - board.clock().now()));
    }

    private void queue(Runnable move, Duration length) {
        Duration delay = busyFor();
        board.after(delay, move);
        freeAt = board.clock().after(delay.plus(length));
    }
}
