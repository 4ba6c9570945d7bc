package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.examples.commands.ExampleCommand;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.panel.LivePanel;
import io.github.charpanel.examples.panel.Snapshot;
import io.github.charpanel.examples.panel.Tty;
import io.github.charpanel.examples.rig.Dialogue;
import io.github.charpanel.examples.rig.Hookup;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import io.github.charpanel.examples.simulation.KeyScript;
import io.github.charpanel.examples.simulation.Simulation;
import io.github.charpanel.keypad.KeypadClosedException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** One run of an example: it opens the board, runs the example until it ends or is stopped, and tidies up. */
final class Session {
    /** How long an example runs on the simulator if nothing says when to stop and nobody is watching. */
    private static final Duration GLANCE = Duration.ofSeconds(1);

    /** How long, in simulated time, an example may take over the keys that are still queued when a script ends. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Host host;
    private final ExampleCommand command;
    private final Options options;
    private final Needs needs;
    private final Hookup hookup;
    private final Stopper stopper = new Stopper();
    private final Dialogue streams;

    Session(Host host, ExampleCommand command) {
        this.host = host;
        this.command = command;
        options = command.options();
        needs = command.needs();
        hookup = Hookup.of(options, needs);
        streams = new StreamDialogue(host, options.keys != null, stopper::stop);
    }

    void run() {
        if (options.isSimulated()) {
            runSimulated();
            return;
        }
        if (options.keys != null || options.snapshot != null) {
            throw new IllegalArgumentException((options.keys != null ? "--keys" : "--snapshot")
                    + " works only on the simulator; leave it out, or add --board simulator");
        }
        try (Board board = host.realBoard().apply(options)) {
            runExample(board, streams, rig -> {});
        }
    }

    private void runSimulated() {
        Optional<Tty> terminal = options.keys == null ? host.terminal().get() : Optional.empty();
        Simulation simulation;
        if (terminal.isPresent()) {
            try (Tty tty = terminal.get()) {
                simulation = new Simulation(hookup, Clock.system());
                runLive(simulation, tty);
            }
        } else {
            boolean realTime = options.keys == null && options.seconds != null;
            simulation = new Simulation(hookup, realTime ? Clock.system() : ManualClock.create());
            runUnwatched(simulation, realTime);
        }
        if (options.snapshot != null) {
            Snapshot.save(simulation.lcd().orElseThrow(), options.snapshot);
        }
        closeOrFail(simulation.board());
    }

    private void runLive(Simulation simulation, Tty tty) {
        try (LivePanel panel = new LivePanel(tty, host.out(), streams, simulation, stopper::stop)) {
            runExample(simulation.board(), panel, rig -> panel.start());
        }
    }

    private void runUnwatched(Simulation simulation, boolean realTime) {
        KeyScript script = new KeyScript(Objects.requireNonNullElse(options.keys, ""), simulation);
        runExample(simulation.board(), streams, rig -> {
            if (!realTime) {
                // The clock runs this when the example first waits, so no key comes before it is listening.
                ManualClock clock = simulation.board().manualClock();
                clock.schedule(Duration.ZERO, () -> play(script, rig, clock));
            }
        });
        // All that the doctor prints is a wiring file, so there the screen is a comment.
        String margin = needs.isBareBoard() ? "# |" : "|";
        simulation.lcd().ifPresent(lcd -> lcd.rows().forEach(row -> streams.say(margin + row + "|")));
    }

    private void play(KeyScript script, Rig rig, ManualClock clock) {
        Duration length = script.play();
        if (options.seconds == null && !needs.isBareBoard()) {
            clock.schedule(
                    length.isZero() ? GLANCE : length,
                    () -> clock.schedule(rig.endKeys() ? PATIENCE : Duration.ZERO, stopper::stop));
        }
    }

    private void runExample(Board board, Dialogue dialogue, Consumer<Rig> onceOpen) {
        try (Rig rig = new Rig(board, hookup, dialogue)) {
            rig.open(needs);
            onceOpen.accept(rig);
            Worker timer = startTimer(board.clock());
            try {
                command.run(rig);
            } finally {
                stopper.exampleEnded();
                timer.close();
            }
        } catch (InterruptedException | KeypadClosedException stopped) {
            // This is how an example is ended.
        }
    }

    private Worker startTimer(Clock clock) {
        long end = options.seconds == null ? Clock.NEVER : clock.after(options.seconds);
        return clock.start("charpanel-seconds", now -> {
            if (now < end) {
                return end;
            }
            stopper.stop();
            return Clock.NEVER;
        });
    }

    private static void closeOrFail(SimulatedBoard board) {
        try {
            board.close();
        } catch (AssertionError faults) {
            throw new DeviceException(
                    "the simulator saw what real parts would not forgive, first "
                            + board.faults().get(0) + "\n--verbose lists all faults.",
                    faults);
        }
    }
}
