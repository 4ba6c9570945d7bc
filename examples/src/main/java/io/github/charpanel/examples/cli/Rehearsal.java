package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.Request;
import io.github.charpanel.examples.commands.Rig;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A session's board when that is the simulator: drawn live if there is a terminal, or else played from a script. */
final class Rehearsal implements WiredBoardProvider {
    /** How long an example runs if nothing says when to stop and nobody is watching. */
    private static final Duration GLANCE = Duration.ofSeconds(1);

    /** How long, in simulated time, an example may take over the keys that are still queued when a script ends. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Session session;
    private final Request request;
    private final Dialogue dialogue;
    private final boolean isDoctor;
    private @Nullable Simulation simulation;
    private @Nullable KeyScript script;
    private @Nullable Tty tty;
    private @Nullable LivePanel live;

    Rehearsal(Session session) {
        this.session = session;
        request = session.request;
        dialogue = session.dialogue;
        isDoctor = session.example == Example.DOCTOR;
    }

    void run() {
        AssertionError faults = null;
        try {
            session.runOn(this, this::begin);
        } catch (AssertionError onClosing) {
            faults = onClosing;
        } finally {
            giveTerminalBack();
        }
        Simulation ended = simulation();
        if (tty == null) {
            // All that the doctor prints is a wiring file, so there the screen is a comment.
            for (String row : ended.lcd().orElseThrow().rows()) {
                dialogue.accept((isDoctor ? "# |" : "|") + row + "|");
            }
        }
        request.get("snapshot").ifPresent(file -> ended.saveSnapshot(Path.of(file)));
        if (faults != null) {
            throw new DeviceException(
                    "the simulator saw what real parts would not forgive, first "
                            + ended.board().faults().get(0) + "\n--verbose lists all faults.",
                    faults);
        }
    }

    @Override
    public String name() {
        return request.board();
    }

    @Override
    public Board open(Hookup used) {
        Hookup hookup = session.example.simulated(used, session.wiring);
        Optional<String> keys = request.get("keys");
        tty = keys.isPresent() ? null : session.host.terminal().orElse(null);
        boolean realTime = tty != null || (keys.isEmpty() && request.has("seconds"));
        simulation = Simulation.ofExample(hookup, realTime ? Clock.system() : ManualClock.create());
        script = realTime ? null : KeyScript.ofExample(keys.orElse(""), simulation);
        return simulation.board();
    }

    Simulation simulation() {
        return Objects.requireNonNull(simulation);
    }

    private void begin(Rig rig) {
        Simulation open = simulation();
        KeyScript moves = script;
        if (tty != null) {
            live = new LivePanel(tty, session.host.out(), open, dialogue.stopper()::stop);
            session.example.explain(live);
            dialogue.readFrom(live);
            live.start();
        } else if (moves != null) {
            // The clock runs this when the example first waits, so no key comes before it is listening.
            ManualClock clock = open.board().manualClock();
            clock.schedule(Duration.ZERO, () -> endAfter(moves.play(), rig, clock));
        }
    }

    private void endAfter(Duration length, Rig rig, ManualClock clock) {
        if (!request.has("seconds") && !isDoctor) {
            clock.schedule(
                    length.isZero() ? GLANCE : length,
                    () -> clock.schedule(rig.endKeys() ? PATIENCE : Duration.ZERO, dialogue.stopper()::stop));
        }
    }

    private void giveTerminalBack() {
        try {
            if (live != null) {
                live.close();
            }
        } finally {
            if (tty != null) {
                tty.close();
            }
        }
    }
}
