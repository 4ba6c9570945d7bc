package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.terminal.bench.Readout;
import io.github.charpanel.board.terminal.live.SystemTty;
import io.github.charpanel.board.terminal.live.Tty;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * {@code board = terminal}: the simulator in real time, drawn on standard output or, if that is redirected, on standard
 * error. With no terminal it says so, goes on as {@code simulator} does, and prints the last screen.
 */
public final class TerminalProvider extends RealTimeProvider {
    /** A process has one keyboard. */
    private static final AtomicBoolean TAKEN = new AtomicBoolean();

    /** Opens the terminal on standard error if given true, and otherwise on standard output. */
    private final Function<Boolean, Optional<Tty>> terminal;

    /** For {@link java.util.ServiceLoader}. */
    public TerminalProvider() {
        // Not a method reference, which would load JLine whenever a board is looked for.
        this(standardError -> SystemTty.open(standardError));
    }

    TerminalProvider(Function<Boolean, Optional<Tty>> terminal) {
        this.terminal = terminal;
    }

    @Override
    public String name() {
        return "terminal";
    }

    @Override
    void begin(SimulatorRun run, Map<String, String> values) {
        if (TAKEN.getAndSet(true)) {
            System.err.println("board = terminal: another panel has the terminal, so this one is not drawn");
            return;
        }
        run.atEnd(() -> TAKEN.set(false));
        if (!draw(run, values, false) && !draw(run, values, true)) {
            System.err.println("board = terminal: there is no terminal to draw on; keys come from "
                    + (values.containsKey("keys") ? "the wiring's script" : "standard input, as a script such as 12#")
                    + ", and the last screen is printed at the end");
            readStandardInput(run, values);
            run.printAtEnd(Readout::rows, System.err::println);
        }
    }

    private boolean draw(SimulatorRun run, Map<String, String> values, boolean onStandardError) {
        Tty tty = terminal.apply(onStandardError).orElse(null);
        if (tty == null) {
            return false;
        }
        run.atEnd(tty::close);
        if (!tty.hasKeyboard()) {
            readStandardInput(run, values);
        }
        // Not System.out, which the program may have replaced, and whose encoding may not be UTF-8.
        PrintWriter out = new PrintWriter(
                new FileOutputStream(onStandardError ? FileDescriptor.err : FileDescriptor.out),
                false,
                StandardCharsets.UTF_8);
        run.draw(tty, out, TerminalProvider::quit).start();
        return true;
    }

    /** Does what Ctrl-C does. The shutdown hook needs the lock that the calling thread holds. */
    private static void quit() {
        new Thread(() -> System.exit(0), "charpanel-terminal-quit").start();
    }
}
