package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Board;
import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.rig.KeypadHookup;
import io.github.charpanel.examples.rig.PinPlan;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.WiringDiscovery;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has the user press a few keys, to learn which of the keypad's pins are its rows and columns. */
public final class KeypadCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Board board;
    private final Options options;
    private final Conversation talk;

    KeypadCheck(Board board, Options options, Conversation talk) {
        this.board = board;
        this.options = options;
        this.talk = talk;
    }

    /** Returns the layout that was given, or the usual one for so many pins. */
    public static Layout layoutFor(Pins pins, Options options) {
        return Objects.requireNonNullElse(options.keypad.layout, pins.count() < 8 ? Layout.PHONE : Layout.MEMBRANE);
    }

    /** Returns the pins, unless they are too few, or one is given twice or belongs to the LCD. */
    public static Pins checkPins(Pins pins, Options options) {
        new PinPlan(options.lcd).reserve("--keypad-pins", pins);
        Layout layout = layoutFor(pins, options);
        int needed = layout.keyMap().rows() + layout.keyMap().columns();
        if (pins.count() < needed) {
            throw new IllegalArgumentException("a keypad with the %s layout has %d pins, not %d (%s); give them all"
                    .formatted(Values.name(layout), needed, pins.count(), pins));
        }
        return pins;
    }

    /** Returns what was found. If nobody is there to press keys, that is the wiring of the options. */
    Optional<KeypadHookup> run(@Nullable Pins unordered, Optional<KeypadHookup> given) throws InterruptedException {
        Optional<Pins> pins = Optional.ofNullable(unordered).or(() -> given.map(KeypadCheck::sortedPins));
        if (pins.isEmpty() && talk.canAsk()) {
            pins = talk.ask(
                    "Which GPIOs is the keypad on, in any order? [none]", text -> checkPins(Pins.parse(text), options));
        }
        if (pins.isEmpty()) {
            talk.tell("No keypad was looked for; --keypad-pins gives its pins, in any order.");
            return Optional.empty();
        }
        boolean keysMayCome = talk.canAsk() || (options.isSimulated() ? options.keys != null : unordered != null);
        if (!keysMayCome) {
            talk.tell("The keypad was not checked; that needs " + (options.isSimulated() ? "--keys" : "--keypad-pins")
                    + " or a terminal.");
            return given;
        }
        return discover(pins.get(), layoutFor(pins.get(), options));
    }

    private static Pins sortedPins(KeypadHookup keypad) {
        return new Pins(Stream.concat(keypad.rows().numbers().stream(), keypad.columns().numbers().stream())
                .sorted()
                .toList());
    }

    private Optional<KeypadHookup> discover(Pins pins, Layout layout) throws InterruptedException {
        KeyMap<Character> keys = layout.keyMap();
        Polarity polarity = options.keypad.polarity();
        talk.tell("Keypad on " + pins + ", with the " + Values.name(layout) + " layout (--layout chooses another).");
        try (WiringDiscovery<Character> discovery = WiringDiscovery.open(board, keys, polarity, pins.toArray())) {
            while (!discovery.isComplete()) {
                char key = discovery.wantedKey();
                talk.tell("Press " + key + " on the keypad.");
                if (!goOnAfter(discovery.awaitKey(PATIENCE), key)) {
                    return Optional.empty();
                }
            }
            Pins rows = Pins.of(discovery.rows());
            Pins columns = Pins.of(discovery.columns());
            talk.tell("The rows are on " + rows + " and the columns on " + columns + ".");
            return Optional.of(new KeypadHookup(layout, rows, columns, options.keypad.scan, polarity));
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
