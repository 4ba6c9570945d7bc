package io.github.charpanel.board.simulator.keypad;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** The shaft of a rotary encoder, which opens and closes two contacts in turn. */
public final class Shaft {
    private final Queue<Turn> turns = new ArrayDeque<>();
    private final Circuit circuit;
    private final Circuit.Alarm alarm;
    private final Contact a;
    private final Contact b;
    private long position;
    private long done;
    private long freeAt;

    /** Makes a shaft that rests with both contacts open. */
    public Shaft(Circuit circuit, Contact a, Contact b) {
        this.circuit = circuit;
        this.alarm = circuit.alarm(this::act);
        this.a = a;
        this.b = b;
    }

    /** Queues transitions, clockwise if positive, and returns the time from now until all are over. */
    public Duration turn(long transitions, long nanosEach, long bounceNanos) {
        return circuit.get(() -> {
            long now = circuit.clock.now();
            long start = Math.max(freeAt, now);
            Circuit.checkQueueSize(turns.size() + 1L, "turns");
            freeAt = start + Nanos.of("The turn", Duration.ofNanos(nanosEach).multipliedBy(Math.abs(transitions)));
            if (transitions != 0) {
                // A wiper has left the edge of one contact before it reaches that of the other.
                turns.add(new Turn(transitions, start, nanosEach, Math.min(bounceNanos, nanosEach * 9 / 10)));
                planNext();
            }
            return Duration.ofNanos(freeAt - now);
        });
    }

    private void act(long now) {
        Turn turn = turns.element();
        position += Long.signum(turn.transitions);
        int phase = Math.floorMod(position, 4);
        a.move(phase == 1 || phase == 2, turn.bounceNanos, now);
        b.move(phase == 2 || phase == 3, turn.bounceNanos, now);
        if (++done == Math.abs(turn.transitions)) {
            turns.remove();
            done = 0;
        }
        planNext();
    }

    private void planNext() {
        Turn turn = turns.peek();
        if (turn != null) {
            alarm.set(turn.start + done * turn.nanosEach);
        }
    }

    private record Turn(long transitions, long start, long nanosEach, long bounceNanos) {}
}
