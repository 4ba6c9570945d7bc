package io.github.charpanel.benchmarks.soak;

import static io.github.charpanel.benchmarks.rigs.LcdWiring.ADDRESS;
import static io.github.charpanel.benchmarks.rigs.LcdWiring.BUS;
import static io.github.charpanel.benchmarks.rigs.LcdWiring.PCF8574;
import static io.github.charpanel.benchmarks.rigs.Matrix.FOUR_BY_FOUR;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.LcdBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Someone who types seeded codes into the entry widget, on the manual clock, while accidents befall the LCD and the keypad. */
final class SoakRig implements AutoCloseable {
    private static final Geometry SIZE = Geometry.of(16, 2);
    private static final String PROMPT = "Please Enter:";
    private static final Duration HEAL_INTERVAL = Duration.ofMillis(500);
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** It outlasts the two seconds for which a keypad remembers a loss. */
    private static final Duration RECOVERY = Duration.ofSeconds(3);

    private static final int CODES_PER_ACCIDENT = 10;

    long presses;
    long keysTaken;
    long codes;
    long wrongCodes;
    long accidents;
    long wrongScreens;
    /** Codes during which a rule of the hardware was broken with no accident to blame. */
    long faultyCodes;

    long keypadAccidents;
    long warnings;
    /** Codes that were confirmed wrong after an accident to the keypad, with no warning on the display before. */
    long silentErrors;

    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedLcd panel = PCF8574.attach(board, SIZE);
    private final SimulatedKeypad pad = FOUR_BY_FOUR.attach(board);
    private final Random random = new Random(44_780);
    private final KeypadAccidents keypadTrouble = new KeypadAccidents(board, pad, random);
    private final Lcd lcd;
    private final Keypad<Character> keypad;
    private final Entry<String> entry = Entry.digits(PROMPT)
            // Ends a code whose last key was lost.
            .timeout(Duration.ofSeconds(5))
            .onAccepted(() -> keysTaken++)
            .onRejected(() -> keysTaken++);

    SoakRig(UnaryOperator<LcdBuilder> lcdOptions, UnaryOperator<KeypadBuilder<Character>> keypadOptions) {
        lcd = lcdOptions.apply(PCF8574.charpanel(board, SIZE)).open();
        keypad = keypadOptions
                .apply(FOUR_BY_FOUR.charpanel(board).onFault(fault -> {}))
                .open();
    }

    /** Turns healing on, and keeps the outages that are meant to happen out of the log. */
    static LcdBuilder healing(LcdBuilder lcd) {
        return lcd.healEvery(HEAL_INTERVAL).onFault(fault -> {});
    }

    void typeUntil(long totalPresses) throws InterruptedException {
        while (presses < totalPresses) {
            long digits = Math.min(random.nextInt(SIZE.columns()), totalPresses - presses - 1);
            String code = random.ints(digits, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
            if (random.nextInt(CODES_PER_ACCIDENT) == 0) {
                typeThroughAKeypadAccident(code);
            }
            typeCode(code);
        }
    }

    /** Returns the number of background workers, each of which is a thread in real time. */
    int workers() {
        return board.manualClock().workers().size();
    }

    Duration elapsed() {
        return Duration.ofNanos(board.clock().now());
    }

    private void typeCode(String code) throws InterruptedException {
        Duration typing = pad.type(code + "#", millis(40, 80), millis(40, 80));
        boolean accident = random.nextInt(CODES_PER_ACCIDENT) == 0;
        Duration repaired = accident ? planAccident(typing).plus(HEAL_INTERVAL.multipliedBy(2)) : Duration.ZERO;
        long end = Math.max(board.clock().after(typing), board.clock().after(repaired));

        Optional<String> entered = entry.read(lcd, keypad);
        board.advance(Duration.ofNanos(Math.max(0, end - board.clock().now())));

        presses += code.length() + 1;
        codes++;
        accidents += accident ? 1 : 0;
        wrongCodes += entered.equals(Optional.of(code)) ? 0 : 1;
        wrongScreens += panel.rows().equals(List.of(padded(PROMPT), padded(code))) ? 0 : 1;
        // The driver cannot know of an accident, so what it sends straight after one may break the rules.
        faultyCodes += accident || board.faults().isEmpty() ? 0 : 1;
        board.clearFaults();
    }

    /** Its presses are not counted, since some must be lost. The next code shows whether all has recovered. */
    private void typeThroughAKeypadAccident(String code) {
        long over = board.clock().after(keypadTrouble.plan());
        boolean warned = false;
        Optional<Outcome<String>> outcome = Optional.empty();
        try (Field<String> field = Entry.digits(PROMPT).afresh().open(lcd, keypad)) {
            over = Math.max(over, board.clock().after(pad.type(code + "#", millis(40, 80), millis(40, 80))));
            while (outcome.isEmpty() && board.clock().now() < over) {
                board.advance(GLANCE);
                outcome = field.poll();
                warned |= panel.rows().get(0).startsWith("Keys lost");
            }
        }
        keypadAccidents++;
        warnings += warned ? 1 : 0;
        silentErrors += warned || outcome.flatMap(Outcome::value).orElse(code).equals(code) ? 0 : 1;
        board.advance(Duration.ofNanos(Math.max(0, over - board.clock().now())).plus(RECOVERY));
        keypad.discard();
    }

    /** Arranges an accident at any moment of the typing, even within a transfer, and returns when it will be over. */
    private Duration planAccident(Duration typing) {
        Duration start = Duration.ofNanos(random.nextLong(typing.toNanos()));
        if (random.nextBoolean()) {
            board.after(start, random.nextBoolean() ? panel::strayPulse : panel::powerCycle);
            return start;
        }
        Duration end = start.plus(millis(1, 2000));
        board.after(start, () -> board.unplug(BUS, ADDRESS));
        if (random.nextBoolean()) {
            board.after(end, panel::powerCycle);
        }
        board.after(end, () -> board.plug(BUS, ADDRESS));
        return end;
    }

    private Duration millis(int least, int most) {
        return Duration.ofMillis(random.nextInt(least, most + 1));
    }

    private static String padded(String row) {
        return row + " ".repeat(SIZE.columns() - row.length());
    }

    @Override
    public void close() {
        board.close();
    }
}
