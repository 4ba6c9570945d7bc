package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.GivenOptions.Need;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.KeyLookup;
import io.github.charpanel.keypad.events.KeyTracker;
import io.github.charpanel.keypad.events.Outlets;
import io.github.charpanel.keypad.lines.Expander;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The wiring and options of a {@link Keypad}. It needs either {@link #rows} and {@link #columns}, or {@link #buttons}.
 * Settings that contradict each other are refused by {@link #open()} before any pin moves. An option that does
 * not apply, such as {@link #diodes()} for buttons, is logged as a warning there; for input devices it is refused.
 * Not thread-safe.
 *
 * @param <K> the type of the keys
 */
public final class KeypadBuilder<K> {
    private static final int MOST_CHORDS = 1_000;
    /** Forty seconds of the fastest turning. */
    private static final int KNOB_EVENTS = 16_384;

    private static final long MILLISECOND = 1_000_000;
    private static final Duration SHORTEST_PERIOD = Duration.ofMillis(1);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_PRESS = Duration.ofDays(1);

    private final Board board;
    private final KeyMap<K> keyMap;
    private final KeypadWiring<K> wiring;
    private final Map<Set<K>, K> chords = new LinkedHashMap<>();
    private final ScanSettings<K> scanning = new ScanSettings<>();
    private final GivenOptions given = new GivenOptions();
    private long holdNanos = 500 * MILLISECOND;
    private boolean allRepeat;
    private long repeatDelayNanos = 500 * MILLISECOND;
    private long repeatPeriodNanos = 100 * MILLISECOND;
    private long chordNanos = 100 * MILLISECOND;
    private int queueCapacity = 256;
    private boolean firstKeyOnly;
    private DeviceSource.@Nullable Settings devices;
    private boolean fed;
    private boolean passive;
    private Consumer<? super DeviceException> onFault = Outage::log;

    KeypadBuilder(Board board, KeyMap<K> keyMap) {
        this.board = Objects.requireNonNull(board, "board");
        this.keyMap = Objects.requireNonNull(keyMap, "keyMap");
        this.wiring = new KeypadWiring<>(keyMap);
        this.allRepeat = keyMap.keys().contains(NavKey.UP) || keyMap.keys().contains(NavKey.DOWN);
    }

    /**
     * Gives the same settings to the builders of several inputs, such as a matrix and a knob. Each takes the options that
     * apply to it. One that applies to none is logged as a warning, or refused where its Javadoc says so.
     */
    public static void configureAll(
            List<? extends KeypadBuilder<?>> builders, Consumer<? super KeypadBuilder<?>> settings) {
        for (KeypadBuilder<?> builder : builders) {
            builder.given.enterGroup(builders);
            try {
                settings.accept(builder);
            } finally {
                builder.given.leaveGroup();
            }
        }
    }

    static KeypadBuilder<Object> forDevices(Board board, DeviceSource.Settings settings) {
        KeypadBuilder<Object> builder =
                new KeypadBuilder<>(board, settings.codes().keyMap());
        builder.devices = settings;
        builder.allRepeat = false;
        builder.queueCapacity = KNOB_EVENTS;
        return builder.needs(Need.DEVICES, "inputDevices");
    }

    /** Reads the first two keys of the map as a knob's directions, and a third as its switch. */
    KeypadBuilder<K> asKnob(int... pins) {
        wiring.knob = true;
        scanning.pollNanos = MILLISECOND;
        queueCapacity = KNOB_EVENTS;
        return buttons(pins);
    }

    /** Sets the pins of the rows, from the top. */
    public KeypadBuilder<K> rows(int... pins) {
        wiring.rows = pins.clone();
        return needs(Need.LINES, "rows");
    }

    /** Sets the pins of the columns, from the left. */
    public KeypadBuilder<K> columns(int... pins) {
        wiring.columns = pins.clone();
        return needs(Need.LINES, "columns");
    }

    /**
     * Reads up to 32 buttons or switches instead of a matrix: one pin for each key of the map, in reading order. Each
     * contact joins its pin to ground, or to the supply when active high. Any combination counts, and a closed switch
     * costs no polling where the pins give edges.
     */
    public KeypadBuilder<K> buttons(int... pins) {
        wiring.buttons = pins.clone();
        return needs(Need.LINES, "buttons");
    }

    /**
     * Sets how many changes of A and B a knob makes from one click to the next: 1, 2 or 4. The default is 4, for a knob
     * with as many pulses as detents. If two clicks make one step, halve it.
     *
     * @throws IllegalStateException unless this is a {@linkplain Keypad#knob(Board, int, int, int) knob}
     */
    public KeypadBuilder<K> transitionsPerDetent(int transitions) {
        checkKnob("transitionsPerDetent", Need.KNOB);
        if (transitions != 1 && transitions != 2 && transitions != 4) {
            throw new IllegalArgumentException(
                    "No knob makes " + transitions + " transitions per detent; give 1, 2 or 4");
        }
        scanning.transitionsPerDetent = transitions;
        return this;
    }

    /**
     * Swaps a knob's directions, for one whose B closes first when it turns clockwise.
     *
     * @throws IllegalStateException unless this is a {@linkplain Keypad#knob(Board, int, int, int) knob} or an input device
     */
    public KeypadBuilder<K> reversed() {
        checkKnob("reversed", Need.KNOB_OR_DEVICES);
        scanning.reversed = true;
        return this;
    }

    /** Puts the lines on a PCF8574 of their own. Pins are then its bits, 0 to 7, and active low. */
    public KeypadBuilder<K> pcf8574(int bus, int address) {
        return on(Expander.Chip.PCF8574, bus, address);
    }

    /** Puts the lines on a PCF8575 of their own. Pins are then 0 to 15 for P00 to P17, and active low. */
    public KeypadBuilder<K> pcf8575(int bus, int address) {
        return on(Expander.Chip.PCF8575, bus, address);
    }

    /**
     * Puts the lines on an MCP23008, whose other bits an LCD may have. Pins are then its bits, 0 to 7, and active low.
     * Microchip allows bit 7 only as an output, so give it to a row.
     */
    public KeypadBuilder<K> mcp23008(int bus, int address) {
        return on(Expander.Chip.MCP23008, bus, address);
    }

    /**
     * Puts the lines on an MCP23017, whose other bits an LCD may have. Pins are then 0 to 7 for A0 to A7 and 8 to 15 for
     * B0 to B7, and active low. Microchip allows A7 and B7 only as outputs, so give them to rows or leave them out.
     */
    public KeypadBuilder<K> mcp23017(int bus, int address) {
        return on(Expander.Chip.MCP23017, bus, address);
    }

    /**
     * Names the board's pin that the expander's INT is wired to, so that an idle keypad leaves the bus alone. On an
     * MCP23017 either INT will do. An MCP drives it to its own supply voltage, which the pin must be able to take.
     *
     * <p>A power cut of an MCP is noticed at once. A PCF8574 or PCF8575 cannot signal one, so an idle matrix on those is
     * read every two minutes, and may be deaf until then.
     */
    public KeypadBuilder<K> interruptPin(int gpio) {
        if (gpio < 0) {
            throw new IllegalArgumentException("The interrupt pin is GPIO " + gpio + ", but they count from 0");
        }
        wiring.interruptPin = OptionalInt.of(gpio);
        return needs(Need.LINES, "interruptPin");
    }

    /**
     * Lets {@link #open()} succeed while the expander or its bus is absent. That is reported as an outage, and the keypad
     * works once the expander answers. Input devices are always optional.
     */
    public KeypadBuilder<K> optional() {
        scanning.optional = true;
        return needs(Need.EXPANDER_OR_DEVICES, "optional");
    }

    /** Sets how a matrix is scanned. The default is {@link Scan#ROW_DRIVE}. */
    public KeypadBuilder<K> scan(Scan scan) {
        wiring.scan = Objects.requireNonNull(scan, "scan");
        return needs(Need.MATRIX, "scan");
    }

    /** Sets the active level. The default is {@link Polarity#ACTIVE_LOW}. */
    public KeypadBuilder<K> polarity(Polarity polarity) {
        wiring.polarity = Objects.requireNonNull(polarity, "polarity");
        return needs(Need.LINES, "polarity");
    }

    /** Leaves the board's resistors off, because each line that is read has its own. Reversal reads every line. */
    public KeypadBuilder<K> externalResistors() {
        wiring.externalResistors = true;
        return needs(Need.LINES, "externalResistors");
    }

    /**
     * Declares a diode at every key, so that any combination is believed. Without real diodes, ghost keys get through.
     * Each must point towards the driven lines when active low, and away from them when active high.
     */
    public KeypadBuilder<K> diodes() {
        wiring.diodes = true;
        return needs(Need.MATRIX, "diodes");
    }

    /** Sets the wait between driving lines and reading others, up to 1 s. The default is 50 µs. */
    public KeypadBuilder<K> settle(Duration time) {
        wiring.settleNanos = nanos("settle time", time, Duration.ZERO, LONGEST_WAIT);
        return needs(Need.MATRIX, "settle");
    }

    /**
     * Sets how long a contact must stay closed, and open, to count; up to 1 s. The defaults are 10 and 20 ms.
     *
     * <p>Debouncing goes by time, so it also works where a scan takes longer than the debounce time: a key then has to
     * be down for two scans.
     */
    public KeypadBuilder<K> debounce(Duration press, Duration release) {
        long checkedPress = nanos("press debounce time", press, Duration.ZERO, LONGEST_WAIT);
        scanning.releaseNanos = nanos("release debounce time", release, Duration.ZERO, LONGEST_WAIT);
        scanning.pressNanos = checkedPress;
        return needs(Need.DEBOUNCED_KEYS, "debounce");
    }

    /**
     * Reports a press at first contact, at the price that a spike of noise may count as one. Without diodes, a key that
     * shares a line with another that is down could be a ghost key, and is debounced as usual.
     */
    public KeypadBuilder<K> eager() {
        scanning.eager = true;
        return needs(Need.DEBOUNCED_KEYS, "eager");
    }

    /** Sets how long after its press a key counts as held, from 1 ms to a day. The default is 500 ms. */
    public KeypadBuilder<K> holdAfter(Duration time) {
        holdNanos = nanos("hold time", time, SHORTEST_PERIOD, LONGEST_PRESS);
        return needs(Need.KEYS_THAT_STAY_DOWN, "holdAfter");
    }

    /**
     * Repeats a key {@code delay} after its press and then once each {@code period}, both from 1 ms to a day. By default
     * keys repeat only in a map with {@link NavKey#UP} or {@link NavKey#DOWN}: after 500 ms, every 100 ms.
     */
    public KeypadBuilder<K> repeat(Duration delay, Duration period) {
        long checkedDelay = nanos("repeat delay", delay, SHORTEST_PERIOD, LONGEST_PRESS);
        repeatPeriodNanos = nanos("repeat period", period, SHORTEST_PERIOD, LONGEST_PRESS);
        repeatDelayNanos = checkedDelay;
        allRepeat = true;
        return needs(Need.KEYS_THAT_STAY_DOWN, "repeat");
    }

    /**
     * Ignores every key but the first until all are up. A chord counts as one key, and the shift key as none. A key that
     * has been down for 10 s is taken for stuck, and blocks no other.
     */
    public KeypadBuilder<K> firstKeyOnly() {
        firstKeyOnly = true;
        return this;
    }

    /**
     * Reports a new key in place of two or more keys of the map that go down within the {@link #chordWindow}. It comes
     * up with the first of them. Pressed alone, a member is reported up to that window later, with its true time.
     * {@link #open()} refuses a chord whose members the scan could never name together.
     */
    public KeypadBuilder<K> chord(K key, Set<K> members) {
        Objects.requireNonNull(key, "key");
        if (members.size() < 2 || !keyMap.keys().containsAll(members)) {
            throw new IllegalArgumentException(
                    "Chord %s is made of %s; give two or more keys of %s".formatted(key, members, keyMap));
        }
        if (keyMap.keys().contains(key) || chords.containsValue(key) || chords.containsKey(members)) {
            throw new IllegalArgumentException(
                    "Chord %s of %s repeats a key or chord; each needs its own key and members"
                            .formatted(key, members));
        }
        if (chords.size() >= MOST_CHORDS) {
            throw new IllegalArgumentException("Chord " + key + " is one too many; a keypad can have " + MOST_CHORDS);
        }
        chords.put(Set.copyOf(members), key);
        scanning.hasChords = true;
        return this;
    }

    /** Sets how soon after its first key a chord must be complete, from 1 ms to a day. The default is 100 ms. */
    public KeypadBuilder<K> chordWindow(Duration time) {
        chordNanos = nanos("chord window", time, SHORTEST_PERIOD, LONGEST_PRESS);
        return needs(Need.CHORDS, "chordWindow");
    }

    /**
     * Makes a key of the map a shift key, which has no events of its own. Keys pressed while it is down come from the
     * second map, which has the same size; where that has a gap, they keep their meaning. {@link #open()} refuses a
     * shifted key that the scan could never name together with the shift key. After 10 s down, the shift key is taken for stuck and shifts nothing.
     */
    public KeypadBuilder<K> shift(K key, KeyMap<K> shifted) {
        if (!keyMap.keys().contains(key)) {
            throw new IllegalArgumentException("Shift key " + key + " is not in the map, which has " + keyMap);
        }
        if (shifted.rows() != keyMap.rows() || shifted.columns() != keyMap.columns()) {
            throw new IllegalArgumentException(
                    "The shifted map has " + shifted.size() + "; it needs the key map's " + keyMap.size());
        }
        scanning.shift = new KeyLookup.Shift<>(key, shifted);
        return needs(Need.LINES, "shift");
    }

    /** Sets how many events may wait, in the queue and for each listener: up to a million. The default is 256, and 16,384 for a knob or input devices. A tap or a detent takes two. */
    public KeypadBuilder<K> queueCapacity(int events) {
        if (events < 1) {
            throw new IllegalArgumentException("A queue of " + events + " events holds nothing; give at least 1");
        }
        if (events > Outlets.MOST_EVENTS) {
            throw new IllegalArgumentException(
                    "A queue of " + events + " events is too long; give at most " + Outlets.MOST_EVENTS);
        }
        queueCapacity = events;
        return this;
    }

    /**
     * Sets the pause between checks of an idle keypad that has no edges, from 1 ms to 1 s. The default is 10 ms, and 1 ms for a knob. A check
     * is one read of each sensed line, with no change of direction.
     */
    public KeypadBuilder<K> pollInterval(Duration time) {
        scanning.pollNanos = nanos("poll interval", time, SHORTEST_PERIOD, LONGEST_WAIT);
        return needs(Need.POLLING, "pollInterval");
    }

    /**
     * Sets how long the lines may be neither scanned nor watched, while a person is typing, before the next press is
     * {@linkplain KeyEvent#isInDoubt() in doubt}: from 1 ms to a day. The default is 200 ms. A lower one catches more lost
     * keys on lines without timestamped edges, and warns more often without need.
     */
    public KeypadBuilder<K> stallThreshold(Duration time) {
        scanning.stallNanos = nanos("stall threshold", time, SHORTEST_PERIOD, LONGEST_PRESS);
        return needs(Need.LINES, "stallThreshold");
    }

    /**
     * Starts no background work: the keypad is scanned only within {@link Keypad#step()} and the calls that read it. It
     * uses no edges.
     */
    public KeypadBuilder<K> passive() {
        passive = true;
        return this;
    }

    /**
     * Sets who hears of a device fault, once for each outage, on a thread as a listener does. The default logs.
     *
     * <p>The keypad tries again every 20 ms. If the outage lasts 100 ms, or faults keep a release from being debounced
     * for that long, the keys that are down are released; they count again only after a new press. Keys that came up
     * during an outage are released before any new key is pressed. Closing the board closes the keypad, and is not
     * reported as a fault.
     */
    public KeypadBuilder<K> onFault(Consumer<? super DeviceException> handler) {
        onFault = Objects.requireNonNull(handler, "handler");
        return this;
    }

    /**
     * Claims the lines and starts scanning. Contacts that are already closed are debounced first, so on return they are
     * in {@link Keypad#down()} and their presses are queued. A key that may yet become part of a {@link #chord} follows
     * when the chord window ends.
     *
     * @throws DeviceException if a line cannot be claimed or read; nothing then stays claimed
     */
    public Keypad<K> open() {
        fed = false;
        if (devices == null) {
            wiring.check();
        }
        return assemble();
    }

    /**
     * Opens a keypad that has no pins, and whose keys the program gives. It has hold, repeat, chords, listeners and
     * joins as any other does, and closes with the board.
     *
     * <pre>{@code
     * KeyFeed<Character> feed = Keypad.builder(board, KeyMap.PHONE).openFeed();
     * feed.tap('5');
     * char key = feed.keypad().takeKey();
     * }</pre>
     *
     * @throws IllegalArgumentException if an option about pins, scanning or a shift key was given
     */
    public KeyFeed<K> openFeed() {
        fed = true;
        Keypad<K> keypad = assemble();
        try {
            board.beforeClose(keypad::close);
        } catch (UnsupportedOperationException cannotTell) {
            // On such a board the keypad lasts until it is closed itself.
        } catch (RuntimeException e) {
            keypad.close();
            throw e;
        }
        return new KeyFeed<>(keypad, keyMap);
    }

    private Keypad<K> assemble() {
        given.check(this, kind());
        Set<K> keys = reportableKeys();
        Clock clock = board.clock();
        Set<?> repeating = allRepeat ? keys : devices == null ? Set.of() : KeyCodes.REPEATING;
        KeyTracker.Rules rules =
                new KeyTracker.Rules(holdNanos, repeating, repeatDelayNanos, repeatPeriodNanos, firstKeyOnly);
        Inlet<K> inlet = new Inlet<>(rules, chords, chordNanos, new Outlets<>(clock, passive, queueCapacity, onFault));
        // No event can wake a program's own loop, so a passive keypad tells it to come back soon.
        long longestPause = passive && !kind().isScanned() ? scanning.pollNanos : Clock.NEVER;
        Runner runner = new Runner(clock, source(inlet), inlet, longestPause);
        runner.start(kind().isScanned() ? "charpanel-keypad-scan" : "charpanel-keypad-input");
        return new Keypad<>(clock, keyMap.patterns(wiring.polarity), keys, runner, inlet);
    }

    @SuppressWarnings("unchecked") // Only forDevices sets the devices, and its keys are objects.
    private Source source(Inlet<K> inlet) {
        if (fed) {
            return inlet::advance;
        }
        return devices == null
                ? scanning.open(board, keyMap, wiring, inlet, passive)
                : new DeviceSource(board, devices, scanning.reversed, (Inlet<Object>) inlet);
    }

    private InputKind kind() {
        if (fed) {
            return InputKind.FEED;
        }
        if (devices != null) {
            return InputKind.INPUT_DEVICE;
        }
        if (wiring.knob) {
            return InputKind.KNOB;
        }
        return wiring.buttons.length > 0 ? InputKind.BUTTONS : InputKind.MATRIX;
    }

    boolean has(Need need) {
        InputKind kind = kind();
        return switch (need) {
            case LINES -> kind.isScanned();
            case MATRIX -> kind == InputKind.MATRIX;
            case KNOB -> kind == InputKind.KNOB;
            case DEVICES -> kind == InputKind.INPUT_DEVICE;
            case KNOB_OR_DEVICES -> wiring.knob || devices != null;
            case EXPANDER_OR_DEVICES -> wiring.expander != null || devices != null;
            // A knob's A and B are counted, so only its push switch is debounced.
            case DEBOUNCED_KEYS -> wiring.knob ? wiring.buttons.length > 2 : kind.isScanned();
            case KEYS_THAT_STAY_DOWN -> !wiring.knob || wiring.buttons.length > 2;
            case CHORDS -> !chords.isEmpty();
            case POLLING -> passive || kind.isScanned();
        };
    }

    private KeypadBuilder<K> needs(Need need, String option) {
        given.note(option, need);
        return this;
    }

    private KeypadBuilder<K> on(Expander.Chip chip, int bus, int address) {
        wiring.expander = new Expander(chip, bus, address);
        return needs(Need.LINES, chip.name().toLowerCase(Locale.ROOT));
    }

    private void checkKnob(String option, Need need) {
        if (!has(need) && !given.groupHas(need)) {
            throw new IllegalStateException(option + " is for a knob; start from Keypad.knob");
        }
    }

    /** Lists the keys that can be reported, and refuses a chord or shifted key that never could be. */
    private Set<K> reportableKeys() {
        KeyLookup.Shift<K> shift = scanning.shift;
        Set<K> keys = new LinkedHashSet<>(keyMap.keys());
        if (shift != null) {
            keys.remove(shift.key());
            for (K key : shift.keyMap().keys()) {
                K shiftKey = shift.key();
                K plain = keyMap.keyAt(shift.keyMap().rowOf(key), shift.keyMap().columnOf(key))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "Shifted key " + key + " lies on a gap of the key map; put it where a key is"));
                if (!plain.equals(shiftKey)) {
                    checkNameable("Shifted key " + key, List.of(shiftKey, plain));
                    keys.add(key);
                }
            }
        }
        for (Map.Entry<Set<K>, K> chord : chords.entrySet()) {
            Set<K> members = chord.getKey();
            K key = chord.getValue();
            checkNameable("Chord " + key, List.copyOf(members));
            if ((shift != null && members.contains(shift.key())) || !keys.add(key)) {
                throw new IllegalArgumentException(
                        "Chord " + key + " uses the shift key or a shifted key's name; give it keys of its own");
            }
        }
        return keys;
    }

    private void checkNameable(String what, List<K> keys) {
        if (kind().isScanned() && !wiring.canName(keys)) {
            throw new IllegalArgumentException(
                    "%s needs %s down together, which %s cannot tell from other keys; choose keys of one row or column"
                            .formatted(what, keys, wiring.scan));
        }
    }

    private static long nanos(String name, Duration time, Duration least, Duration most) {
        if (Objects.requireNonNull(time, name).compareTo(least) < 0 || time.compareTo(most) > 0) {
            throw new IllegalArgumentException("A %s of %s is out of range; give %d to %d ms"
                    .formatted(name, time, least.toMillis(), most.toMillis()));
        }
        return time.toNanos();
    }
}
