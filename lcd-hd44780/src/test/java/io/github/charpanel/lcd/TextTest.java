package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.simulator.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest extends Bench {
    @Test
    void aBatchSendsOnlyItsResultEvenIfTheDisplayIsHealedMeanwhile() {
        open(LcdWiring.PCF8574, 8, 2, options -> options.healEvery(Duration.ofMillis(500)));
        lcd.show("old");

        lcd.batch(() -> {
            lcd.clear();
            lcd.batch(() -> lcd.update(() -> lcd.print("ne")));
            ((ManualClock) board.clock()).advance(Duration.ofSeconds(2));
            assertThat(panel.rows()).startsWith("old     ");
            lcd.print("w");
        });

        assertThat(panel.rows()).startsWith("new     ");
    }

    @Test
    void aBatchLetsOtherThreadsThrough() {
        open(8, 2);

        lcd.batch(() -> {
            CompletableFuture.runAsync(() -> lcd.backlight(false))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join();
            assertThat(panel.isBacklightOn()).isFalse();
        });
    }

    @Test
    void aShorterStatusLeavesNothingOfTheLongerOneAndNoClearIsSent() {
        open(16, 2);
        lcd.show("RUNNING", "Pump");

        lcd.showRow(0, "OFF");

        assertThat(panel.rows()).containsExactly("OFF             ", "Pump            ");
        assertThat(panel.activity().clears()).isZero();
    }

    @Test
    void aRegionIsAlignedAndLeavesItsSurroundings() {
        open(16, 2);
        lcd.show("################", "################");

        lcd.show(Region.of(0, 1, 6), Align.RIGHT, "42");
        lcd.show(Region.of(0, 9, 5).withRows(2), Align.CENTER, "ab", "too long");

        assertThat(panel.rows()).containsExactly("#    42## ab  ##", "#########too l##");
    }

    @Test
    void anUpdateSendsOnlyItsResult() {
        open(16, 2);

        lcd.update(() -> {
            lcd.show("never seen", "at all");
            lcd.show("ab");
        });

        assertThat(panel.activity().data()).containsExactly((int) 'a', (int) 'b');
        assertThat(board.traffic().i2cTransactions()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"16, 0x10, 0x50", "20, 0x14, 0x54"})
    void theLowerRowsBeginWhereTheUpperOnesEnd(int columns, int third, int fourth) {
        open(columns, 4);

        lcd.printAt(2, 0, "C");
        lcd.printAt(3, 0, "D");

        assertThat(panel.registers().ddram().get(third)).isEqualTo('C');
        assertThat(panel.registers().ddram().get(fourth)).isEqualTo('D');
    }

    @Test
    void aSplitRowIsTwoLines() {
        open(16, 1);

        lcd.print("0123456789ABCDEF");

        assertThat(panel.registers().isTwoLines()).isTrue();
        assertThat(ddram(0x00, 8) + "|" + ddram(0x40, 8)).isEqualTo("01234567|89ABCDEF");
    }

    @Test
    void aLinearRowIsOneLine() {
        panel = board.lcd(16, 1).linear().onPcf8574();
        lcd = Lcd.builder(LcdWiring.PCF8574.bus(board), Geometry.linear(16)).open();

        lcd.print("0123456789ABCDEF");

        assertThat(panel.registers().isTwoLines()).isFalse();
        assertThat(ddram(0x00, 16)).isEqualTo("0123456789ABCDEF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nB", "\r\nB", "\n\nB"})
    void aLineBreakAfterAFullRowIsOneLineBreak(String end) {
        open(20, 4);

        lcd.print("A".repeat(20) + end);

        assertThat(panel.rows().stream().map(String::strip))
                .containsExactly("A".repeat(20), end.equals("\n\nB") ? "" : "B", end.equals("\n\nB") ? "B" : "", "");
    }

    @Test
    void wordsWrapWholeEvenWhenTheyArriveALetterAtATime() {
        open(LcdWiring.PCF8574, 8, 4, options -> options.wrap(Wrap.WORD));

        "one two3 is seventeen".chars().forEach(letter -> lcd.append((char) letter));

        assertThat(panel.rows()).containsExactly("one two3", "is      ", "seventee", "n       ");
    }

    @Test
    void aFormatterPrintsAndTheScreenScrolls() {
        open(8, 2);

        new Formatter(lcd, Locale.ROOT).format("first\n%5.1f\nx\by", 21.46);

        assertThat(panel.rows()).containsExactly(" 21.5   ", "y       ");
    }

    @Test
    void aPositionOffThePanelIsRefusedWithItsRangeAndNothingIsSent() {
        open(20, 4);

        assertThatIllegalArgumentException().isThrownBy(() -> lcd.moveTo(4, 0)).withMessage("Row 4 is outside 0 to 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lcd.printAt(0, 20, "x"))
                .withMessage("Column 20 is outside 0 to 19");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lcd.showRow(-1, "x"))
                .withMessage("Row -1 is outside 0 to 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lcd.show(Region.of(3, 18, 3), "x"))
                .withMessageContaining("columns 0 to 19");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lcd.show("1", "2", "3", "4", "5"))
                .withMessage("5 rows of text do not fit in 20x4");
        assertThat(board.traffic().isSilent()).isTrue();

        lcd.printAt(3, 19, "x");
        assertThat(panel.rows().stream().map(String::stripTrailing)).containsExactly("", "", "", " ".repeat(19) + "x");
    }

    @Test
    void bothHalvesOfA40x4HoldAGlyphAndOnlyOneShowsTheCursor() {
        open(LcdWiring.TWO_ENABLES, 40, 4, options -> options);
        lcd.cursor(Cursor.UNDERLINE);
        lcd.define('♥', HEART);
        lcd.printAt(0, 0, "♥");
        assertThat(panel.registers(1).cgram().subList(0, 8))
                .isEqualTo(panel.registers(0).cgram().subList(0, 8));
        lcd.moveTo(3, 0);
        List<Object> upperPulses = new ArrayList<>();
        board.pin(24).onChange(upperPulses::add);

        lcd.print("♥");

        assertThat(upperPulses).isEmpty();
        assertThat(List.of(dotsAt(0, 0), dotsAt(3, 0))).containsOnly(dots(HEART));
        assertThat(panel.cursors())
                .extracting(cell -> cell.row() + "," + cell.column())
                .containsExactly("3,1");
    }

    @Test
    void fourThreadsEachKeepTheirOwnRow() {
        open(20, 4);

        IntStream.range(0, 4)
                .mapToObj(row -> CompletableFuture.runAsync(
                        () -> IntStream.rangeClosed(1, 500)
                                .forEach(i -> lcd.printAt(row, 0, "row " + row + " turn " + i)),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(panel.rows())
                .containsExactly(
                        "row 0 turn 500      ", "row 1 turn 500      ", "row 2 turn 500      ", "row 3 turn 500      ");
    }

    @Test
    void aMarqueeMovesOnlyItsRowAndOnlyIfItMust() {
        open(16, 2);
        lcd.showRow(1, "still");
        Marquee letters = Marquee.of("abcdefghijklmnopqrstuvwx", 16);

        lcd.showRow(0, letters.frame(3));

        assertThat(panel.rows()).containsExactly("defghijklmnopqrs", "still           ");
        assertThat(letters.frame(20)).isEqualTo("uvwx    abcdefgh");
        assertThat(Marquee.of("exactly sixteen!", 16).frame(3)).isEqualTo("exactly sixteen!");
    }

    @Test
    void aMarqueePausesAtBothEnds() {
        Marquee marquee = Marquee.of("abcde", 3).withPause(2);

        assertThat(IntStream.range(0, 17).mapToObj(marquee::frame))
                .containsExactly(
                        "abc", "abc", "abc", "bcd", "cde", "cde", "cde", "de ", "e  ", "   ", "   ", "  a", " ab",
                        "abc", "abc", "abc", "bcd");
    }

    @Test
    void whatIsOverALimitIsRefusedAndChangesNothing() {
        open(8, 2);
        lcd.show("kept");
        String huge = "x".repeat(5_000_000);

        assertThat(List.<ThrowingCallable>of(
                        () -> Marquee.of(huge, 16),
                        () -> Marquee.of("x", Integer.MAX_VALUE),
                        () -> Bar.of(1, Integer.MAX_VALUE),
                        () -> BigDigits.of(huge),
                        () -> Glyph.of(huge),
                        () -> Rom.A00.withAliases(0xFF, huge),
                        () -> TextWidth.of(huge),
                        () -> lcd.show("lost", huge),
                        () -> lcd.printAt(0, 0, huge)))
                .allSatisfy(call -> assertThatIllegalArgumentException()
                        .isThrownBy(call)
                        .withMessageMatching(".*(limit|at most).*"));

        lcd.showRow(
                1,
                "e" + "\u0301\u0323".repeat(400_000)
                        + Marquee.of(huge.substring(0, 1_000_000), 3).frame(7));
        assertThat(panel.rows()).containsExactly("kept    ", "₀xxx    ");
        assertThat(dotsAt(1, 0)).isEqualTo(dots(builtIn('ẹ')));
    }

    @Test
    void aBarGrowsOneColumnOfDotsAtATime() {
        open(8, 2);
        for (int lit = 0; lit <= 40; lit++) {
            lcd.showRow(0, Bar.of(lit / 40.0, 8));

            String topDots = String.join(
                    "", IntStream.range(0, 8).mapToObj(c -> dotsAt(0, c).get(0)).toList());
            assertThat(topDots).isEqualTo("#".repeat(lit) + ".".repeat(40 - lit));
        }
        assertThat(List.of(Bar.of(-1, 2), Bar.of(Double.NaN, 2), Bar.of(7, 2))).containsExactly("  ", "  ", "██");
    }

    @Test
    void bigDigitsShareThreeGlyphs() {
        open(16, 2);

        lcd.show(BigDigits.of("12:48"));

        assertThat(panel.rows()).containsExactly("₀█  ₁₁█･█₂█ █₁█ ", "₂█₂ █₂₂･  █ █₂█ ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BigDigits.of("1x"))
                .withMessageContaining("'x'");
    }

    private String ddram(int from, int count) {
        return String.join(
                "",
                panel.registers().ddram().subList(from, from + count).stream()
                        .map(Character::toString)
                        .toList());
    }
}
