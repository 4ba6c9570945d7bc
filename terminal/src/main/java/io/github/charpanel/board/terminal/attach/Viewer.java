package io.github.charpanel.board.terminal.attach;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.panel.remote.Protocol;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Shows the panel that a program serves on a socket, and sends it keys. */
public final class Viewer {
    private static final Duration FIRST_SCREEN = Duration.ofSeconds(10);
    private static final Duration QUIT_CHECK = Duration.ofMillis(100);

    /** After a script, the program has answered when the screen has stood still for this long. */
    private static final Duration STILL = Duration.ofMillis(500);
    /** A screen that scrolls or counts never stands still. */
    private static final Duration LONGEST_ANSWER = Duration.ofSeconds(2);

    private final Clock clock = Clock.system();
    private final LineSocket socket;
    private final RemotePanel remote;
    private RemoteScreen screen;
    private volatile boolean keyNotSent;
    private volatile boolean unanswered;
    private volatile boolean quit;

    private interface Job<T> {
        T run(Viewer viewer) throws IOException, InterruptedException;
    }

    private Viewer(LineSocket socket) throws IOException, InterruptedException {
        this.socket = socket;
        remote = new RemotePanel(socket);
        RemoteScreen first = remote.next(clock.after(FIRST_SCREEN));
        if (first == null) {
            throw new IOException("no screen came within " + FIRST_SCREEN.toSeconds() + " s; is the program stopped?");
        }
        screen = first;
    }

    /**
     * Plays a key script, which may be empty, and returns the screen's rows between bars.
     *
     * @throws IllegalArgumentException if the script is wrong; no key has been sent
     * @throws UncheckedIOException if the panel cannot be reached, or refuses
     */
    public static List<String> once(Path path, String script) throws InterruptedException {
        return attach(path, viewer -> (script.isBlank() ? viewer.screen : viewer.playToTheEnd(script)).rows());
    }

    /** Draws the panel and sends the keyboard's keys, until {@code q} is typed. It fails as {@link #once} does. */
    public static void live(Path path, String script, Tty tty, PrintWriter out) throws InterruptedException {
        attach(path, viewer -> viewer.draw(script, tty, out));
    }

    private static <T> T attach(Path path, Job<T> job) throws InterruptedException {
        try (LineSocket socket = connect(path)) {
            return job.run(new Viewer(socket));
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": " + e.getMessage(), e);
        }
    }

    private static LineSocket connect(Path path) throws IOException {
        try {
            return new LineSocket(path);
        } catch (IOException e) {
            if (Files.notExists(path)) {
                throw new IOException(
                        "no such socket; does the program run, with remote = PATH in its wiring file?", e);
            } else if (!Files.isWritable(path)) {
                throw new IOException("no permission; only the socket's owner and its group may attach", e);
            }
            throw e instanceof ConnectException ? new IOException("no program listens there", e) : e;
        }
    }

    private RemoteScreen playToTheEnd(String script) throws IOException, InterruptedException {
        try (Replica replica = replica()) {
            play(script, replica.simulation);
            // Asked again and again, since a busy machine plays the script late.
            for (Duration left = replica.simulation.hand().busyFor();
                    !left.isZero();
                    left = replica.simulation.hand().busyFor()) {
                awaitScreen(clock.after(left));
            }
            long latest = clock.after(LONGEST_ANSWER);
            // A slow machine may take longer over its first answer than between two screens.
            boolean changing = !unanswered || awaitScreen(latest);
            while (changing && clock.now() < latest) {
                changing = awaitScreen(Math.min(latest, clock.after(STILL)));
            }
        } catch (EOFException programEnded) {
            // The keys may have ended it, and its last screen is the answer.
        }
        checkKeysSent();
        return screen;
    }

    private RemoteScreen draw(String script, Tty tty, PrintWriter out) throws IOException, InterruptedException {
        try (Replica replica = replica();
                LivePanel panel = new LivePanel(tty, out, replica.simulation, () -> quit = true)) {
            play(script, replica.simulation);
            if (!replica.simulation.hasInputs()) {
                panel.legend("View only: the panel's wiring has no remote-keys.", Map.of());
            }
            show(replica);
            panel.start();
            while (!quit) {
                if (awaitScreen(clock.after(QUIT_CHECK))) {
                    show(replica);
                }
                checkKeysSent();
            }
            return screen;
        }
    }

    private Replica replica() throws IOException {
        try {
            return new Replica(remote);
        } catch (IllegalArgumentException e) {
            throw notUnderstood(e);
        }
    }

    private void show(Replica replica) throws IOException {
        try {
            replica.show(screen);
        } catch (IllegalArgumentException e) {
            throw notUnderstood(e);
        }
    }

    private static IOException notUnderstood(IllegalArgumentException cause) {
        return new IOException("it sent what cannot be drawn: " + cause.getMessage(), cause);
    }

    private void play(String script, Simulation simulation) throws IOException {
        if (!simulation.hasInputs() && !script.replace(',', ' ').isBlank()) {
            throw new IOException(Protocol.NO_KEYS);
        }
        simulation.hand().onMove((verb, name) -> {
            unanswered = true;
            if (!socket.send(verb + " " + (name.equals(Simulation.PUSH) ? "select" : name))) {
                keyNotSent = true;
            }
        });
        new KeyScript(script, simulation, "--keys", "this panel").play();
    }

    private boolean awaitScreen(long deadline) throws IOException, InterruptedException {
        RemoteScreen next = remote.next(deadline);
        if (next != null) {
            screen = next;
            unanswered = false;
        }
        return next != null;
    }

    private void checkKeysSent() throws IOException {
        if (keyNotSent) {
            throw new IOException("a key could not be sent; the program has ended or is stopped");
        }
    }
}
