package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a slow machine, keys that are typed ahead do what they do on a fast one, and impatient presses run nothing. */
class SlowProgramTest extends OnBench {
    private boolean take(int millis) {
        bench.board.clock().waitUntil(bench.board.clock().after(ofMillis(millis)));
        return true;
    }

    private Item slow(String label, int millis) {
        return Item.action(label, () -> {
            done.add(label);
            take(millis);
        });
    }

    private Item service(int checkMillis, Item... items) {
        return Item.menu("Service", items).lockedBy(Entry.secret("PIN"), pin -> take(checkMillis));
    }

    @ParameterizedTest
    @CsvSource({"0, !1!!28!", "700, !1!!28!", "3000, !1!!28!", "3000, !1! !28!"})
    void aSettingThatIsTypedAheadOfAPinCheckGetsItsValue(int millis, String keys) {
        bench.open(service(millis, level(), action("Erase")));

        bench.type(keys + "    ");

        assertThat(done).containsExactly("level 28");
    }

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FOUR_BY_FOUR", "THREE_BUTTONS", "KNOB"})
    void anActionThatIsTypedAheadOfASlowListRuns(Input input) {
        fit(20, 4, input);
        bench.open(Item.list("Files", () -> List.of(take(700)), file -> action("Print")));

        bench.type("!!    ");

        assertThat(done).containsExactly("Print");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 700, 3000})
    void aSecondEditThatIsTypedAheadOfASlowSetterCounts(int millis) {
        bench.open(
                Item.setting(Entry.number("Level", 0, 99), () -> 1, n -> done.add(n + " " + take(millis))),
                action("Erase"));

        bench.type("!5!!8!       ");

        assertThat(done).containsExactly("5 true", "8 true");
    }

    @Test
    void impatientPressesDoNotRunASlowSetterAgain() {
        bench.open(Item.setting(Entry.number("Dose", 0, 99), () -> 1, n -> done.add(n + " " + take(3000))));

        bench.type("!5!!!! !    ");

        assertThat(done).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FOUR_BY_FOUR", "THREE_BUTTONS", "KNOB"})
    void keysAfterAnImpatientPressCount(Input input) {
        fit(16, 2, input);
        bench.open(slow("Flush", 3000), action("Stop"));

        bench.type("! !v!   ");

        assertThat(done).containsExactly("Flush", "Stop");
    }

    @Test
    void impatientPressesDoNotAskTheQuestionOfASlowActionAgain() {
        bench.open(slow("Flush", 3000).confirmed());

        bench.type("!v! !   ");

        assertThat(bench.marked()).isEqualTo("Flush Done");
    }

    @ParameterizedTest
    @ValueSource(ints = {-25, 30, 125})
    void anImpatientPushThatSlipsRunsNothing(int slipMillis) {
        fit(16, 2, Input.KNOB);
        bench.open(slow("Flush", 3000), action("Abort"));
        bench.board.after(ofMillis(1000 + slipMillis - 8), () -> bench.turn(1, ofMillis(8)));
        bench.board.after(ofMillis(1000), () -> bench.press('s'));
        bench.board.after(ofMillis(1100), () -> bench.release('s'));

        bench.type("!  !     ");

        assertThat(done).containsExactly("Flush");
    }

    @Test
    void impatientPressesWhileAListIsReadForAnActionRunItOnce() {
        List<Integer> delays = new ArrayList<>();
        bench.open(Menu.of(
                        "Menu",
                        Item.each(
                                () -> List.of(take(delays.isEmpty() ? 0 : delays.remove(0))), file -> action("Print")))
                .refreshEvery(ofMillis(0)));
        delays.add(3000);

        bench.type("! ! !   ");

        assertThat(done).containsExactly("Print");
    }

    @Test
    void aPageThatAnotherThreadOpensDuringAnActionTakesNoConfirmationThatIsOnItsWay() {
        OpenMenu menu = bench.open(slow("Flush", 2000), Item.menu("Danger", action("Erase")));
        bench.at(
                ofMillis(500),
                () -> CompletableFuture.runAsync(() -> menu.open("Danger")).join());

        bench.type("!  !");

        assertThat(bench.marked()).isEqualTo("Erase");
        assertThat(done).containsExactly("Flush");
    }

    @Test
    void anImpatientPressRunsNothingInAMenuWhoseValuesAreStillBeingRead() {
        bench.open(Item.menu("Tank", action("Drain"), Item.value("Level", () -> take(level++ == 21 ? 3000 : 0))));

        bench.type("! !   ");

        assertThat(bench.marked()).isEqualTo("Drain");
    }

    @Test
    void aValueThatIsSlowAtEveryRefreshCostsNoPress() {
        bench.open(action("Step"), Item.value("Water", () -> take(750)));
        bench.pass(2);

        bench.type("! ".repeat(10) + "  ");

        assertThat(done).hasSize(10);
    }

    @Test
    void aSlowHomePageDoesNotKeepTheMenuFromOpening() {
        bench.queue(" !v!");
        bench.open(Menu.of("Menu", action("One"), action("Two")).home(lcd -> take(2000)));

        bench.pass(5);

        assertThat(done).containsExactly("Two");
    }
}
