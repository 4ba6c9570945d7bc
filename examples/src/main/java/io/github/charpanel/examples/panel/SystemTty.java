package io.github.charpanel.examples.panel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.NonBlockingReader;

/** The process's own terminal, through JLine. */
public final class SystemTty implements Tty {
    private final Terminal terminal;
    private final Attributes original;

    private SystemTty(Terminal terminal) {
        this.terminal = terminal;
        original = terminal.enterRawMode();
        Attributes keyByKey = terminal.getAttributes();
        // Ctrl-C stays a signal. Ctrl-Z and Ctrl-\ would leave the terminal raw or write over the panel.
        keyByKey.setLocalFlag(Attributes.LocalFlag.ISIG, true);
        keyByKey.setControlChar(Attributes.ControlChar.VINTR, original.getControlChar(Attributes.ControlChar.VINTR));
        keyByKey.setControlChar(Attributes.ControlChar.VSUSP, 0);
        keyByKey.setControlChar(Attributes.ControlChar.VQUIT, 0);
        terminal.setAttributes(keyByKey);
    }

    /** Returns whether standard input is a terminal. */
    public static boolean isInput() {
        return isTerminal(SystemStream.Input);
    }

    /** Returns whether standard output is a terminal. */
    public static boolean isOutput() {
        return isTerminal(SystemStream.Output);
    }

    private static boolean isTerminal(SystemStream stream) {
        try {
            return TerminalProvider.load("jni").isSystemStream(stream);
        } catch (IOException | RuntimeException | LinkageError noNativeLibrary) {
            return false;
        }
    }

    /** Takes over the terminal, if standard output is one that can be drawn on. */
    public static Optional<Tty> open() {
        if (!isOutput() || Terminal.TYPE_DUMB.equals(System.getenv("TERM"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new SystemTty(TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .devTty(true)
                    .dumb(false)
                    .encoding(StandardCharsets.UTF_8)
                    .nativeSignals(false)
                    .graphemeCluster(false)
                    .build()));
        } catch (IOException | IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    @Override
    public int columns() {
        int columns = terminal.getColumns();
        return columns > 0 ? columns : 80;
    }

    @Override
    public int rows() {
        int rows = terminal.getRows();
        return rows > 0 ? rows : 24;
    }

    @Override
    public int read(Duration timeout) {
        try {
            int key = terminal.reader().read(timeout.toMillis());
            return key == NonBlockingReader.READ_EXPIRED ? NO_KEY : Math.max(key, GONE);
        } catch (IOException | IllegalStateException closed) {
            return GONE;
        }
    }

    @Override
    public void close() {
        try {
            terminal.setAttributes(original);
            terminal.close();
        } catch (IOException | IllegalStateException | java.io.IOError closed) {
            // The terminal has hung up, or JLine's shutdown hook has already put it back.
        }
    }
}
