package io.github.charpanel.menu;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockTest extends OnBench {
    private Menu menu() {
        return withHome(
                Item.menu("Service", action("Reset")).lockedBy("0420"),
                Item.menu("User", action("Rename")).lockedBy("1"));
    }

    @Test
    void thePinOpensTheMenuUntilThePersonIsHome() {
        bench.open(menu());

        bench.type("!!04");
        assertThat(bench.rows()).containsExactly("PIN             ", "**              ");
        bench.type("20!<!");
        assertThat(bench.marked()).isEqualTo("Reset");

        bench.type("<<!!");
        assertThat(top()).isEqualTo("PIN");
    }

    @ParameterizedTest
    @CsvSource({"THREE_BUTTONS, uusuuuss", "KNOB, ++s+++ss"})
    void aPinCanBeStepped(Input input, String keys) {
        fit(16, 2, input);
        bench.open(Item.menu("Service", action("Reset")).lockedBy("12"));

        bench.type("!" + keys);

        assertThat(bench.marked()).isEqualTo("Reset");
    }

    @Test
    void aWrongPinIsAskedAgainAndAnEmptyOneIsNoTry() {
        bench.open(menu());

        bench.type("!!!!!!!");
        assertThat(bench.marked()).isEqualTo("Service →");

        bench.type("!042!");
        assertThat(bench.rows()).containsExactly("Wrong PIN       ", "                ");
        bench.type("0420!");
        assertThat(bench.marked()).isEqualTo("Reset");
    }

    @Test
    void aStarClearsThePinAndWithNothingToClearGoesBack() {
        bench.open(menu());

        bench.type("!!12*");
        assertThat(bench.rows()).containsExactly("PIN             ", "                ");

        bench.type("*");
        assertThat(bench.marked()).isEqualTo("Service →");
    }

    @Test
    void threeWrongPinsLockOutAndTheNextThreeForTwiceAsLong() {
        bench.open(menu());

        bench.type("!!1!2!3!");
        assertThat(bench.watch(0, 2.5)).containsExactly("Wait 0:30       ", "Wait 0:29       ", "Wait 0:28       ");
        bench.type("<!0420");
        assertThat(top()).startsWith("Wait 0:2");

        bench.pass(28);
        bench.type("!4!5!6!");
        assertThat(top()).isEqualTo("Wait 1:00");

        bench.pass(61);
        bench.type("!!0420!");
        assertThat(bench.marked()).isEqualTo("Reset");
    }

    @Test
    void neitherGoingHomeNorAnotherPinBuysMoreTries() {
        bench.open(menu());

        bench.type("!!7!7!!v!1!<<!!7!");

        assertThat(top()).isEqualTo("Wait 0:30");
    }

    @Test
    void aListThatMakesItsLocksAnewStillLocksOut() {
        bench.open(
                Item.list("Doors", () -> List.of("A"), door -> Item.menu(door).lockedBy("1")));

        bench.type("!!7!!<!!7!!<!!7!");

        assertThat(top()).isEqualTo("Wait 0:30");
    }

    @Test
    void keysTypedAheadAreNoPin() {
        bench.open(menu());

        bench.board.advance(bench.queue("!!0420!"));
        bench.pass(1);

        assertThat(bench.rows()).containsExactly("PIN             ", "                ");
    }

    @Test
    void aCheckThatThrowsOpensNothing() {
        bench.open(Item.menu("Service", action("Reset")).lockedBy(Entry.secret("Code"), typed -> {
            throw new IllegalStateException("No key file");
        }));

        bench.type("!1! !");

        assertThat(bench.marked()).isEqualTo("Service →");
        assertThat(bench.errors).hasSize(1);
    }

    @Test
    void theRightPinOfOneLockForgivesNoTriesAtAnotherWithTheSameLabel() {
        bench.open(Item.menu("Door").lockedBy("1"), Item.menu("Door").lockedBy("2"));

        bench.type("!7!7!<v!2!<^!7!");

        assertThat(top()).startsWith("Wait");
    }

    @Test
    void anItemThatIsNoMenuAsksForItsPinEachTimeAndThenItsQuestion() {
        bench.open(
                action("Arm").lockedBy("1"),
                level().lockedBy("1"),
                action("Erase").lockedBy("1").confirmed());

        bench.type("!1!!7!");
        assertThat(top()).isEqualTo("Wrong PIN");
        bench.type("1!v!1!5!v!1!");
        assertThat(done).containsExactly("Arm", "Arm", "level 5");
        bench.type("v!");

        assertThat(done).endsWith("Erase");
    }

    @Test
    void aLockedActionOutsideTheMenuRunsAfterItsPin() {
        OpenMenu menu = bench.open(withHome());

        menu.open(action("Disarm").lockedBy("1"));
        bench.type(" 1!");

        assertThat(done).containsExactly("Disarm");
        assertThat(top()).isEqualTo("Home");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRightPinClearsTheTriesOfARowThatHasMoved(boolean keyed) {
        List<String> doors = new ArrayList<>(List.of("B"));
        bench.open(
                keyed
                        ? Item.each(
                                () -> doors,
                                door -> door,
                                door -> action(door + level).lockedBy("1"))
                        : Item.each(() -> doors, door -> action(door).lockedBy("1")));
        bench.type("!7!7!<");

        doors.add(0, "A");
        level++;
        bench.type("  !1! !7!");

        assertThat(done).hasSize(1);
        assertThat(top()).isEqualTo("Wrong PIN");
    }

    @Test
    void theRightPinOfOneElementClearsNoTriesAtAnotherWithTheSameLabel() {
        bench.open(Item.each(() -> List.of("1", "2"), pin -> Item.menu("Door").lockedBy(pin)));

        bench.type("!7!7!<v!2!<^!7!");

        assertThat(top()).startsWith("Wait");
    }

    @Test
    void aSlowCheckDoesNotShortenTheLockout() {
        Item service = Item.menu("Service").lockedBy(Entry.secret("PIN"), typed -> {
            bench.board.clock().waitUntil(bench.board.clock().after(ofSeconds(5)));
            return false;
        });
        bench.open(Menu.of("Menu", service).lockout(1, ofSeconds(30)));

        bench.type("!7!     ");

        assertThat(top()).isEqualTo("Wait 0:30");
    }
}
