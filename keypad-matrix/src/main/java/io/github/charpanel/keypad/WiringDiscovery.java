package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.lines.PinLines;
import io.github.charpanel.keypad.scan.LineReader;
import io.github.charpanel.keypad.scan.ScanResult;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out which of a keypad's pins are its rows and columns, by asking for a few keys: for a full matrix, the top row
 * and then the left column. Only one pin is ever an output, so no order of wires and no keys can make a short. Give it
 * only pins that go to the matrix. It is for one thread, but {@link #close()} may come from another.
 *
 * <pre>{@code
 * try (var discovery = WiringDiscovery.open(board, KeyMap.PHONE, Polarity.ACTIVE_LOW, 5, 6, 12, 13, 16, 19, 20)) {
 *     while (!discovery.isComplete()) {
 *         System.out.println("Press " + discovery.wantedKey());
 *         discovery.awaitKey(Duration.ofSeconds(30));
 *     }
 *     System.out.println(Arrays.toString(discovery.rows()) + Arrays.toString(discovery.columns()));
 * }
 * }</pre>
 *
 * @param <K> the type of the keys
 */
public final class WiringDiscovery<K> implements AutoCloseable {
    /** How a wait for a key ended. More may be added. */
    public enum Result {
        /** The key fits those before it. */
        ACCEPTED,
        /** The key cannot be the one that was wanted, which is wanted still. */
        WRONG_KEY,
        /** A second key in a row did not fit, so an earlier one was probably wrong. The first key is wanted again. */
        STARTED_OVER,
        /** No single key was pressed in time. */
        TIMED_OUT
    }

    private static final long PAUSE_NANOS = 5_000_000;
    private static final long STEADY_NANOS = 20_000_000;

    private final Clock clock;
    private final Lines lines;
    private final LineReader reader;
    private final int[] pins;
    private final WiringPuzzle<K> puzzle;
    private int lastSteady;
    // These outlast a wait, which may be shorter than a key takes to count.
    private int candidate;
    private long since;
    // The lines that have been joined in every scan, and for how long it has scanned.
    private int lasting;
    private long lastingNanos;
    private boolean lastWasWrong;
    private volatile boolean closed;

    private WiringDiscovery(Clock clock, Lines lines, int[] pins, WiringPuzzle<K> puzzle) {
        this.clock = clock;
        this.lines = lines;
        this.reader = new LineReader(lines, clock, KeypadWiring.DEFAULT_SETTLE_NANOS);
        this.pins = pins;
        this.puzzle = puzzle;
        reader.begin(clock.now(), true);
    }

    /**
     * Claims the pins, in any order, with the board's resistors. Pins beyond those that the map needs are left out of
     * the result. Choose {@link Polarity#ACTIVE_LOW} unless the keypad has pull-down resistors of its own.
     */
    public static <K> WiringDiscovery<K> open(Board board, KeyMap<K> keyMap, Polarity polarity, int... pins) {
        boolean activeHigh = Objects.requireNonNull(polarity, "polarity") == Polarity.ACTIVE_HIGH;
        int needed = keyMap.rows() + keyMap.columns();
        if (pins.length < needed || pins.length > KeypadWiring.MAX_LINES) {
            throw new IllegalArgumentException(
                    "A keypad of %s has %d pins, but %d are given".formatted(keyMap.size(), needed, pins.length));
        }
        List<String> roles = IntStream.rangeClosed(1, pins.length)
                .mapToObj(wire -> "keypad wire " + wire)
                .toList();
        KeypadWiring.checkPins(null, pins, roles);
        WiringPuzzle<K> puzzle = new WiringPuzzle<>(keyMap);
        Lines lines = PinLines.open(board, roles, pins, true, activeHigh);
        try {
            return new WiringDiscovery<>(board.clock(), lines, pins.clone(), puzzle);
        } catch (Throwable e) {
            lines.close();
            throw e;
        }
    }

    /** Returns whether the rows and columns are known. */
    public boolean isComplete() {
        return puzzle.isSolved();
    }

    /** Returns the key to ask for. There is none once the discovery is complete. */
    public K wantedKey() {
        checkIncomplete();
        return puzzle.wantedKey();
    }

    /**
     * Waits at most this long for one key to be pressed, and takes it for {@link #wantedKey()}. A key that is still
     * down from the last call does not count, nor do several at once. On return every pin is an input.
     *
     * <p>Keys of the right row that are pressed in the wrong order cannot be noticed.
     *
     * @throws DeviceException if a pin fails, or is active with nothing driven; or, in place of a time-out, if a key has
     *     been down for 10 s. It may have been taken for a wanted key, so the discovery then starts over.
     */
    public Result awaitKey(Duration timeout) throws InterruptedException {
        checkIncomplete();
        long deadline = clock.after(timeout);
        long lastScan = clock.now();
        while (!Thread.interrupted()) {
            int joined = joinedLines();
            long now = clock.now();
            noteLasting(joined, now - lastScan);
            lastScan = now;
            if (joined != candidate) {
                candidate = joined;
                since = now;
            } else if (joined != lastSteady && now - since >= STEADY_NANOS && settleOn(joined)) {
                return judge(joined);
            }
            if (now >= deadline) {
                checkNotStuck();
                return Result.TIMED_OUT;
            }
            clock.park(Math.min(deadline, now + PAUSE_NANOS));
        }
        throw new InterruptedException();
    }

    /** Returns the pins of the rows from the top, for {@link KeypadBuilder#rows}, once the discovery is complete. */
    public int[] rows() {
        return pinsOf(puzzle.rows());
    }

    /** Returns the pins of the columns from the left, for {@link KeypadBuilder#columns}, once it is complete. */
    public int[] columns() {
        return pinsOf(puzzle.columns());
    }

    /** Gives the pins back as inputs, and frees a blocked caller. The result can still be read. May be repeated. */
    @Override
    public void close() {
        closed = true;
        lines.close();
    }

    private void noteLasting(int joined, long nanos) {
        boolean goesOn = Integer.bitCount(lasting & joined) >= 2;
        lasting = goesOn ? lasting & joined : joined;
        lastingNanos = goesOn ? lastingNanos + nanos : 0;
    }

    private void checkNotStuck() {
        if (lastingNanos >= ScanResult.STUCK_NANOS) {
            puzzle.startOver();
            lastWasWrong = false;
            String wires = IntStream.range(0, pins.length)
                    .filter(line -> (lasting & 1 << line) != 0)
                    .mapToObj(line -> Claims.gpio(pins[line]))
                    .collect(Collectors.joining(" and "));
            throw new DeviceException("keypad, " + wires + ": joined for 10 s; look for a stuck key or a short");
        }
    }

    /** Notes a steady state, and returns whether it is one new key. */
    private boolean settleOn(int joined) {
        // Of several keys, the one that is left when the others lift may not be the one that was meant.
        boolean leftOver = (joined & ~lastSteady) == 0;
        lastSteady = joined;
        return Integer.bitCount(joined) == 2 && !leftOver;
    }

    private Result judge(int joined) {
        if (puzzle.accept(joined)) {
            lastWasWrong = false;
            return Result.ACCEPTED;
        }
        lastWasWrong = !lastWasWrong;
        if (lastWasWrong) {
            return Result.WRONG_KEY;
        }
        puzzle.startOver();
        return Result.STARTED_OVER;
    }

    /** Returns the lines that a key joins to another. */
    private int joinedLines() {
        int all = Lines.range(0, pins.length);
        int joined = 0;
        int stuck;
        try {
            stuck = reader.sense(0, all);
            for (int line = 0; line < pins.length && stuck == 0; line++) {
                int answer = reader.sense(1 << line, all & ~(1 << line));
                joined |= answer == 0 ? 0 : answer | (1 << line);
            }
            reader.sense(0, 0);
        } catch (DeviceException e) {
            if (closed) {
                throw new KeypadClosedException();
            }
            throw e;
        }
        if (stuck != 0) {
            throw new DeviceException(
                    "keypad, " + Claims.gpio(pins[Integer.numberOfTrailingZeros(stuck)])
                            + ": active with nothing driven; check the polarity, that the pin goes only to the keypad, and that the board has pull resistors");
        }
        return joined;
    }

    private int[] pinsOf(int[] found) {
        if (!isComplete()) {
            throw new IllegalStateException("The wiring is not known yet; key " + wantedKey() + " is wanted next");
        }
        return Arrays.stream(found)
                .map(line -> pins[Integer.numberOfTrailingZeros(line)])
                .toArray();
    }

    private void checkIncomplete() {
        if (isComplete()) {
            throw new IllegalStateException("The discovery is complete, and wants no more keys");
        }
    }
}
