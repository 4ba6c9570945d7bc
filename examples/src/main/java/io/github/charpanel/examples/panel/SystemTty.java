package io.github.charpanel.examples.panel;

import io.github.charpanel.board.Clock;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/** The process's own terminal, through JLine. If standard input is a pipe, it is only drawn on and has no keyboard. */
public final class SystemTty implements Tty {
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;

    private final @Nullable Terminal terminal;

    /** Not JLine's reader, whose thread may set the terminal's attributes again after they have been restored. */
    private final Reader keyboard = new InputStreamReader(System.in, StandardCharsets.UTF_8);

    private int columns = USUAL_COLUMNS;
    private int rows = USUAL_ROWS;

    private SystemTty(@Nullable Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns whether standard input and output are both a terminal. */
    public static boolean isInteractive() {
        return isTerminal(SystemStream.Input) && isTerminal(SystemStream.Output);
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
        if (!isTerminal(SystemStream.Output) || Terminal.TYPE_DUMB.equals(System.getenv("TERM"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(isTerminal(SystemStream.Input) ? withKeyboard() : withoutKeyboard());
        } catch (IOException | IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    private static SystemTty withKeyboard() throws IOException {
        Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .provider("jni")
                .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                .dumb(false)
                .nativeSignals(false)
                .graphemeCluster(false)
                .build();
        Attributes keyByKey = terminal.getAttributes();
        keyByKey.setLocalFlag(Attributes.LocalFlag.ICANON, false);
        keyByKey.setLocalFlag(Attributes.LocalFlag.ECHO, false);
        keyByKey.setControlChar(Attributes.ControlChar.VMIN, 1);
        // Ctrl-C stays a signal. Ctrl-Z would leave the terminal like this, and Ctrl-\ write over the panel.
        keyByKey.setControlChar(Attributes.ControlChar.VSUSP, 0);
        keyByKey.setControlChar(Attributes.ControlChar.VQUIT, 0);
        terminal.setAttributes(keyByKey);
        return new SystemTty(terminal);
    }

    private static SystemTty withoutKeyboard() throws IOException {
        SystemTty tty = new SystemTty(null);
        tty.noteSize(TerminalProvider.load("jni").systemStreamWidth(SystemStream.Output), USUAL_ROWS);
        return tty;
    }

    @Override
    public boolean hasKeyboard() {
        return terminal != null;
    }

    @Override
    public synchronized Extent extent() {
        try {
            if (terminal != null) {
                noteSize(terminal.getColumns(), terminal.getRows());
            }
        } catch (IllegalStateException | IOError closed) {
            // JLine's shutdown hook was first, and the last picture is drawn at the last size.
        }
        return new Extent(columns, rows);
    }

    /** A serial console reports no size. */
    private void noteSize(int newColumns, int newRows) {
        if (newColumns > 0 && newRows > 0) {
            columns = newColumns;
            rows = newRows;
        }
    }

    @Override
    public int read(Duration timeout) {
        try {
            if (terminal != null && keyboard.ready()) {
                return keyboard.read();
            }
        } catch (IOException hungUp) {
            return GONE;
        }
        Clock.system().restUntil(Clock.system().after(timeout));
        return NO_KEY;
    }

    /** JLine restores the attributes that it found, here or else in a shutdown hook. */
    @Override
    public void close() {
        try {
            if (terminal != null) {
                terminal.close();
            }
        } catch (IOException | IOError hungUp) {
            // There is nothing left to restore.
        }
    }
}
