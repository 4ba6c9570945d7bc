package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The person gets what they saw and meant. */
class IntentTest extends OnBench {
    /** Pushes the knob, which slips by a detent that ends this long after the contact, or before it if negative. */
    private void pushAndSlip(int millis) {
        bench.board.after(ofMillis(100 + millis - 8), () -> bench.turn(1, ofMillis(8)));
        bench.board.after(ofMillis(100), () -> bench.press('s'));
        bench.board.after(ofMillis(200), () -> bench.release('s'));
        bench.pass(0.5);
    }

    private Item slow(Duration time) {
        return Item.action("Flush", () -> {
            done.add("Flush");
            bench.board.clock().waitUntil(bench.board.clock().after(time));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {-25, -5, 30, 80, 125})
    void aKnobThatSlipsAsItIsPushedRunsWhatWasMarkedAndAgreesToNothing(int millis) {
        fit(16, 2, Input.KNOB);
        bench.open(action("Pause"), action("Abort").confirmed());

        pushAndSlip(millis);
        assertThat(done).containsExactly("Pause");

        bench.type("v!");
        pushAndSlip(millis);
        assertThat(done).containsExactly("Pause");
        assertThat(bench.marked()).isEqualTo("Abort");
    }

    @ParameterizedTest
    @EnumSource
    void aSlowActionShowsThatItRunsAndImpatientPressesDoNotRunItAgain(Input input) {
        fit(16, 2, input);
        bench.open(slow(ofSeconds(3)));
        List<String> meanwhile = new ArrayList<>();
        bench.board.after(ofMillis(200), () -> meanwhile.add(bench.marked()));

        bench.type("! ! !!  ");
        assertThat(meanwhile).containsExactly("Flush ...");
        assertThat(done).hasSize(1);

        bench.type("!   ");
        assertThat(done).hasSize(2);
    }

    @Test
    void anImpatientPressThatIsOnItsWayAsTheActionEndsIsDroppedToo() {
        bench.open(slow(ofMillis(900)));

        bench.type("!".repeat(10) + "  ");

        assertThat(done).hasSize(1);
    }

    @Test
    void keysThatAreTypedAheadOnPurposeAllCount() {
        bench.open(action("Quick"), slow(ofSeconds(2)), level());

        bench.type("!!v!v!5!   ");

        assertThat(done).containsExactly("Quick", "Quick", "Flush", "level 5");
    }

    @Test
    void noPartOfTheTurnOrThePushThatWakesThePanelActs() {
        fit(16, 2, Input.KNOB);
        bench.open(Menu.of("Menu", action("One"), action("Two"), action("Three"), action("Four"), action("Five"))
                .sleepAfter(ofSeconds(5)));

        bench.pass(6);
        bench.type("+++ ");
        assertThat(bench.marked()).isEqualTo("One");

        for (int slip : List.of(-25, 30, 125)) {
            bench.pass(6);
            pushAndSlip(slip);
            assertThat(bench.marked()).isEqualTo("One");
        }
        bench.type("+!");
        assertThat(done).containsExactly("Two");
    }

    @Test
    void aHandOnTwoButtonsOnlyWakesThePanel() {
        fit(16, 2, Input.FIVE_BUTTONS);
        bench.open(Menu.of("Menu", action("One")).sleepAfter(ofSeconds(5)));
        bench.pass(6);

        bench.press('d');
        bench.type(" s");
        bench.release('d');
        bench.pass(1);

        assertThat(done).isEmpty();
    }

    @Test
    void anEditOfAValueThatIsOutOfRangeStartsAtTheNearestLimit() {
        fit(16, 2, Input.KNOB);
        bench.open(Item.setting(Entry.number("Speed", 10, 3200), () -> 4800, speed -> done.add("" + speed)));

        bench.type("!");
        assertThat(bench.rows().get(1).strip()).isEqualTo("3200");
        bench.type("-!");

        assertThat(done).containsExactly("3199");
    }

    @ParameterizedTest
    @EnumSource
    void aToggleTakesOnePressAndSwitchesFromWhatItShowed(Input input) {
        fit(16, 2, input);
        AtomicBoolean pump = new AtomicBoolean();
        bench.open(Item.toggle("Pump", pump::get, pump::set));

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Pump On");

        bench.at(ofMillis(1), () -> pump.set(false));
        bench.type("!");
        assertThat(pump).isFalse();
    }

    @Test
    void aStallThatLosesNothingSwallowsNoKey() {
        bench.open(withHome(action("Start"), action("Stop")));
        bench.type("8");

        bench.board.manualClock().stall(ofMillis(70));
        bench.type("#8#");

        assertThat(done).containsExactly("Stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!1! ! !  ", "v! ! !  "})
    void impatientPressesAtASlowPinCheckOrASlowListRunNothingInTheMenuThatOpens(String keys) {
        BooleanSupplier slowOnce = () -> {
            bench.board.clock().waitUntil(bench.board.clock().after(ofSeconds(level == 21 ? 3 : 0)));
            return ++level > 0;
        };
        bench.open(
                Item.menu("Service", action("Erase")).lockedBy(Entry.secret("PIN"), pin -> slowOnce.getAsBoolean()),
                Item.list("Files", () -> List.of(slowOnce.getAsBoolean()), file -> action("Erase")));

        bench.type(keys);

        assertThat(bench.marked()).isEqualTo("Erase");
        assertThat(done).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false, v!", "true, 1!"})
    void aYesOrAPinForOneActionDoesNotGoToAnotherThatDiffersByANumber(boolean locked, String answer) {
        bench.open(Item.dynamic(() -> locked
                ? action("Delete " + level).lockedBy("1")
                : action("Delete " + level).confirmed()));
        bench.type("!");

        level = 22;
        bench.type(answer);

        assertThat(done).isEmpty();
    }

    @Test
    void aToggleThatCannotBeReadIsNotSwitched() {
        BooleanSupplier unreadable = () -> {
            throw new IllegalStateException("No answer");
        };
        bench.open(Item.toggle("Pump", unreadable, on -> done.add("pump " + on)));

        bench.type("!");

        assertThat(done).isEmpty();
        assertThat(bench.rows()).containsExactly("Error           ", "No answer    >OK");
    }
}
