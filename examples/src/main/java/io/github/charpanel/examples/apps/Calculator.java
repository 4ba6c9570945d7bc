package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Region;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A pocket calculator, which works from left to right. {@code A B C D} are + − × ÷ and {@code #} is =. {@code *} is the
 * point; held, it clears everything. A held {@code 0} changes the sign.
 */
public final class Calculator {
    private static final String OPERATOR_KEYS = "ABCD";
    private static final String OPERATOR_SIGNS = "+-x÷";
    private static final char EQUALS = '#';
    private static final BigDecimal LARGEST = new BigDecimal("9".repeat(20) + "." + "9".repeat(20));

    private final Lcd lcd;
    private final Keypad<?> keypad;
    private final Consumer<String> results;
    private final Entry<BigDecimal> operand;
    private Fraction total = Fraction.of(BigDecimal.ZERO);
    /** What will be done with the next number. After {@link #EQUALS} it starts a new sum. */
    private char operator = EQUALS;

    /** Takes a keypad with the keys of {@code KeyMap.MEMBRANE}. */
    public Calculator(Lcd lcd, Keypad<?> keypad, Consumer<String> results) {
        this.lcd = lcd;
        this.keypad = keypad;
        this.results = results;
        Entry<BigDecimal> number = Entry.number("", LARGEST.negate(), LARGEST, LARGEST.scale())
                .in(Region.of(
                        Math.min(1, lcd.geometry().rows() - 1),
                        0,
                        lcd.geometry().columns()))
                .bind(Action.POINT, '*')
                .bindLongPress(Action.CANCEL, '*')
                .bindLongPress(Action.SIGN, '0');
        for (char key : (OPERATOR_KEYS + EQUALS).toCharArray()) {
            number = number.bind(Action.CONFIRM, key);
        }
        this.operand = number;
    }

    /** Runs until it is interrupted or the keypad closes. */
    public void run() throws InterruptedException {
        startOver("0");
        while (true) {
            KeyEvent<?> event = keypad.take();
            if (event.type() != KeyEvent.Type.PRESSED || !(event.key() instanceof Character key) || key == EQUALS) {
                continue;
            }
            if (OPERATOR_KEYS.indexOf(key) >= 0) {
                next(key);
            } else {
                readOperand(event);
            }
        }
    }

    /** Feeds the field from a loop of its own, to learn which key ended the number. */
    private void readOperand(KeyEvent<?> firstPress) throws InterruptedException {
        if (operator == EQUALS) {
            lcd.clear();
        }
        Clock clock = keypad.clock();
        try (Field<BigDecimal> field = operand.open(lcd, keypad)) {
            Optional<? extends KeyEvent<?>> event = Optional.of(firstPress);
            Optional<Outcome<BigDecimal>> outcome = field.handle(firstPress);
            while (outcome.isEmpty()) {
                event = keypad.poll(Duration.ofNanos(field.deadline() - clock.now()));
                outcome = event.isPresent() ? field.handle(event.get()) : field.advance(clock.now());
            }
            // A select button or a knob's push is one more equals key.
            char lastKey = event.isPresent() && event.get().key() instanceof Character key ? key : EQUALS;
            outcome.get().value().ifPresentOrElse(number -> apply(number, lastKey), () -> startOver("0"));
        }
    }

    private void apply(BigDecimal number, char nextOperator) {
        if (operator == 'D' && number.signum() == 0) {
            startOver(lcd.geometry().columns() < 16 ? "Div by 0" : "Division by zero");
            return;
        }
        total = switch (operator) {
            case 'A' -> total.plus(number);
            case 'B' -> total.plus(number.negate());
            case 'C' -> total.times(number);
            case 'D' -> total.over(number);
            default -> Fraction.of(number);
        };
        next(nextOperator);
    }

    private void next(char key) {
        operator = key;
        int room = lcd.geometry().columns() - 1;
        if (key == EQUALS) {
            results.accept("result: " + total);
            lcd.show("=" + total.fitted(room));
        } else {
            lcd.show(total.fitted(room) + OPERATOR_SIGNS.charAt(OPERATOR_KEYS.indexOf(key)));
        }
    }

    private void startOver(String text) {
        total = Fraction.of(BigDecimal.ZERO);
        operator = EQUALS;
        lcd.show(text);
    }
}
