package io.github.charpanel.examples.panel;

import io.github.charpanel.board.Clock;
import io.github.charpanel.examples.rig.Dialogue;
import io.github.charpanel.examples.simulation.Simulation;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jline.utils.AttributedString;

/**
 * The simulated parts, drawn at the foot of a terminal and worked from its keyboard. Lines that the example prints
 * scroll away above them, and the last picture stays when the run ends.
 */
public final class LivePanel implements Dialogue, AutoCloseable {
    private static final Duration FRAME = Duration.ofMillis(30);
    private static final long BLINK_NANOS = 409_600_000;
    private static final int LONGEST_LINE = 1024;
    private static final char END_OF_INPUT = '\u0004';

    // ANSI control sequences.
    private static final String CSI = "\u001B[";
    private static final String HIDE_CURSOR = CSI + "?25l";
    private static final String SHOW_CURSOR = CSI + "?25h";
    private static final String CLEAR_REST_OF_LINE = CSI + "K";
    private static final String CLEAR_BELOW = CSI + "J";
    private static final String TOP_LEFT = CSI + "H";

    private final Tty tty;
    private final PrintWriter out;
    private final Dialogue streams;
    private final Clock clock;
    private final PanelPicture picture;
    private final Keyboard keyboard;
    private final Runnable quit;
    private final boolean hasKeypad;
    private final EscapeFilter escapes = new EscapeFilter();
    private final BlockingQueue<Optional<String>> typedLines = new LinkedBlockingQueue<>();
    private final StringBuilder line = new StringBuilder();
    private List<AttributedString> drawn = List.of();
    private Tty.Extent extent;
    private volatile boolean lineWanted;
    private boolean started;
    private boolean closed;

    /**
     * Draws nothing yet.
     *
     * @param streams where printed lines go, and where input comes from if that is not the keyboard
     */
    public LivePanel(Tty tty, PrintWriter out, Dialogue streams, Simulation simulation, Runnable quit) {
        this.tty = tty;
        this.out = out;
        this.streams = streams;
        this.quit = quit;
        clock = simulation.board().clock();
        picture = new PanelPicture(simulation);
        keyboard = new Keyboard(simulation, quit);
        hasKeypad = simulation.keypad().isPresent();
        extent = tty.extent();
    }

    /** Begins to draw and to read keys, on a thread of its own. */
    public synchronized void start() {
        started = true;
        out.print(HIDE_CURSOR);
        Thread thread = new Thread(this::run, "charpanel-terminal-panel");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        int key = Tty.NO_KEY;
        while (key != Tty.GONE && step(key)) {
            key = tty.read(FRAME);
        }
        quit.run();
    }

    private synchronized boolean step(int key) {
        if (closed) {
            return false;
        }
        if (key == Tty.NO_KEY) {
            escapes.pause();
        } else if (escapes.passes((char) key)) {
            if (lineWanted) {
                edit((char) key);
            } else {
                keyboard.type((char) key);
            }
        }
        followSize();
        draw(hints());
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
            erase();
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
        lineWanted = !hasKeypad;
        typedLines.add(typed);
    }

    private void followSize() {
        Tty.Extent present = tty.extent();
        if (!present.equals(extent)) {
            // The terminal may have wrapped the old picture anew, so there is no telling where it begins.
            out.print(TOP_LEFT + CLEAR_BELOW);
            drawn = List.of();
            extent = present;
        }
    }

    private void draw(List<String> hints) {
        boolean blinkPhase = !closed && clock.now() / BLINK_NANOS % 2 == 0;
        List<AttributedString> lines = picture.lines(extent, blinkPhase, hints);
        if (!lines.equals(drawn)) {
            StringBuilder frame = new StringBuilder(toTopOfPicture());
            lines.forEach(text ->
                    frame.append(text.toAnsi()).append(CLEAR_REST_OF_LINE).append("\r\n"));
            out.print(frame.append(CLEAR_BELOW));
            out.flush();
            drawn = lines;
        }
    }

    private void erase() {
        if (!drawn.isEmpty() && !closed) {
            out.print(toTopOfPicture() + CLEAR_BELOW);
            out.flush();
            drawn = List.of();
        }
    }

    private String toTopOfPicture() {
        return drawn.isEmpty() ? "\r" : "\r" + CSI + drawn.size() + "A";
    }

    @Override
    public synchronized void say(String text) {
        erase();
        streams.say(text);
    }

    @Override
    public synchronized void warn(String text) {
        erase();
        streams.warn(text);
    }

    @Override
    public Optional<String> readLine() throws InterruptedException {
        if (!streams.isInteractive()) {
            return streams.readLine();
        }
        lineWanted = true;
        return typedLines.take();
    }

    @Override
    public boolean isInteractive() {
        return streams.isInteractive();
    }

    /** Draws the last picture, and shows the terminal's cursor again. */
    @Override
    public synchronized void close() {
        closed = true;
        if (started) {
            draw(List.of());
            out.print(SHOW_CURSOR);
            out.flush();
        }
    }
}
