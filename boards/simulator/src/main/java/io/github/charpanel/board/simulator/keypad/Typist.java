package io.github.charpanel.board.simulator.keypad;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Taps contacts one after another. */
public final class Typist {
    /** How long a tap bounces, by default. */
    public static final Duration BOUNCE = Duration.ofMillis(5);
    /** How long a tap lasts, by default. */
    public static final Duration HOLD = Duration.ofMillis(60);
    /** The pause after a tap, by default. */
    public static final Duration GAP = Duration.ofMillis(60);

    private final Queue<Tap> taps = new ArrayDeque<>();
    private final Circuit circuit;
    private final Circuit.Alarm alarm;
    private final long bounceNanos;
    private boolean down;
    private long freeAt;

    /** Makes a typist whose taps bounce for this long. */
    public Typist(Circuit circuit, long bounceNanos) {
        this.circuit = circuit;
        this.alarm = circuit.alarm(this::act);
        this.bounceNanos = bounceNanos;
    }

    /** Queues taps, and returns the time from now until the last gap is over. */
    public Duration tap(List<Contact> contacts, Duration hold, Duration gap) {
        long holdNanos = Nanos.of("The hold", hold);
        long gapNanos = Nanos.of("The gap", gap);
        return circuit.get(() -> {
            long now = circuit.clock.now();
            Circuit.checkQueueSize((long) taps.size() + contacts.size(), "taps");
            Nanos.of("The typing", hold.plus(gap).multipliedBy(contacts.size()));
            freeAt = Math.max(freeAt, now);
            for (Contact contact : contacts) {
                taps.add(new Tap(contact, freeAt, freeAt + holdNanos));
                freeAt += holdNanos + gapNanos;
            }
            planNext();
            return Duration.ofNanos(freeAt - now);
        });
    }

    private void act(long now) {
        down = !down;
        Tap tap = down ? taps.element() : taps.remove();
        tap.contact.move(down, bounceNanos, now);
        planNext();
    }

    private void planNext() {
        Tap tap = taps.peek();
        if (tap != null) {
            alarm.set(down ? tap.releaseAt : tap.pressAt);
        }
    }

    private record Tap(Contact contact, long pressAt, long releaseAt) {}
}
