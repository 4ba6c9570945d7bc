package io.github.charpanel.examples;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.examples.cli.Demo;
import io.github.charpanel.examples.cli.Host;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.panel.SystemTty;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The entry point of the examples jar: it hands the process's streams, signals and board to the command line. */
public final class Main {
    /** Short enough that the JVM is gone within a second of Ctrl-C or SIGTERM, whatever the example does. */
    private static final long TIDY_UP_MILLIS = 700;

    private Main() {}

    /** Runs {@code EXAMPLE [OPTION...]}. */
    public static void main(String[] arguments) {
        CountDownLatch tidiedUp = new CountDownLatch(1);
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, tidiedUp), "charpanel-demo-shutdown"));
        Host host = new Host(
                new StandardInput(),
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                SystemTty::isInteractive,
                SystemTty::open,
                Main::openDiozero);
        int status = Demo.run(host, Utf8Arguments.of(arguments));
        tidiedUp.countDown();
        System.exit(status);
    }

    private static void stop(Thread main, CountDownLatch tidiedUp) {
        main.interrupt();
        try {
            tidiedUp.await(TIDY_UP_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    private static Board openDiozero(Options options) {
        // Diozero logs through tinylog, which reads these when first used. Standard output is for result lines.
        System.setProperty("tinylog.writer.stream", "err");
        System.setProperty("tinylog.writer.level", options.verbose ? "warn" : "error");
        if (!options.verbose) {
            System.setProperty("tinylog.writer.format", "Diozero: {message-only}");
        }
        return DiozeroBoard.open();
    }
}
