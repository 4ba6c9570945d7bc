package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Works the controls, bouncing, one move after another. Each call queues a move and returns. Thread-safe. */
public final class Hand {
    private static final Duration GAP = Duration.ofMillis(60);

    private final SimulatedBoard board;
    private final Duration tap;
    private long freeAt;
    private volatile BiConsumer<String, String> listener = (verb, name) -> {};

    Hand(SimulatedBoard board) {
        this.board = board;
        // In real time a tap must be seen to light up, and must outlast a busy computer's pauses.
        this.tap = Duration.ofMillis(board.clock() instanceof ManualClock ? 60 : 100);
    }

    /** Sets who hears of each move as it begins: "tap", "press" or "release", and a control's name or a detent's direction. */
    public void onMove(BiConsumer<String, String> moves) {
        listener = moves;
    }

    /** Presses a button and lets it go. One that is held is only let go. */
    public synchronized void tap(Control button) {
        if (button.wanted == 0) {
            move(button, 1, "tap");
            move(button, 0, null);
        } else {
            set(button, 0);
        }
    }

    /** Closes a contact, or opens it if it is closed. */
    public synchronized void flip(Control contact) {
        set(contact, contact.wanted ^ 1);
    }

    /** Sets a control's contacts, lowest bit first. */
    public synchronized void set(Control control, int bits) {
        move(control, bits, bits == 0 ? "release" : "press");
    }

    private void move(Control control, int bits, @Nullable String verb) {
        control.wanted = bits;
        Runnable move = () -> {
            control.move(bits);
            if (verb != null) {
                listener.accept(verb, control.name());
            }
        };
        queue(move, bits == 0 ? GAP : tap);
    }

    /** Turns a knob, clockwise if positive. */
    public synchronized void turn(KnobControl knob, int detents, Duration perDetent) {
        queue(() -> beginTurn(knob, detents, perDetent), perDetent.multipliedBy(Math.abs(detents)));
    }

    private void beginTurn(KnobControl knob, int detents, Duration perDetent) {
        Runnable detent = () -> {
            knob.click(Integer.signum(detents), perDetent);
            listener.accept("tap", detents > 0 ? "clockwise" : "anticlockwise");
        };
        for (int i = 0; i < Math.abs(detents); i++) {
            board.after(perDetent.multipliedBy(i), detent);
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
