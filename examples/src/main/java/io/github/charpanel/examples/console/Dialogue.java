package io.github.charpanel.examples.console;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.panel.file.Mistake;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lines to and from the user. Input is UTF-8, whatever the locale. */
public final class Dialogue implements Consumer<String> {
    // Each part between tabs is cut by itself, so that an overlong row does not take the next one with it.
    private static final int LONGEST_PART = 1024;
    private static final int MOST_PARTS = 8;

    private final Host host;
    private final Stopper stopper = new Stopper();
    private @Nullable Reader input;
    private @Nullable LivePanel live;
    private boolean afterReturn;

    /** To be called on the thread that will run the example. */
    public Dialogue(Host host) {
        this.host = host;
    }

    /** Returns the way to end the example, which a closed standard output does too. */
    public Stopper stopper() {
        return stopper;
    }

    /** Takes typed lines from the live panel, which has the keyboard. */
    public void readFrom(LivePanel panel) {
        live = panel;
    }

    /** Returns a message with its settings as a command line has them: {@code `rw = N`} becomes {@code --rw N}. */
    public static String explain(Throwable failure) {
        String message = failure instanceof Mistake mistake ? mistake.problem() : String.valueOf(failure.getMessage());
        return message.replaceAll("`([a-z0-9-]+)(?: =( [^`]*))?`", "--$1$2");
    }

    /** Prints a line on standard output at once. Any thread may call it. */
    @Override
    public void accept(String line) {
        host.out().println(line);
        // This also flushes.
        if (host.out().checkError()) {
            stopper.stop();
        }
    }

    /** Prints a warning on standard error. Any thread may call it. */
    public void warn(String line) {
        host.err().println("warning: " + line);
        host.err().flush();
    }

    /** Prints a device's fault as a warning. */
    public void warn(DeviceException fault) {
        warn(String.valueOf(fault.getMessage()));
    }

    /** Waits for a line of input, or returns nothing at its end. An overlong line is cut. */
    public Optional<String> readLine() throws InterruptedException {
        if (live != null && isInteractive()) {
            return live.readLine();
        }
        StringBuilder line = new StringBuilder();
        int parts = 1;
        int partStart = 0;
        for (int next = read(); next != '\n'; next = read()) {
            if (next < 0) {
                return line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
            }
            if (next == '\t' && parts <= MOST_PARTS) {
                parts++;
                partStart = line.append('\t').length();
            } else if (parts <= MOST_PARTS && line.length() - partStart < LONGEST_PART) {
                line.append((char) next);
            }
        }
        return Optional.of(line.toString());
    }

    /** Returns the next character, with any kind of line end as one line feed and with no byte-order mark. */
    private int read() throws InterruptedException {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(host.in(), StandardCharsets.UTF_8));
        }
        try {
            while (!Thread.interrupted()) {
                int next = input.read();
                boolean skip = next == '\uFEFF' || (next == '\n' && afterReturn);
                afterReturn = next == '\r';
                if (!skip) {
                    return afterReturn ? '\n' : next;
                }
            }
            throw new InterruptedException();
        } catch (ClosedByInterruptException e) {
            throw new InterruptedException();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read standard input: " + e.getMessage(), e);
        }
    }

    /** Returns whether a person is there to answer questions. */
    public boolean isInteractive() {
        return host.isInteractive();
    }
}
