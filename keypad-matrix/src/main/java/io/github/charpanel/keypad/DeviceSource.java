package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.Inlet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Passes the events of input devices to an inlet, in the order and with the times at which they happened. */
final class DeviceSource implements Source {
    private static final long RETRY_PAUSE_NANOS = 250_000_000;

    /** More than any hand can turn between two reports. */
    private static final int MOST_DETENTS = 1_000;

    /** udev gives a new device its permissions a moment after it appears, so a new problem must last to be reported. */
    private static final int TRIES_BEFORE_NEW_REPORT = 8;

    private final Board board;
    private final Clock clock;
    private final Settings settings;
    private final Inlet<Object> inlet;
    private final boolean reversed;
    private final List<Reader> readers = new CopyOnWriteArrayList<>();
    private final List<Event> events = new ArrayList<>();
    /** Several codes and devices may give one key. The latest press has it. */
    private final Map<Object, Press> presses = new HashMap<>();

    private volatile boolean closed;

    /** The paths or names of the devices, and what their codes mean. */
    record Settings(List<String> devices, KeyCodes codes) {}

    private record Event(long time, Runnable action) {}

    private record Press(Reader reader, int code) {}

    DeviceSource(Board board, Settings settings, boolean reversed, Inlet<Object> inlet) {
        this.board = board;
        this.clock = board.clock();
        this.settings = settings;
        this.reversed = reversed;
        this.inlet = inlet;
    }

    @Override
    public void start(Runnable wake) {
        for (String name : settings.devices()) {
            InputDevice device = board.inputDevice("input device", name);
            readers.add(new Reader(device));
            device.watch(wake);
        }
    }

    @Override
    public synchronized long step(long now) {
        long next = Clock.NEVER;
        for (Reader reader : readers) {
            next = Math.min(next, reader.read(now));
        }
        // Only up to now has every device been read. A later event waits, or it might overtake another device's.
        events.sort(Comparator.comparingLong(Event::time));
        List<Event> due = events.subList(
                0, (int) events.stream().filter(event -> event.time() <= now).count());
        due.forEach(event -> event.action().run());
        due.clear();
        return Math.min(
                inlet.advance(now), events.isEmpty() ? next : events.get(0).time());
    }

    @Override
    public void close() {
        closed = true;
        readers.forEach(reader -> Claims.close("keypad", reader.device));
    }

    private void pass(Object key, Press press, boolean down, long time) {
        inlet.advance(time);
        if (down) {
            presses.put(key, press);
            inlet.release(key, time);
            inlet.press(key, time);
        } else if (presses.remove(key, press)) {
            inlet.release(key, time);
        }
    }

    /** One device. */
    private final class Reader implements InputDevice.Listener {
        private final InputDevice device;
        private Outage outage = new Outage(clock, inlet::report);
        private long retryAt;
        private boolean used;
        private @Nullable String problem;
        private int triesWithOtherProblem;

        Reader(InputDevice device) {
            this.device = device;
        }

        /** Returns when to try again, if the device is absent. */
        long read(long now) {
            if (now < retryAt) {
                return retryAt;
            }
            try {
                device.read(this);
                outage.works();
                problem = null;
                return Clock.NEVER;
            } catch (Throwable e) {
                if (e instanceof DeviceException fault && (fault.isBoardClosed() || closed)) {
                    throw fault;
                }
                // If an Error ended the worker, callers would wait for ever on a keypad that looks open.
                fail(e instanceof DeviceException fault ? fault : new DeviceException("input device: " + e, e));
                retryAt = now + RETRY_PAUSE_NANOS;
                return retryAt;
            }
        }

        private void fail(DeviceException fault) {
            if (used) {
                used = false;
                lost(clock.now());
            }
            // Such as a device that has come at last, and may not be opened.
            boolean other = problem != null && !Objects.equals(problem, fault.getMessage());
            triesWithOtherProblem = other ? triesWithOtherProblem + 1 : 0;
            if (problem == null || triesWithOtherProblem == TRIES_BEFORE_NEW_REPORT) {
                problem = fault.getMessage();
                outage = other ? new Outage(clock, inlet::report) : outage;
            }
            outage.report(fault);
        }

        @Override
        public void key(int code, boolean down, long time) {
            used = true;
            Object key = settings.codes().keyOf(code);
            if (key != null) {
                events.add(new Event(time, () -> pass(key, new Press(this, code), down, time)));
            }
        }

        @Override
        public void turn(int detents, long time) {
            used = true;
            NavKey key = (detents > 0) == reversed ? NavKey.ANTICLOCKWISE : NavKey.CLOCKWISE;
            events.add(new Event(time, () -> {
                inlet.advance(time);
                for (long left = Math.min(Math.abs((long) detents), MOST_DETENTS); left > 0; left--) {
                    inlet.tap(key, time);
                }
            }));
        }

        /** The releases may be among the lost events, so the device's keys come up, and none of them is held first. */
        @Override
        public void lost(long time) {
            events.add(new Event(time, () -> {
                inlet.ambiguous(time);
                Map.copyOf(presses).forEach((key, press) -> {
                    if (press.reader().equals(this)) {
                        presses.remove(key);
                        inlet.release(key, time);
                    }
                });
            }));
        }
    }
}
