package io.github.charpanel.panel;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.KeyFeed;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.LcdHookup;
import io.github.charpanel.panel.hookup.OwnPart;
import io.github.charpanel.panel.hookup.Pins;
import io.github.charpanel.panel.hookup.RemoteHookup;
import io.github.charpanel.panel.remote.RemoteServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The board, the LCD and the inputs that a wiring file describes, open. Thread-safe.
 *
 * <pre>{@code
 * try (Panel panel = Panel.open(Path.of("panel.conf"))) {
 *     panel.lcd().show("You pressed " + panel.keypad().takeKey());
 * }
 * }</pre>
 *
 * <p>The board is found by its name, and its artifact must be on the class path. The system property {@code
 * charpanel.board} overrides the file's. The screen is healed twice a second, unless the file's {@code heal} says otherwise.
 */
public final class Panel implements AutoCloseable {
    private final Wiring wiring;
    private final Board board;
    private final Map<String, Pins> ownPins = new HashMap<>();
    private final Map<String, Pin> claimed = new HashMap<>();

    /** In the order of closing: the outputs come first, so that nothing can keep one on. */
    private final Queue<AutoCloseable> devices = new ConcurrentLinkedQueue<>();

    private @Nullable Lcd lcd;
    private @Nullable Keypad<Object> keypad;
    private volatile @Nullable RemoteServer server;
    private volatile boolean closing;
    private boolean boardClosesDevices;

    Panel(Wiring wiring, Board board) {
        this.wiring = wiring;
        this.board = board;
    }

    /**
     * Opens what a file describes. If that fails, nothing stays claimed and the outputs are at their safe levels.
     *
     * @param extras the program's own names in the file
     * @throws IllegalArgumentException if the file is wrong or empty, or its board's artifact is missing; no pin has moved
     * @throws java.io.UncheckedIOException if the file cannot be read
     * @throws DeviceException if the hardware fails; with {@code lcd-optional = yes}, an LCD that does not answer is
     *     reported as an outage instead, and started when it arrives
     */
    public static Panel open(Path file, Extra... extras) {
        return open(Wiring.read(file, extras));
    }

    /** Opens what a wiring describes, as {@link #open(Path, Extra...)} does. */
    public static Panel open(Wiring wiring) {
        return builder(wiring).open();
    }

    /** Begins a panel with settings that no wiring has, such as key repeat. */
    public static PanelBuilder builder(Wiring wiring) {
        return new PanelBuilder(wiring);
    }

    synchronized void connect(Hookup hookup, PanelBuilder settings) {
        closeDevicesAfterTheProgramsActions();
        for (Map.Entry<OwnPart, Pins> entry : hookup.parts().entrySet()) {
            OwnPart extra = entry.getKey();
            Pins pins = entry.getValue();
            ownPins.put(extra.name(), pins);
            if (pins.count() == 0) {
                claimed.put(extra.name(), new UnwiredPin());
            } else if (extra.kind() == OwnPart.Kind.OUTPUT) {
                claimed.put(extra.name(), keep(openOutput(extra, pins.get(0))));
            }
        }
        if (hookup.lcd().isPresent()) {
            LcdHookup wanted = hookup.lcd().get();
            lcd = keep(wanted.open(board, settings.configure(wanted.builder(board))));
        }
        RemoteHookup remote = hookup.remote().orElse(null);
        KeyFeed<Object> remoteKeys = openInputs(hookup, settings, remote != null && remote.takesKeys());
        if (remote != null) {
            String rom = Values.name(hookup.lcd().orElseThrow().rom());
            server = RemoteServer.open(remote.socket(), lcd(), rom, remoteKeys);
        }
    }

    private Pin openOutput(OwnPart output, int gpio) {
        Duration longestOn = output.longestOn();
        return longestOn == null
                ? board.safeOutput(output.name(), gpio, output.safeHigh())
                : board.safeOutput(output.name(), gpio, output.safeHigh(), longestOn);
    }

    /** Opens the inputs and joins them. Returns the feed for remote keys, if one is wanted and there is any input. */
    private @Nullable KeyFeed<Object> openInputs(Hookup hookup, PanelBuilder settings, boolean withFeed) {
        List<KeypadBuilder<?>> wired = hookup.inputs(board);
        if (wired.isEmpty()) {
            return null;
        }
        KeypadBuilder<Object> fed = withFeed ? Keypad.builder(board, RemoteServer.keyMap(hookup.keys())) : null;
        List<KeypadBuilder<?>> all = new ArrayList<>(wired);
        if (fed != null) {
            all.add(fed);
        }
        settings.configure(all);
        List<Keypad<?>> inputs = new ArrayList<>();
        for (KeypadBuilder<?> input : wired) {
            inputs.add(keep(input.open()));
        }
        KeyFeed<Object> feed = fed == null ? null : fed.openFeed();
        if (feed != null) {
            inputs.add(keep(feed.keypad()));
        }
        keypad = inputs.size() == 1 ? widen(inputs.get(0)) : keep(Keypad.join(inputs.toArray(new Keypad<?>[0])));
        return feed;
    }

    /** The latest action runs first, so one that the program adds can still write a goodbye on the LCD. */
    private void closeDevicesAfterTheProgramsActions() {
        try {
            // Not a lambda, which takes longer to start.
            board.beforeClose(new Runnable() {
                @Override
                public void run() {
                    Claims.close("The panel", server);
                    // On SIGTERM the devices stay, so that the program learns that the board has closed.
                    if (closing) {
                        closeDevices();
                    }
                }
            });
            boardClosesDevices = true;
        } catch (UnsupportedOperationException noActions) {
            boardClosesDevices = false;
        }
    }

    private <T extends AutoCloseable> T keep(T device) {
        devices.add(device);
        return device;
    }

    @SuppressWarnings("unchecked") // A keypad only gives keys, and each is an Object.
    private static Keypad<Object> widen(Keypad<?> only) {
        return (Keypad<Object>) only;
    }

    /** Returns the board. */
    public Board board() {
        return board;
    }

    /** Returns what was opened. */
    public Wiring wiring() {
        return wiring;
    }

    /**
     * Returns the LCD.
     *
     * @throws IllegalStateException if it was {@linkplain PanelBuilder#withoutLcd left out}
     */
    public synchronized Lcd lcd() {
        if (lcd == null) {
            throw new IllegalStateException("This panel was opened without its LCD");
        }
        return lcd;
    }

    /**
     * Returns all the inputs as one. A matrix's keys are {@link Character}s, and those of buttons and a knob {@link
     * io.github.charpanel.keypad.NavKey}s. An input device has both.
     *
     * @throws IllegalStateException if there is no input
     */
    public synchronized Keypad<Object> keypad() {
        if (keypad == null) {
            throw new IllegalStateException(
                    "This panel has no input: it was opened withoutKeypad, or " + KeypadHookup.MISSING);
        }
        return keypad;
    }

    /** Returns the pin of an output, a button or a toggle. A contact is claimed at the first call. The panel closes it. */
    public synchronized Pin pin(String name) {
        String plain = Values.plain(name);
        Pin pin = claimed.get(plain);
        if (pin == null) {
            int[] numbers = pinNumbers(name);
            if (numbers.length > 1) {
                throw Values.bad(name, "it has " + numbers.length + " pins; ask for their numbers");
            }
            pin = keep(board.input(plain, numbers[0], Pull.UP));
            claimed.put(plain, pin);
        }
        return pin;
    }

    /**
     * Returns an extra's pins as the board numbers them, so that contacts can be debounced as {@link KeypadBuilder#buttons}.
     * An optional extra that is left out has none.
     */
    public synchronized int[] pinNumbers(String name) {
        Pins pins = ownPins.get(Values.plain(name));
        if (pins == null) {
            throw Values.bad(name, "no pin of this name was declared; open the panel with an Extra for it");
        }
        return pins.toArray();
    }

    /** Returns the value of a declared extra. That of an optional extra that is left out is empty. */
    public String text(String name) {
        for (Extra extra : wiring.extras()) {
            if (extra.name().equals(Values.plain(name))) {
                return wiring.get(name).orElse("");
            }
        }
        throw Values.bad(name, "no text of this name was declared; open the panel with an Extra for it");
    }

    /**
     * Puts the outputs at their safe levels, runs the board's {@linkplain Board#beforeClose closing actions}, and closes
     * the LCD, the inputs and the board, each whatever became of the others. The text stays on the display. May be repeated.
     */
    @Override
    public void close() {
        closing = true;
        try {
            if (!boardClosesDevices) {
                closeDevices();
            }
            board.close();
        } finally {
            // The board may have closed by itself before.
            closeDevices();
        }
    }

    private void closeDevices() {
        for (AutoCloseable device = devices.poll(); device != null; device = devices.poll()) {
            Claims.close("The panel", device);
        }
        Claims.close("The panel", server);
    }
}
