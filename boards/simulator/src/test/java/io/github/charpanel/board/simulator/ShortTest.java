package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShortTest {
    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedKeypad pad =
            board.keypad("12", "34").rows(0, 1).columns(2, 3).onPins();
    private final Pin top = board.input("top", 0, Pull.UP);
    private final Pin bottom = board.input("bottom", 1, Pull.UP);
    private final Pin left = board.input("left", 2, Pull.UP);
    private final Pin right = board.input("right", 3, Pull.UP);

    @AfterEach
    void theProgramIsNotBlamed() {
        board.close();
    }

    @Test
    void aGroundedLineIsLowUntilItIsMendedAndBothAreEdges() {
        AtomicInteger edges = new AtomicInteger();
        left.watch(edges::incrementAndGet);

        board.line(2).shortToGround();
        assertThat(List.of(left.read(), right.read())).containsExactly(false, true);

        board.line(2).mend();
        assertThat(left.read()).isTrue();
        assertThat(edges).hasValue(2);
    }

    @Test
    void aRailOverrulesAnOutput() {
        pad.press('1');
        top.drive(false);
        assertThat(left.read()).isFalse();

        board.line(0).shortToSupply();

        assertThat(left.read()).isTrue();
    }

    @Test
    void neighboursMoveTogether() {
        board.line(2).shortTo(board.line(3));
        pad.press('1');
        top.drive(false);
        assertThat(right.read()).isFalse();

        board.line(3).mend();

        assertThat(List.of(left.read(), right.read())).containsExactly(false, true);
    }

    @Test
    void aShortAcrossAKeyOutlastsATapOfIt() {
        board.line(1).shortTo(board.line(3));
        board.advance(pad.type("4"));
        bottom.drive(false);

        assertThat(right.read()).isFalse();
    }

    @Test
    void aShortJoinsTwoPartsAndKeepsTheirClosedContacts() {
        SimulatedButton button = board.button(9);
        pad.press('1');
        button.press();

        board.line(9).shortTo(board.line(0));
        assertThat(left.read()).isFalse();

        button.release();
        assertThat(left.read()).isTrue();
    }

    @Test
    void ofTwoShortedOutputsTheLowOneWins() {
        pad.press('1');
        top.drive(true);
        bottom.drive(false);

        board.line(0).shortTo(board.line(1));

        assertThat(left.read()).isFalse();
    }

    @Test
    void anLcdSeesAShortOnItsExpander() {
        SimulatedLcd lcd = board.lcd(16, 2).onPcf8574();
        SimulatedLine backlight = board.expander(1, 0x27).line(3);

        backlight.shortToGround();
        assertThat(lcd.isBacklightOn()).isFalse();

        backlight.mend();
        assertThat(lcd.isBacklightOn()).isTrue();
    }

    @Test
    void aLineHasNoNeighbourButOnItsOwnBoard() {
        assertThatIllegalArgumentException().isThrownBy(() -> board.line(2).shortTo(board.line(2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.line(2).shortTo(SimulatedBoard.create().line(3)))
                .withMessage("GPIO 2 can only be shorted to another line of the same board");
    }
}
