package io.github.charpanel.examples;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.terminal.live.SystemTty;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.examples.cli.Demo;
import io.github.charpanel.examples.console.Host;
import io.github.charpanel.examples.console.StandardInput;
import io.github.charpanel.examples.console.Utf8Arguments;
import io.github.charpanel.panel.file.Boards;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The entry point of the examples jar: it hands the process's streams, signals and boards to the command line. */
public final class Main implements Host {
    /** Short enough that the JVM is gone within a second of Ctrl-C or SIGTERM, whatever the example does. */
    private static final long TIDY_UP_MILLIS = 700;

    private final PrintWriter out = utf8(FileDescriptor.out);
    private final PrintWriter err = utf8(FileDescriptor.err);

    private Main() {}

    /** Runs {@code EXAMPLE [OPTION...]}. */
    public static void main(String[] arguments) {
        CountDownLatch tidiedUp = new CountDownLatch(1);
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread("charpanel-demo-shutdown") {
            @Override
            public void run() {
                main.interrupt();
                try {
                    tidiedUp.await(TIDY_UP_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupt();
                }
            }
        });
        int status = Demo.run(new Main(), Utf8Arguments.of(arguments));
        tidiedUp.countDown();
        System.exit(status);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    @Override
    public InputStream in() {
        return new StandardInput();
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public PrintWriter err() {
        return err;
    }

    @Override
    public boolean isInteractive() {
        return SystemTty.isInteractive();
    }

    @Override
    public Optional<Tty> terminal() {
        return SystemTty.open();
    }

    @Override
    public Board realBoard(String name, boolean verbose) {
        // Diozero logs through tinylog, which reads these when first used. Standard output is for result lines.
        System.setProperty("tinylog.writer.stream", "err");
        System.setProperty("tinylog.writer.level", verbose ? "warn" : "error");
        if (!verbose) {
            System.setProperty("tinylog.writer.format", "Diozero: {message-only}");
        }
        return Boards.find(name).open();
    }
}
