package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.lcd.controller.Controller;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SnapshotTest extends Bench {
    private final ManualClock clock = (ManualClock) board.clock();
    private final List<String> heard = new ArrayList<>();
    private final Consumer<Snapshot> listener =
            snapshot -> heard.add(snapshot.rows().get(0).strip());

    @Test
    void itHasTheTextTheGlyphsTheCursorAndTheBacklight() {
        open(16, 2);
        lcd.define('♥', HEART);
        lcd.show("Сорт é ♥ 5°C", "m⁻¹ ガ 中");
        lcd.moveTo(1, 3);
        lcd.cursor(Cursor.BLINK);
        lcd.backlightColor(0xFF0000);

        Snapshot snapshot = lcd.snapshot();

        assertThat(snapshot.rows()).containsExactly("Сорт é ♥ 5°C    ", "m⁻¹ カ゛ ?         ");
        assertThat(snapshot.text(1, 1)).isEqualTo("⁻¹");
        assertThat(snapshot.glyph(0, 7)).contains(HEART);
        assertThat(snapshot.glyph(0, 5).map(Bench::dots)).contains(dotsAt(0, 5));
        assertThat(snapshot.glyph(0, 0)).isEmpty();
        assertThat(snapshot.cursor()).isEqualTo(Cursor.BLINK);
        assertThat(List.of(snapshot.cursorRow(), snapshot.cursorColumn())).containsExactly(1, 3);
        assertThat(snapshot.backlightColor()).isEqualTo(0xFF0000);
    }

    @Test
    void itFollowsTheShiftDirectUseAndTheDisplaySwitch() {
        open(20, 4);
        lcd.show("first", "second", "third", "fourth");
        lcd.shiftTo(3);
        assertThat(lcd.snapshot().rows()).isEqualTo(panel.rows());

        Controller controller = lcd.controller();
        controller.ddramAddress(0x45);
        controller.write('X');
        controller.shiftDisplay(true);
        assertThat(lcd.snapshot().rows()).isEqualTo(panel.rows()).anyMatch(row -> row.contains("conX"));

        lcd.cursor(Cursor.UNDERLINE);
        lcd.display(false);
        assertThat(lcd.snapshot().rows()).allMatch(String::isBlank);
        assertThat(lcd.snapshot().cursor()).isEqualTo(Cursor.HIDDEN);
    }

    @Test
    void aRawCodeIsReadThroughTheRomAndASlotHasOnlyItsDots() {
        open(8, 1);
        lcd.controller().defineGlyph(2, 0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F);
        lcd.showCode(0, 0, 0x5C);
        lcd.showCode(0, 1, 2);
        lcd.showCode(0, 2, 0x1B);

        assertThat(lcd.snapshot()).hasToString("|¥\uFFFD\uFFFD     |");
        assertThat(lcd.snapshot().glyph(0, 1)).contains(BOX);
    }

    @Test
    void aConcealedCellShowsOnlyOnTheDisplayUntilItIsReplaced() {
        open(8, 2);
        lcd.addListener(listener);
        for (String candidate : List.of("7", "é", " ", "8")) {
            lcd.update(() -> {
                lcd.show("**" + candidate);
                lcd.conceal(Region.of(0, 2, 1));
            });
            settle();
            assertThat(lcd.snapshot().glyph(0, 2)).isEmpty();
        }
        assertThat(panel.rows().get(0)).isEqualTo("**8     ");

        lcd.show("Hello");
        settle();

        assertThat(heard).containsExactly("***", "Hello");
    }

    @Test
    void aListenerHearsThePresentPictureAndEachChangeOnce() {
        open(16, 2);
        lcd.show("one");
        lcd.addListener(listener);
        settle();
        lcd.show("one");
        lcd.heal();
        settle();
        lcd.show("missed");
        lcd.show("two");
        settle();
        lcd.backlight(false);
        settle();
        lcd.removeListener(listener);
        lcd.show("three");
        settle();

        assertThat(heard).containsExactly("one", "two", "two");
        assertThat(clock.workers()).isEmpty();
    }

    @Test
    void aListenerThatThrowsIsLoggedAndCalledAgain() {
        open(16, 2);
        lcd.addListener(listener.andThen(snapshot -> {
            throw new IllegalStateException("thrown by the test");
        }));
        settle();
        lcd.show("next");
        settle();

        assertThat(heard).containsExactly("", "next");
        assertThat(takeLog()).contains("a listener failed", "thrown by the test");
    }

    @Test
    void aListenerRunsUnderNoLock() {
        open(16, 2);
        lcd.addListener(snapshot -> listener.accept(CompletableFuture.supplyAsync(lcd::snapshot)
                .orTimeout(30, TimeUnit.SECONDS)
                .join()));

        lcd.update(() -> lcd.show("free"));
        settle();

        assertThat(heard).containsExactly("free");
    }

    @Test
    void nothingWakesWhileThePictureStandsAndClosingEndsTheListeners() {
        open(16, 2);
        lcd.addListener(listener);
        lcd.show("Goodbye");
        settle();
        long steps = clock.steps();

        clock.advance(Duration.ofHours(1));
        assertThat(lcd.isOpen()).isTrue();
        lcd.close();

        assertThat(lcd.isOpen()).isFalse();
        assertThat(clock.steps()).isEqualTo(steps);
        assertThat(clock.workers()).isEmpty();
        assertThat(lcd.snapshot().rows()).isEqualTo(panel.rows());
    }

    @Test
    void duringAnOutageItHasWhatTheDisplayWillShow() {
        open(16, 2);
        lcd.addListener(listener);
        settle();
        board.unplug(1, 0x27);

        assertThatThrownBy(() -> lcd.show("Alarm")).isInstanceOf(DeviceException.class);
        settle();

        assertThat(heard).containsExactly("", "Alarm");
    }

    private void settle() {
        clock.advance(Duration.ofMillis(1));
    }
}
