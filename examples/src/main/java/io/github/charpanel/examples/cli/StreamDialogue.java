package io.github.charpanel.examples.cli;

import io.github.charpanel.examples.rig.Dialogue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A dialogue through the standard streams. Input is UTF-8, whatever the locale. */
final class StreamDialogue implements Dialogue {
    // Each part between tabs is cut by itself, so that an overlong row does not take the next one with it.
    private static final int LONGEST_PART = 1024;
    private static final int MOST_PARTS = 8;

    private final Host host;
    private final boolean scripted;
    private final Runnable onBrokenPipe;
    private final Reader input;
    private boolean afterReturn;

    StreamDialogue(Host host, boolean scripted, Runnable onBrokenPipe) {
        this.host = host;
        this.scripted = scripted;
        this.onBrokenPipe = onBrokenPipe;
        input = new BufferedReader(new InputStreamReader(host.in(), StandardCharsets.UTF_8));
    }

    @Override
    public void say(String line) {
        host.out().println(line);
        // This also flushes.
        if (host.out().checkError()) {
            onBrokenPipe.run();
        }
    }

    @Override
    public void warn(String line) {
        host.err().println("warning: " + line);
        host.err().flush();
    }

    @Override
    public Optional<String> readLine() throws InterruptedException {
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

    @Override
    public boolean isInteractive() {
        return !scripted && host.interactive().getAsBoolean();
    }
}
