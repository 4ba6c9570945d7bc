package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.board.terminal.providers.SimulatorRun;
import io.github.charpanel.examples.commands.Context;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.RunOptions;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.examples.doctor.Doctor;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A session's board when that is the simulator: drawn live if there is a terminal, or else played from a script. */
final class SimulatedSession implements WiredBoardProvider {
    /** How long an example runs if nothing says when to stop and nobody is watching. */
    private static final Duration UNWATCHED = Duration.ofSeconds(1);

    /** How long, in simulated time, an example may take over the keys that are still queued when a script ends. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Session session;
    private final RunOptions request;
    private final Dialogue dialogue;
    private final boolean isDoctor;
    private @Nullable SimulatorRun run;
    private @Nullable KeyScript script;
    private @Nullable Tty tty;
    private boolean failed;

    SimulatedSession(Session session) {
        this.session = session;
        request = session.request;
        dialogue = session.dialogue;
        isDoctor = session.example == Example.DOCTOR;
    }

    void run() {
        try (Tty terminal = request.has("keys") ? null : session.host.terminal().orElse(null)) {
            tty = terminal;
            try {
                session.runOn(this, this::begin);
            } catch (RuntimeException failure) {
                failed = true;
                throw failure;
            } finally {
                if (run != null) {
                    run.end();
                }
            }
        } catch (AssertionError faults) {
            throw new DeviceException(
                    "the simulator saw what real parts would not forgive, first "
                            + simulation().board().faults().get(0) + "\n--verbose lists all faults.",
                    faults);
        }
    }

    @Override
    public String name() {
        return request.board();
    }

    @Override
    public Board open(Hookup used) {
        // The doctor's panel opens no device, but the doctor must have some to find.
        Hookup hookup = isDoctor ? Doctor.hookup(session.wiring, null) : used;
        Optional<String> keys = request.get("keys");
        boolean realTime = tty != null
                || (keys.isEmpty() && (request.has("seconds") || hookup.remote().isPresent()));
        run = new SimulatorRun(Simulation.exact(hookup, realTime ? Clock.system() : ManualClock.create()));
        script = realTime ? null : new KeyScript(keys.orElse(""), simulation(), "`keys`", "this example");
        return simulation().board();
    }

    Simulation simulation() {
        return Objects.requireNonNull(run).simulation();
    }

    private void begin(Context context) {
        SimulatorRun open = Objects.requireNonNull(run);
        request.get("snapshot").ifPresent(open::snapshotAtEnd);
        if (tty != null) {
            LivePanel live = open.draw(tty, session.host.out(), dialogue.stopper()::stop);
            session.example.explainKeys(live::legend);
            dialogue.readFrom(live);
            live.start();
            return;
        }
        // All that the doctor prints is a wiring file, so there the screen is a comment.
        open.printAtEnd(this::lastScreen, row -> dialogue.accept(isDoctor ? "# " + row : row));
        KeyScript moves = script;
        if (moves != null) {
            // The clock runs this when the example first waits, so no key comes before it is listening.
            ManualClock clock = simulation().board().manualClock();
            clock.schedule(Duration.ZERO, () -> endAfter(moves.play(), context, clock));
        }
    }

    /** After an error, such as a settings file that was refused, a blank screen would only hide the message. */
    private List<String> lastScreen(SimulatedLcd lcd) {
        return failed && String.join("", lcd.rows()).isBlank() ? List.of() : lcd.rows();
    }

    private void endAfter(Duration length, Context context, ManualClock clock) {
        if (!request.has("seconds") && !isDoctor) {
            clock.schedule(
                    length.isZero() ? UNWATCHED : length,
                    () -> clock.schedule(context.endKeys() ? PATIENCE : Duration.ZERO, dialogue.stopper()::stop));
        }
    }
}
