package io.github.charpanel.examples.rig;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Lcd;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The open devices of one run. An example neither opens nor closes them. */
public final class Rig implements AutoCloseable {
    private final Board board;
    private final Hookup hookup;
    private final Dialogue dialogue;
    private final Map<String, Output> outputs = new LinkedHashMap<>();
    private final List<Keypad<?>> keypads = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private @Nullable Lcd lcd;
    private @Nullable Keypad<Character> keypad;

    /** Opens nothing yet. */
    public Rig(Board board, Hookup hookup, Dialogue dialogue) {
        this.board = board;
        this.hookup = hookup;
        this.dialogue = dialogue;
    }

    /** Opens what the example needs. The outputs come first, so that they are off even if the rest fails. */
    public void open(Needs needs) {
        hookup.parts().forEach((part, pins) -> {
            if (part.kind() == Part.Kind.OUTPUT) {
                openOutput(part.name(), pins);
            }
        });
        if (needs.isBareBoard()) {
            return;
        }
        if (hookup.lcd().isPresent()) {
            lcd = hookup.lcd().get().open(board, dialogue::warn);
            closers.push(lcd::close);
        }
        if (hookup.keypad().isPresent()) {
            KeypadBuilder<Character> builder = hookup.keypad().get().builder(board);
            needs.keypadSettings.accept(builder);
            keypad = open(builder);
        }
    }

    private void openOutput(String name, Pins pins) {
        Output output = new Output(board, name, pins);
        outputs.put(name, output);
        // On Ctrl-C and SIGTERM a real board closes by itself, perhaps before the example has noticed.
        board.beforeClose(output::close);
        closers.push(output::close);
    }

    private <K> Keypad<K> open(KeypadBuilder<K> builder) {
        Keypad<K> opened = builder.onFault(fault -> dialogue.warn(String.valueOf(fault.getMessage())))
                .open();
        keypads.add(opened);
        closers.push(opened::close);
        return opened;
    }

    /** Returns the board. */
    public Board board() {
        return board;
    }

    /** Returns the board's clock. */
    public Clock clock() {
        return board.clock();
    }

    /** Returns where everything is wired. */
    public Hookup hookup() {
        return hookup;
    }

    /** Returns the way to the user. */
    public Dialogue dialogue() {
        return dialogue;
    }

    /** Prints a result line. */
    public void report(String line) {
        dialogue.say(line);
    }

    /** Returns the LCD. */
    public Lcd lcd() {
        return Objects.requireNonNull(lcd, "The example did not ask for an LCD");
    }

    /** Returns the LCD of an example that can do without. */
    public Optional<Lcd> lcdIfWired() {
        return Optional.ofNullable(lcd);
    }

    /** Returns the matrix keypad. */
    public Keypad<Character> keypad() {
        return Objects.requireNonNull(keypad, "The example did not ask for a keypad");
    }

    /** Returns the output with this name. */
    public Output output(String name) {
        return Objects.requireNonNull(outputs.get(name), "The example did not ask for this output");
    }

    /** Opens the contacts of these buttons, switches and banks, in this order, as the keys of a map. */
    public <K> Keypad<K> contacts(KeyMap<K> keys, String... parts) {
        int[] pins = Arrays.stream(parts)
                .flatMapToInt(name -> Arrays.stream(hookup.pinsOf(name).toArray()))
                .toArray();
        return open(Keypad.builder(board, keys).buttons(pins));
    }

    /**
     * Closes the keypads, and returns whether there are any. An example still gets every queued key, and then ends on a
     * {@link io.github.charpanel.keypad.KeypadClosedException}.
     */
    public boolean endKeys() {
        keypads.forEach(Keypad::close);
        return !keypads.isEmpty();
    }

    /** Closes everything, even if something fails to close. The text stays on the LCD. */
    @Override
    public void close() {
        while (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } catch (DeviceException fault) {
                if (!fault.isBoardClosed()) {
                    dialogue.warn(String.valueOf(fault.getMessage()));
                }
            }
        }
    }
}
