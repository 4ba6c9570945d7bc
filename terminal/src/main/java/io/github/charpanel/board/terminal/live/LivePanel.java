package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.bench.Simulation;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The simulated parts, drawn at the foot of a terminal and worked from its keyboard. What the program prints scrolls
 * away above them, and the last picture stays when the run ends.
 */
public final class LivePanel implements AutoCloseable {
    private static final Duration FRAME = Duration.ofMillis(30);
    private static final long BLINK_NANOS = 409_600_000;
    private static final int LONGEST_LINE = 1024;
    private static final int MOST_LINES = 10_000;
    private static final char END_OF_INPUT = '\u0004';

    private final Tty tty;
    private final PrintWriter out;
    private final Footer footer;
    private final Clock clock;
    private final PanelPicture picture;
    private final Keyboard keyboard;
    private final Runnable quit;
    private final boolean hasInputs;
    private final KeyDecoder decoder = new KeyDecoder();
    private final BlockingQueue<Optional<String>> typedLines = new LinkedBlockingQueue<>(MOST_LINES);
    private final StringBuilder line = new StringBuilder();
    private volatile boolean lineWanted;
    private boolean started;
    private boolean closed;

    /**
     * Draws nothing yet.
     *
     * @param out writes to the terminal
     * @param quit runs when the person types {@code q} or the terminal is gone, and must not wait for {@link #close}
     */
    public LivePanel(Tty tty, PrintWriter out, Simulation simulation, Runnable quit) {
        this.tty = tty;
        this.out = out;
        this.quit = quit;
        footer = new Footer(out);
        clock = simulation.board().clock();
        picture = new PanelPicture(simulation);
        keyboard = new Keyboard(simulation, quit);
        hasInputs = simulation.hasInputs();
    }

    /** Adds a line below the keypad, and has keyboard keys, such as {@code +}, stand for keys of the matrix. */
    public synchronized void legend(String text, Map<Character, Character> keyboardToKey) {
        keyboard.legend(text, keyboardToKey);
    }

    /** Begins to draw and to read keys, on a thread of its own. */
    public synchronized void start() {
        started = !closed;
        Thread thread = new Thread(this::run, "charpanel-terminal-panel");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        for (int key = Tty.NO_KEY; key != Tty.GONE; key = tty.read(FRAME)) {
            if (!step(key)) {
                return;
            }
        }
        quit.run();
    }

    private synchronized boolean step(int typed) {
        if (closed) {
            return false;
        }
        if (typed == Tty.NO_KEY) {
            decoder.pause();
            keyboard.pause();
            Tty.Extent room = tty.extent();
            footer.draw(picture.lines(room, clock.now() / BLINK_NANOS % 2 == 0, hints()), room);
            return true;
        }
        char key = decoder.decode((char) typed);
        if (key != KeyDecoder.NOTHING && !lineWanted) {
            keyboard.type(key);
        } else if (key != KeyDecoder.NOTHING && key == typed) {
            edit(key);
        }
        return true;
    }

    private List<String> hints() {
        if (lineWanted) {
            return List.of("> " + line.toString().replace('\t', '→') + "_");
        }
        return tty.hasKeyboard() ? keyboard.hints() : List.of("Ctrl-C: quit");
    }

    private void edit(char typed) {
        if (typed == '\r' || typed == '\n') {
            out.println("> " + line);
            finishLine(Optional.of(line.toString()));
        } else if (typed == END_OF_INPUT && line.isEmpty()) {
            finishLine(Optional.empty());
        } else if (typed == '\b' || typed == '\u007F') {
            line.setLength(line.isEmpty() ? 0 : line.offsetByCodePoints(line.length(), -1));
        } else if ((typed == '\t' || !Character.isISOControl(typed)) && line.length() < LONGEST_LINE) {
            line.append(typed);
        }
    }

    private void finishLine(Optional<String> typed) {
        line.setLength(0);
        // With no keypad to turn to, pasted lines wait their turn.
        lineWanted = !hasInputs;
        if (!typedLines.offer(typed)) {
            out.println("That line was dropped, as " + MOST_LINES + " are waiting already.");
        }
        out.flush();
    }

    /** Sends the keyboard to a prompt until a line is typed, and returns that, or nothing for Ctrl-D. */
    public Optional<String> readLine() throws InterruptedException {
        lineWanted = true;
        return typedLines.take();
    }

    /** Leaves the last picture as ordinary text, and gives the terminal its scrolling and cursor back. May be repeated. */
    @Override
    public synchronized void close() {
        closed = true;
        if (started) {
            started = false;
            footer.leave(picture.lines(tty.extent(), false, List.of()));
        }
    }
}
