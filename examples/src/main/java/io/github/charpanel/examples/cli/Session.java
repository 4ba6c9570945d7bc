package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.examples.commands.Context;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.RunOptions;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.examples.console.Host;
import io.github.charpanel.examples.console.Stopper;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.PanelBuilder;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.hookup.KeypadHookup;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of an example: it opens the panel, runs the example until it ends or is stopped, and tidies up. */
final class Session implements BoardProvider {
    final Host host;
    final Dialogue dialogue;
    final Example example;
    final RunOptions request;
    final Wiring wiring;

    Session(Host host, Dialogue dialogue, Example example, RunOptions request) {
        this.host = host;
        this.dialogue = dialogue;
        this.example = example;
        this.request = request;
        Wiring own = example.wiring(request);
        // Unlike a program's own panel, an example heals only on request.
        wiring = own.get("heal").isPresent() || request.flag("lcd-optional") ? own : own.with("heal", "0");
    }

    void run() {
        if (example.needsMatrix() && hasAny("buttons", "knob", "input-device") && !hasAny("rows", "columns")) {
            throw new Mistake(
                    example
                            + " needs a matrix keypad, and no other input will do; give `rows = N,...` and `columns = N,...`",
                    "buttons",
                    "knob");
        }
        if (request.isSimulated()) {
            new SimulatedSession(this).run();
        } else {
            runOn(this, null);
        }
    }

    @Override
    public String name() {
        return request.board();
    }

    /** Opens the real board. The panel has by now found the wiring's own mistakes. */
    @Override
    public Board open() {
        if (example.usesKeys() && example != Example.DOCTOR && !hasAny("rows", "buttons", "knob", "input-device")) {
            throw new Mistake(KeypadHookup.MISSING);
        }
        if (hasAny("keys", "snapshot")) {
            throw new Mistake(
                    (request.has("keys") ? "`keys`" : "`snapshot`")
                            + " works only on the simulator; leave it out, or give `board = simulator`",
                    "keys",
                    "snapshot");
        }
        return host.realBoard(request.board(), request.flag("verbose"));
    }

    private boolean hasAny(String... options) {
        for (String option : options) {
            if (request.has(option)) {
                return true;
            }
        }
        return false;
    }

    void runOn(BoardProvider board, @Nullable Consumer<Context> onceOpen) {
        PanelBuilder builder = Panel.builder(wiring).onFault(dialogue::warn);
        if (!example.usesLcd(request)) {
            builder.withoutLcd();
        }
        if (!example.usesKeys()) {
            builder.withoutKeypad();
        }
        example.configure(builder);
        try (Panel panel = builder.open(board)) {
            Context context = new Context(panel, request, dialogue);
            if (onceOpen != null) {
                onceOpen.accept(context);
            }
            Worker timer = request.has("seconds") ? startTimer(panel.board().clock()) : null;
            try {
                example.run(context);
            } finally {
                dialogue.stopper().exampleEnded();
                if (timer != null) {
                    timer.close();
                }
            }
        } catch (InterruptedException | KeypadClosedException stopped) {
            // This is how an example is ended.
        }
    }

    private Worker startTimer(Clock clock) {
        long end = clock.after(request.seconds());
        Stopper stopper = dialogue.stopper();
        return clock.start("charpanel-seconds", now -> {
            if (now < end) {
                return end;
            }
            stopper.stop();
            return Clock.NEVER;
        });
    }
}
