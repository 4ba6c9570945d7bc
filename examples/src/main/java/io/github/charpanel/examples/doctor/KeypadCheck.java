package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.keypad.WiringDiscovery;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.LayoutKind;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.LcdConnection;
import io.github.charpanel.panel.hookup.Pins;
import io.github.charpanel.panel.hookup.Plan;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Has the user press a few keys, to learn which of the keypad's pins are its rows and columns. */
final class KeypadCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Board board;
    private final Wiring options;
    private final Optional<KeypadHookup> given;
    private final Conversation talk;

    KeypadCheck(Board board, Wiring options, Optional<KeypadHookup> given, Conversation talk) {
        this.board = board;
        this.options = options;
        this.given = given;
        this.talk = talk;
    }

    /** Checks the unordered pins, and wires the simulated keypad to them. */
    static Wiring prepare(Wiring given, Optional<String> unordered) {
        boolean simulated = Doctor.isSimulated(given);
        Wiring wiring = simulated || given.get("rows").isPresent() ? given : given.without("columns");
        Optional<Pins> pins = unordered.map(text -> read(text, given, null, null));
        if (pins.isPresent()
                && simulated
                && given.get("rows").isEmpty()
                && given.get("columns").isEmpty()) {
            // The lowest pins become the rows, so that the order in which they were given tells nothing.
            List<String> names = sorted(pins.get()).names();
            KeyMap<Character> keys = layoutFor(pins.get(), given).keyMap();
            wiring = wiring.with("rows", String.join(",", names.subList(0, keys.rows())))
                    .with("columns", String.join(",", names.subList(keys.rows(), keys.rows() + keys.columns())));
        }
        return wiring;
    }

    /** Returns the layout that was given, or the usual one for so many pins. */
    private static LayoutKind layoutFor(Pins pins, Wiring options) {
        return Values.choice(
                LayoutKind.values(), options.get("layout").orElse(pins.count() < 8 ? "phone" : "membrane"));
    }

    /** Returns the pins, unless they are too few, or one is given twice or belongs to the LCD or its bus. */
    private static Pins read(String text, Wiring options, @Nullable LcdConnection lcd, @Nullable Board board) {
        if (options.get("keypad-expander").isPresent()) {
            throw new Mistake(
                    "`keypad-pins` are the board's own; for `keypad-expander`, give `rows` and `columns`",
                    "keypad-pins",
                    "keypad-expander");
        }
        Plan plan = new Plan(options.toMap(), Doctor.isSimulated(options), board);
        Pins pins = plan.reserve("keypad-pins", PinNames.list(text));
        plan.checkBusPins(lcd, List.of("keypad-pins"));
        LayoutKind layout = layoutFor(pins, options);
        int needed = layout.keyMap().rows() + layout.keyMap().columns();
        if (pins.count() < needed) {
            throw new IllegalArgumentException("a keypad with the %s layout has %d pins, not %d (%s); give them all"
                    .formatted(Values.name(layout), needed, pins.count(), pins));
        }
        return pins;
    }

    /** Returns what was found. If nobody is there to press keys, that is the wiring of the options. */
    Optional<KeypadHookup> run(Optional<String> unordered, @Nullable LcdConnection lcd) throws InterruptedException {
        if (options.get("keypad-expander").isPresent()) {
            talk.tell("The keys on the expander were not checked; the keys example prints what they give.");
            return given;
        }
        Optional<Pins> pins = unordered
                .map(text -> read(text, options, lcd, board))
                .or(() -> given.map(keypad -> sorted(keypad.rows(), keypad.columns())));
        if (pins.isEmpty() && talk.canAsk()) {
            pins = talk.ask(
                    "Which GPIOs is the keypad on, in any order? [none]", text -> read(text, options, lcd, board));
        }
        if (pins.isEmpty()) {
            talk.tell("No keypad was looked for; --keypad-pins gives its pins, in any order.");
            return Optional.empty();
        }
        boolean simulated = Doctor.isSimulated(options);
        if (!talk.canAsk() && !(simulated ? talk.isScripted() : unordered.isPresent())) {
            talk.tell("The keypad was not checked; that needs " + (simulated ? "--keys" : "--keypad-pins")
                    + " or a terminal.");
            return given;
        }
        return discover(pins.get(), layoutFor(pins.get(), options));
    }

    private static Pins sorted(Pins... groups) {
        Map<Integer, String> names = new TreeMap<>();
        for (Pins pins : groups) {
            for (int i = 0; i < pins.count(); i++) {
                names.put(pins.get(i), pins.names().get(i));
            }
        }
        return new Pins(List.copyOf(names.keySet()), List.copyOf(names.values()));
    }

    /** Returns some of the pins, spelled as they were given. */
    private static Pins among(Pins all, int[] some) {
        List<Integer> numbers = Pins.of(some).numbers();
        return new Pins(
                numbers,
                numbers.stream()
                        .map(pin -> all.names().get(all.numbers().indexOf(pin)))
                        .toList());
    }

    private Optional<KeypadHookup> discover(Pins pins, LayoutKind layout) throws InterruptedException {
        KeyMap<Character> keys = layout.keyMap();
        Polarity polarity =
                options.get("active-high").orElse("no").equals("yes") ? Polarity.ACTIVE_HIGH : Polarity.ACTIVE_LOW;
        talk.tell("Keypad on " + pins + ", with the " + Values.name(layout) + " layout (--layout chooses another).");
        try (WiringDiscovery<Character> discovery = WiringDiscovery.open(board, keys, polarity, pins.toArray())) {
            while (!discovery.isComplete()) {
                char key = discovery.wantedKey();
                talk.tell("Press " + key + " on the keypad.");
                if (!goOnAfter(discovery.awaitKey(PATIENCE), key)) {
                    return Optional.empty();
                }
            }
            Pins rows = among(pins, discovery.rows());
            Pins columns = among(pins, discovery.columns());
            talk.tell("The rows are on " + rows + " and the columns on " + columns + ".");
            return Optional.of(new KeypadHookup(
                    layout,
                    rows,
                    columns,
                    Values.choice(Scan.values(), options.get("scan").orElse("row-drive")),
                    polarity,
                    null));
        }
    }

    private boolean goOnAfter(WiringDiscovery.Result result, char key) throws InterruptedException {
        switch (result) {
            case ACCEPTED -> {}
            case WRONG_KEY -> talk.tell("That cannot have been " + key + ".");
            case STARTED_OVER -> talk.tell("That does not fit either, so an earlier key was wrong. Starting again.");
            case TIMED_OUT -> {
                talk.tell("No key came in " + PATIENCE.toSeconds()
                        + " s. Check the wires, and that these are GPIO numbers,\nnot places on the header.");
                return talk.canAsk() && talk.confirm("Keep waiting?", true);
            }
        }
        return true;
    }
}
