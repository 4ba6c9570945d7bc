package io.github.charpanel.board.terminal;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Readout;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.PanelBuilder;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Panel} for a test: on the simulator and its {@link ManualClock}, wired as a wiring says, whatever board that
 * names. It needs no particular test framework.
 *
 * <pre>{@code
 * try (TestPanel test = TestPanel.open(Path.of("panel.conf"))) {
 *     test.type("12*0345#");
 *     assertEquals(Optional.of("0345"), askForCode(test.panel()));
 *     assertEquals(List.of("Please Enter:   ", "0345            "), test.rows());
 * }
 * }</pre>
 *
 * <p>Time passes only while something waits on the panel's clock. So either queue the keys and then call the code under
 * test, as above, or {@link #start} a program that goes on running, such as a menu, and {@link #play} keys to it. A wait that no queued key will end throws an {@link AssertionError} instead of hanging; see
 * {@link #patience}. So does a loop that polls and never waits, and {@link #close()} if the simulator saw a {@link Fault}.
 */
public final class TestPanel implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Simulation simulation;
    private final Panel panel;
    private @Nullable StartedProgram started;

    private TestPanel(Simulation simulation, Panel panel) {
        this.simulation = simulation;
        this.panel = panel;
    }

    /** Opens what a file describes, as {@link Panel#open(Path, Extra...)} does. */
    public static TestPanel open(Path file, Extra... extras) {
        return open(Wiring.read(file, extras));
    }

    /** Opens what a wiring describes. */
    public static TestPanel open(Wiring wiring) {
        return open(Panel.builder(wiring));
    }

    /** Opens a panel with the program's own settings. */
    public static TestPanel open(PanelBuilder builder) {
        Provider provider = new Provider("");
        Panel panel = builder.open(provider);
        return new TestPanel(provider.simulation(), panel);
    }

    /**
     * Runs a program that opens its own {@link Panel} on this thread, such as an unchanged {@code main}. The {@linkplain
     * #type script} begins once that is open. When the program returns, its board is closed if it is not yet.
     *
     * @return the last screen, as {@link #rows()} gives it; no rows if the panel has no LCD
     * @throws AssertionError if the program opens no panel or a second one, waits for a key that will not come, or causes
     *     a fault
     * @throws Exception whatever the program throws
     */
    @SuppressWarnings("try") // The resource is there to be closed.
    public static List<String> run(String script, Program program) throws Exception {
        Provider provider = new Provider(Objects.requireNonNull(script, "script"));
        WiredBoardProvider outer = WiredBoardProvider.STAND_IN.get();
        WiredBoardProvider.STAND_IN.set(provider);
        try (Provider closing = provider) {
            program.run();
        } finally {
            WiredBoardProvider.STAND_IN.set(outer);
        }
        return provider.simulation().lcd().map(Readout::rows).orElse(List.of());
    }

    /** Returns the panel, to hand to the code under test. */
    public Panel panel() {
        return panel;
    }

    /**
     * Queues keys, after any that are queued already. They move while the code under test waits for them. A script has
     * up to 200,000 characters, and spaces between its steps are ignored.
     *
     * <ul>
     *   <li>{@code 7} taps that key of the matrix or of an input device for 60 ms, bouncing, and waits 60 ms. A comma waits 1.5 s.
     *   <li>{@code {up}}, {@code {down}}, {@code {left}}, {@code {right}} and {@code {select}} tap a button. An input device also has {@code {backspace}} and {@code {escape}}.
     *   <li>{@code {turn 3}} turns the knob slowly clockwise, {@code {turn -1}} turns it back, and {@code {push}} taps it.
     *   <li>{@code {NAME}} taps or flips an {@link Extra}, and {@code {NAME 4f}} sets a bank of switches.
     *   <li>{@code {down 7}} holds a key or a button, and {@code {up 7}} lets it go.
     * </ul>
     *
     * @return the time until every key is over
     * @throws IllegalArgumentException if a step is wrong; none is then queued
     */
    public Duration type(String script) {
        return KeyScript.parse(script, simulation).play();
    }

    /** Like {@link #type}, and then {@linkplain #advance lets time pass} until every key is over. */
    public void play(String script) {
        advance(type(script));
    }

    /**
     * Starts a program that goes on running, such as a menu, and returns when it first waits on the board's clock.
     *
     * <pre>{@code
     * test.start(() -> Oven.run(test.panel()));
     * test.play("#8#");
     * assertEquals(">Light      Done", test.rows().get(0));
     * }</pre>
     *
     * <p>The program has a thread of its own, but runs only while the test waits for it: within this method, {@link #play},
     * {@link #advance} and {@link #close}. So it must wait on nothing but the board's clock. If it throws, that call throws
     * an {@link AssertionError}. Closing interrupts it.
     *
     * @throws IllegalStateException if an earlier program is still running
     */
    public void start(Program program) {
        Objects.requireNonNull(program, "program");
        if (started != null && !started.hasEnded()) {
            throw new IllegalStateException("A program is running already, and a TestPanel runs one at a time");
        }
        started = new StartedProgram(board().manualClock(), program);
        advance(Duration.ZERO);
    }

    /** Lets simulated time pass. Keys are scanned, listeners are called, and a {@linkplain #start started} program runs. */
    public void advance(Duration time) {
        board().advance(time);
    }

    /**
     * Returns the rows at full width, as a person reads them: a letter or sign that the LCD driver drew is that character,
     * and a Latin letter that stands in for a Cyrillic one reads as that. A glyph of the program's own is its slot, {@code ₀} to
     * {@code ₇}.
     *
     * @throws IllegalStateException if the panel has no LCD
     */
    public List<String> rows() {
        return Readout.rows(glass());
    }

    /**
     * Returns the simulated LCD: for its cursor, backlight and dots, to draw it as SVG, or to cut its power.
     *
     * @throws IllegalStateException if the panel has none
     */
    public SimulatedLcd glass() {
        return simulation.lcd().orElseThrow(() -> new IllegalStateException("This panel was opened without its LCD"));
    }

    /** Returns the simulated pin of one of the program's {@link Extra}s, such as an output to watch. */
    public SimulatedPin pin(String name) {
        int[] pins = panel.pinNumbers(name);
        if (pins.length != 1) {
            throw new IllegalArgumentException(name + " has " + pins.length + " pins; ask the board for one of them");
        }
        return board().pin(pins[0]);
    }

    /** Returns the simulated board: to break things, or to look at the faults. */
    public SimulatedBoard board() {
        return simulation.board();
    }

    /**
     * Sets how long, in simulated time, the program may go on waiting after the last key while only healing, scanning and
     * its own timers run. The default is ten minutes. One wait that has a time limit may be longer; see {@link
     * ManualClock#onIdle}.
     */
    public void patience(Duration time) {
        failWhenIdle(simulation, time);
    }

    private static void failWhenIdle(Simulation simulation, Duration patience) {
        simulation.board().manualClock().onIdle(patience, () -> {
            throw new AssertionError("The program is waiting, but no key is left to come. Queue more keys or, if it"
                    + " would have ended by itself, raise TestPanel.patience."
                    + simulation
                            .lcd()
                            .map(lcd -> " The display shows:\n|" + String.join("|\n|", Readout.rows(lcd)) + "|")
                            .orElse(""));
        });
    }

    /**
     * Ends a started program, and closes the panel. The display and the pins can still be looked at. May be repeated.
     *
     * @throws AssertionError the first time, listing the simulator's faults, if there are any
     */
    @Override
    public void close() {
        StartedProgram program = started;
        started = null;
        if (program == null) {
            panel.close();
        } else {
            program.stop(panel::close);
        }
    }

    /** The code under test. */
    @FunctionalInterface
    public interface Program {
        /** Runs it to its end. */
        void run() throws Exception;
    }

    /** Makes one simulation, and keeps it. */
    private static final class Provider implements WiredBoardProvider, AutoCloseable {
        private final String script;
        private @Nullable Simulation simulation;

        Provider(String script) {
            this.script = script;
        }

        @Override
        public String name() {
            return "simulator";
        }

        @Override
        public Board open(Hookup hookup) {
            if (simulation != null) {
                throw new AssertionError("The program opened a second panel, but one script can serve only one");
            }
            simulation = Simulation.withSparePins(hookup, ManualClock.create());
            failWhenIdle(simulation, PATIENCE);
            return simulation.board();
        }

        @Override
        public void opened(Map<String, String> values) {
            KeyScript.parse(script, simulation()).play();
        }

        Simulation simulation() {
            if (simulation == null) {
                throw new AssertionError("The program opened no Panel on the test's thread");
            }
            return simulation;
        }

        @Override
        public void close() {
            if (simulation != null) {
                simulation.board().close();
            }
        }
    }
}
