package io.github.charpanel.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.examples.cli.Demo;
import io.github.charpanel.examples.console.Host;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A command line that was run in this process, with no terminal, and what came of it.
 *
 * <pre>{@code
 * assertThat(Run.of("please-enter --keys 12#").lines()).startsWith("entered: 12");
 * }</pre>
 *
 * To watch pins or break parts, wire a {@code SimulatedBoard} and run {@link #on} it.
 */
public record Run(int status, List<String> out, List<String> err) {
    /** Runs a command line, which is split at spaces outside single quotes. */
    public static Run of(String commandLine) {
        return new Setting().run(commandLine);
    }

    /** Runs with {@code --board diozero}, for which this board stands in, and closes it. Give {@code --seconds}. */
    public static Run on(Board board, String commandLine) {
        return new Setting().board(board).run(commandLine);
    }

    /** Returns standard output, having checked that the run went well. */
    public List<String> lines() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return out;
    }

    /** Returns the error, having checked that the run failed with no more than two lines. */
    public String error() {
        assertThat(status).isNotZero();
        assertThat(err).hasSizeBetween(1, 2);
        assertThat(err.get(0)).startsWith("error: ").doesNotContain("Exception");
        return String.join("\n", err).substring("error: ".length());
    }

    /** The surroundings of a run. */
    public static final class Setting implements Host {
        private InputStream in = InputStream.nullInputStream();
        private boolean interactive;
        private Optional<Tty> terminal = Optional.empty();
        private Optional<Board> board = Optional.empty();
        private StringWriter out = new StringWriter();
        private final StringWriter err = new StringWriter();

        public Setting input(InputStream stream) {
            in = stream;
            return this;
        }

        public Setting input(String text) {
            return input(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        }

        /** Has a person at the terminal, who types these lines. */
        public Setting answers(String... lines) {
            interactive = true;
            return input(String.join("\n", lines) + "\n");
        }

        /** Has a terminal to draw on, whose output can be followed while the run lasts. */
        public Setting terminal(Tty tty, StringWriter output) {
            interactive = true;
            terminal = Optional.of(tty);
            out = output;
            return this;
        }

        public Setting board(Board standIn) {
            board = Optional.of(standIn);
            return this;
        }

        @Override
        public InputStream in() {
            return in;
        }

        @Override
        public PrintWriter out() {
            return new PrintWriter(out);
        }

        @Override
        public PrintWriter err() {
            return new PrintWriter(err);
        }

        @Override
        public boolean isInteractive() {
            return interactive;
        }

        @Override
        public Optional<Tty> terminal() {
            return terminal;
        }

        @Override
        public Board realBoard(String name, boolean verbose) {
            return board.orElseThrow(() -> new AssertionError("This run has no real board"));
        }

        public Run run(String commandLine) {
            List<String> arguments = new ArrayList<>();
            Pattern.compile("'([^']*)'|[^ ]+")
                    .matcher(commandLine)
                    .results()
                    .forEach(word -> arguments.add(word.group(1) == null ? word.group() : word.group(1)));
            board.ifPresent(standIn -> arguments.addAll(1, List.of("--board", "diozero")));
            int status = Demo.run(this, arguments);
            return new Run(
                    status,
                    out.toString().lines().toList(),
                    err.toString().lines().toList());
        }
    }
}
