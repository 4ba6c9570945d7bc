package io.github.charpanel.board.simulator;

import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.keypad.Typist;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Linux input device, such as a USB number pad, a barcode reader or a knob that the kernel decodes. Key codes are those
 * of Linux's {@code input-event-codes.h}. No method moves time. Thread-safe.
 *
 * <p>As on Linux, a program gets only what happens while it has the device open. If it leaves more than 31 presses,
 * releases and turns unread, they are dropped and the loss is reported.
 */
public final class SimulatedInputDevice {
    /** Linux keeps 63 events, and follows each of these with one that ends the report. */
    static final int BUFFER = 31;

    private static final String LABELS = "0123456789#*.-";
    private static final List<Integer> CODES = List.of(82, 79, 80, 81, 75, 76, 77, 71, 72, 73, 96, 55, 83, 74);
    private static final int HIGHEST_CODE = 0x2FF;

    final String path;
    final String name;

    // Guarded by the circuit's lock.
    boolean plugged = true;

    InputPorts.@Nullable Reader reader;

    private final Circuit circuit;
    private long freeAt;

    SimulatedInputDevice(Circuit circuit, String path, String name) {
        this.circuit = circuit;
        this.path = path;
        this.name = name;
    }

    /** Puts a key down now. */
    public void press(int code) {
        check(code);
        circuit.change(now -> send(events -> events.key(code, true, now)));
    }

    /** Lets a key come up now. */
    public void release(int code) {
        check(code);
        circuit.change(now -> send(events -> events.key(code, false, now)));
    }

    /** Queues a tap of 60 ms and a gap of 60 ms, and returns the time until all taps are over. */
    public Duration tap(int code) {
        check(code);
        return queue(List.of(code), Typist.HOLD, Typist.GAP);
    }

    /** Queues a {@linkplain #tap tap} on the number pad for each of {@code 0-9 * . -}, and on its Enter for {@code #}. */
    public Duration type(String keys) {
        return type(keys, Typist.HOLD, Typist.GAP);
    }

    /** Like {@link #type(String)}, at another speed. A barcode reader takes about 1 ms for each. */
    public Duration type(String keys, Duration hold, Duration gap) {
        return queue(keys.chars().mapToObj(SimulatedInputDevice::codeOf).toList(), hold, gap);
    }

    /** Turns a knob by this many detents now; clockwise is positive. */
    public void turn(int detents) {
        circuit.change(now -> send(events -> events.turn(detents, now)));
    }

    /** Pulls the device out. */
    public void unplug() {
        circuit.change(now -> {
            plugged = false;
            if (reader != null) {
                reader.disconnect();
            }
        });
    }

    /** Undoes {@link #unplug}. */
    public void plugIn() {
        circuit.change(now -> plugged = true);
    }

    private Duration queue(List<Integer> codes, Duration hold, Duration gap) {
        long holdNanos = Nanos.of("The hold", hold);
        long gapNanos = Nanos.of("The gap", gap);
        Nanos.of("The typing", hold.plus(gap).multipliedBy(codes.size()));
        Circuit.checkQueueSize(codes.size(), "taps");
        return circuit.get(() -> {
            long now = circuit.clock.now();
            freeAt = Math.max(freeAt, now);
            for (int code : codes) {
                sendAt(freeAt, code, true);
                sendAt(freeAt + holdNanos, code, false);
                freeAt += holdNanos + gapNanos;
            }
            return Duration.ofNanos(freeAt - now);
        });
    }

    private void sendAt(long time, int code, boolean down) {
        circuit.alarm(due -> send(events -> events.key(code, down, time))).set(time);
    }

    private void send(Consumer<InputDevice.Listener> event) {
        if (reader != null) {
            reader.receive(event);
        }
    }

    private static int codeOf(int label) {
        if (LABELS.indexOf(label) < 0) {
            throw new IllegalArgumentException(
                    "A number pad has no key " + (char) label + "; type one of " + LABELS + ", or tap its code");
        }
        return CODES.get(LABELS.indexOf(label));
    }

    private static void check(int code) {
        if (code < 1 || code > HIGHEST_CODE) {
            throw new IllegalArgumentException("Linux has no key code " + code + "; give 1 to " + HIGHEST_CODE);
        }
    }
}
