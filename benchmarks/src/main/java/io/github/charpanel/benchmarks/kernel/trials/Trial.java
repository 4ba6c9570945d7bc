package io.github.charpanel.benchmarks.kernel.trials;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The same work for every driver, on a 20x4 and a 4x4 keypad. It prints a line {@code result NAME VALUE} for each figure. */
abstract class Trial {
    static final int[] ROWS = {5, 6, 13, 19};
    static final int[] COLUMNS = {12, 16, 20, 21};
    static final int[] DATA = {23, 17, 18, 22};
    static final int RS = 25;
    static final int ENABLE = 24;

    // No place holds the same character in both.
    private static final String[][] SCREENS = {
        {"The boiler is now at", "its set temperature,", "and the pump is off.", "Press any key twice."},
        {"Water level is low: ", "open the main supply", "valve, then wait ten", "minutes for the tank"}
    };
    private static final int FRAMES = 41;

    /** Opens the LCD on I2C. */
    abstract void openLcd();

    /** Opens the LCD on four pins, which takes the other's place. */
    abstract void openLcdOnPins();

    abstract void show(String... rows);

    abstract void openKeypad();

    /** Reads the keypad for this long, and returns whether the 5 was pressed. */
    abstract boolean readKeys(long nanos) throws InterruptedException;

    /** Measures the start, and whichever of the later figures are named. */
    final void run(long mainBegan, String[] names) throws IOException, InterruptedException {
        openLcd();
        show("Hello");
        result("start", System.nanoTime() - mainBegan);
        expectOnGlass("i2c-lcd", "Hello");

        List<String> wanted = Arrays.asList(names);
        boolean memory = wanted.contains("memory");
        if (memory || wanted.contains("frame")) {
            result("frame", medianFrame("i2c-lcd"));
        }
        if (memory || wanted.contains("idle") || wanted.contains("resting")) {
            openKeypad();
            readKeys(seconds(1));
            result("idle", ticksOfReading(5));
        }
        if (memory || wanted.contains("resting")) {
            control("press 1 1");
            if (!readKeys(seconds(1))) {
                throw new IllegalStateException("The key was not seen");
            }
            result("resting", ticksOfReading(10));
            control("release 1 1");
            readKeys(seconds(1));
            String status = read("/proc/self/status");
            int from = status.indexOf("VmRSS:") + "VmRSS:".length();
            result(
                    "memory",
                    Long.parseLong(
                            status.substring(from, status.indexOf("kB", from)).trim()));
        }
        if (wanted.contains("pins") || wanted.contains("warm")) {
            openLcdOnPins();
            result("pins", medianFrame("gpio-lcd"));
            // Until now the compiler has shared the board's one processor.
            for (int frame = 0; frame < 200; frame++) {
                show(SCREENS[frame % 2]);
            }
            result("warm", medianFrame("gpio-lcd"));
        }
        // Closing is not measured, and the next trial gets a new board.
        Runtime.getRuntime().halt(0);
    }

    private long medianFrame(String glass) throws IOException {
        long[] times = new long[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            String[] screen = SCREENS[frame % 2];
            long began = System.nanoTime();
            show(screen);
            times[frame] = System.nanoTime() - began;
            expectOnGlass(glass, screen);
        }
        Arrays.sort(times);
        return times[FRAMES / 2];
    }

    private long ticksOfReading(int seconds) throws IOException, InterruptedException {
        long before = ticks();
        readKeys(seconds(seconds));
        return ticks() - before;
    }

    /** Returns the user and system time of all threads, in hundredths of a second. */
    private static long ticks() throws IOException {
        String[] fields = read("/proc/self/stat").split(" ", -1);
        return Long.parseLong(fields[13]) + Long.parseLong(fields[14]);
    }

    static void expectOnGlass(String glass, String... rows) throws IOException {
        String shown = read("/board/" + glass);
        for (String row : rows) {
            if (!shown.contains("|" + row)) {
                throw new IllegalStateException("The glass lacks \"" + row + "\":\n" + shown);
            }
        }
    }

    private static void control(String order) throws IOException {
        try (OutputStream file = new FileOutputStream("/board/control")) {
            file.write(order.getBytes(StandardCharsets.US_ASCII));
        }
    }

    private static String read(String path) throws IOException {
        try (InputStream file = new FileInputStream(path)) {
            return new String(file.readNBytes(4096), StandardCharsets.US_ASCII);
        }
    }

    private static long seconds(int seconds) {
        return seconds * 1_000_000_000L;
    }

    static void result(String name, long value) {
        System.out.println("result " + name + " " + value);
    }
}
