package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.panel.Extra;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** A code lock. The right code opens the strike for a moment, and every third wrong one in a row locks the keypad. */
public final class DoorLock {
    private static final int TRIES = 3;
    private static final Duration FIRST_LOCKOUT = Duration.ofSeconds(30);
    private static final Duration STRIKE_PULSE = Duration.ofSeconds(3);
    private static final Duration IDLE_LIMIT = Duration.ofSeconds(10);
    private static final long SECOND = 1_000_000_000;

    private final Lcd lcd;
    private final Keypad<?> keypad;
    private final Clock clock;
    private final Pin strike;
    private final Pin buzzer;
    private final Consumer<String> results;

    /** Returns its outputs, for {@code Panel.open}. */
    public static Extra[] extras() {
        return new Extra[] {
            Extra.output("strike").onForAtMost(STRIKE_PULSE).optional(),
            Extra.output("buzzer").optional()
        };
    }

    /** Takes the pins of its {@link #extras}. The buzzer is the kind that sounds for as long as it is high. */
    public DoorLock(Lcd lcd, Keypad<?> keypad, Pin strike, Pin buzzer, Consumer<String> results) {
        this.lcd = lcd;
        this.keypad = keypad;
        this.clock = keypad.clock();
        this.strike = strike;
        this.buzzer = buzzer;
        this.results = results;
    }

    /** Guards the door until it is interrupted or the keypad closes. */
    public void run(CharSequence code) throws InterruptedException {
        int wrongInARow = 0;
        Duration lockout = FIRST_LOCKOUT;
        boolean justDenied = false;
        while (true) {
            Optional<Secret> typed = prompt(justDenied).read(lcd, keypad);
            justDenied = false;
            if (typed.isEmpty()) {
                continue;
            }
            if (matches(typed.get(), code)) {
                wrongInARow = 0;
                lockout = FIRST_LOCKOUT;
                unlock();
            } else if (++wrongInARow % TRIES == 0) {
                deny();
                lockOut(lockout);
                lockout = lockout.multipliedBy(2);
            } else {
                deny();
                justDenied = true;
            }
        }
    }

    private Entry<Secret> prompt(boolean justDenied) {
        // Saying it in the prompt keeps nobody waiting for a message to go.
        String again = lcd.geometry().columns() < 16 ? "Again:" : "Denied. Code:";
        // A denial asks again at once. At any other time, keys typed ahead answer nothing.
        return (justDenied ? Entry.secret(again) : Entry.secret("Code:").afresh())
                .timeout(IDLE_LIMIT)
                .onAccepted(() -> beep(10))
                .onRejected(() -> beep(100));
    }

    private static boolean matches(Secret typed, CharSequence code) {
        try (typed) {
            return typed.matches(code);
        }
    }

    private void unlock() throws InterruptedException {
        results.accept("unlocked");
        lcd.show("Unlocked");
        long end = clock.after(STRIKE_PULSE);
        // The board switches it off again, whatever becomes of this thread.
        strike.onFor(STRIKE_PULSE);
        for (int chirp = 0; chirp < 2; chirp++) {
            clock.sleep(Duration.ofMillis(50));
            beep(50);
        }
        clock.sleep(Duration.ofNanos(Math.max(0, end - clock.now())));
    }

    private void deny() {
        results.accept("denied");
        lcd.show("Denied");
        beep(300);
    }

    private void lockOut(Duration time) throws InterruptedException {
        results.accept("locked out for " + time.toSeconds() + " s");
        long end = clock.after(time);
        for (long left = time.toNanos(); left > 0; left = end - clock.now()) {
            long wholeSeconds = (left - 1) / SECOND;
            lcd.show("Wait " + (wholeSeconds + 1) + " s");
            // Waiting on the keypad drops its keys, and notices if it closes.
            keypad.poll(Duration.ofNanos(end - wholeSeconds * SECOND - clock.now()));
        }
    }

    private void beep(long millis) {
        buzzer.drive(true);
        clock.restUntil(clock.after(Duration.ofMillis(millis)));
        buzzer.drive(false);
    }
}
