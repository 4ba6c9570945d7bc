package io.github.charpanel.examples.simulation;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.examples.rig.Part;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works the simulated contacts, bouncing, one move after another. Each call queues a move and returns. For one thread. */
public final class Hand {
    private static final Duration BOUNCE = Duration.ofMillis(5);
    private static final Duration GAP = Duration.ofMillis(60);

    private final Simulation simulation;
    private final Duration tapLength;
    private final Set<Character> heldKeys = new HashSet<>();
    private final Set<Part> closedParts = new HashSet<>();
    private long freeAt;

    /** Makes a hand whose taps last this long. */
    public Hand(Simulation simulation, Duration tapLength) {
        this.simulation = simulation;
        this.tapLength = tapLength;
    }

    /** Presses a key and lets it go. One that is held is only let go. */
    public void tap(char key) {
        if (!heldKeys.contains(key)) {
            flip(key);
        }
        flip(key);
    }

    /** Presses a button and lets it go. One that is held is only let go. */
    public void tap(Part button) {
        if (!closedParts.contains(button)) {
            flip(button);
        }
        flip(button);
    }

    /** Holds a key down, or lets it go if it is held. */
    public void flip(char key) {
        SimulatedKeypad keypad = simulation.keypad().orElseThrow();
        if (heldKeys.remove(key)) {
            queue(() -> keypad.release(key, BOUNCE), GAP);
        } else {
            heldKeys.add(key);
            queue(() -> keypad.press(key, BOUNCE), tapLength);
        }
    }

    /** Closes a button or switch, or opens it if it is closed. */
    public void flip(Part part) {
        if (closedParts.remove(part)) {
            set(part, 0);
        } else {
            closedParts.add(part);
            set(part, 1);
        }
    }

    /** Sets a bank of switches to a byte. */
    public void set(Part bank, int bits) {
        List<SimulatedButton> contacts = simulation.contacts(bank);
        Runnable move = () -> {
            for (int bit = 0; bit < contacts.size(); bit++) {
                if ((bits >> bit & 1) == 1) {
                    contacts.get(bit).press(BOUNCE);
                } else {
                    contacts.get(bit).release(BOUNCE);
                }
            }
        };
        queue(move, bits == 0 ? GAP : tapLength);
    }

    /** Does nothing for a while. */
    public void rest(Duration time) {
        queue(() -> {}, time);
    }

    /** Returns the time until the queued moves are over. */
    public Duration busyFor() {
        return Duration.ofNanos(Math.max(0, freeAt - simulation.board().clock().now()));
    }

    private void queue(Runnable move, Duration length) {
        Duration delay = busyFor();
        simulation.board().after(delay, move);
        freeAt = simulation.board().clock().after(delay.plus(length));
    }
}
