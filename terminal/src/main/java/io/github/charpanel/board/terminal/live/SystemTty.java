package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.Clock;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/** The process's own terminal, through JLine. If standard input is a pipe, it is only drawn on and has no keyboard. */
public final class SystemTty implements Tty {
    private final @Nullable Terminal terminal;
    private final Measure measure;

    /** Not JLine's reader, whose thread may set the terminal's attributes again after they have been restored. */
    private final Reader keyboard = new InputStreamReader(System.in, StandardCharsets.UTF_8);

    private Extent extent = new Extent(80, 24);

    private SystemTty(@Nullable Terminal terminal, Measure measure) {
        this.terminal = terminal;
        this.measure = measure;
    }

    private interface Measure {
        Size size() throws IOException;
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
        return open(false);
    }

    /** Takes over the terminal, if standard error, or else standard output, is one that can be drawn on. */
    public static Optional<Tty> open(boolean standardError) {
        SystemStream screen = standardError ? SystemStream.Error : SystemStream.Output;
        if (!isTerminal(screen) || Terminal.TYPE_DUMB.equals(System.getenv("TERM"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(isTerminal(SystemStream.Input) ? withKeyboard(standardError) : withoutKeyboard(screen));
        } catch (IOException | IllegalStateException | UnsupportedOperationException noTerminal) {
            return Optional.empty();
        }
    }

    private static SystemTty withKeyboard(boolean standardError) throws IOException {
        Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .provider("jni")
                .systemOutput(standardError ? TerminalBuilder.SystemOutput.SysErr : TerminalBuilder.SystemOutput.SysOut)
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
        return new SystemTty(terminal, terminal::getSize);
    }

    private static SystemTty withoutKeyboard(SystemStream screen) throws IOException {
        // Never closed, since that would close the stream.
        return new SystemTty(null, new JniTerminalProvider().current(screen)::getSize);
    }

    @Override
    public boolean hasKeyboard() {
        return terminal != null;
    }

    @Override
    public synchronized Extent extent() {
        try {
            Size size = measure.size();
            // A serial console reports no size.
            if (size.getColumns() > 0 && size.getRows() > 0) {
                extent = new Extent(size.getColumns(), size.getRows());
            }
        } catch (IOException | IllegalStateException | IOError closed) {
            // JLine's shutdown hook was first, and the last picture is drawn at the last size.
        }
        return extent;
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
