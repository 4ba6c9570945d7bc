package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Navigation and notices from the program's code. */
class FromCodeTest extends OnBench {
    private final Item reset = action("Reset");
    private final Item level = level();

    private Menu menu() {
        return withHome(
                action("One"),
                Item.menu("Service", action("Two"), Item.menu("Deep", reset.confirmed(), level))
                        .lockedBy("1"));
    }

    @Test
    void anItemOpensPastItsPinAndItsQuestionAndBackLeadsThroughItsMenus() {
        OpenMenu menu = bench.open(menu());

        menu.open(reset);
        bench.pass(1);
        assertThat(top()).isEqualTo("PIN");
        bench.type("2!");
        assertThat(top()).isEqualTo("Wrong PIN");
        bench.type("1!");
        assertThat(done).isEmpty();
        bench.type("v!<");

        assertThat(done).containsExactly("Reset");
        assertThat(bench.marked()).isEqualTo("Deep →");
    }

    @Test
    void aMenuThatIsOpenAsksForNoPinAgainButHomeLocksIt() {
        OpenMenu menu = bench.open(menu());
        bench.type("!v!1!");

        menu.open("Service", "Deep", "Level");
        bench.type(" 5!");
        assertThat(done).containsExactly("level 5");

        menu.home();
        menu.open(level);
        bench.pass(1);
        assertThat(top()).isEqualTo("PIN");
    }

    @Test
    void aLockWithinADynamicItemOrAListHoldsToo() {
        OpenMenu menu = bench.open(withHome(
                Item.dynamic(
                        () -> Item.menu("Service", Item.menu("Deep", reset)).lockedBy("1")),
                Item.list(
                        "Doors",
                        () -> List.of(7),
                        door -> Item.menu("Door", action("Open")).lockedBy("2"))));

        menu.open(reset);
        bench.type(" 1!");
        assertThat(done).containsExactly("Reset");

        menu.open("Doors", 7, "Open");
        bench.pass(1);
        assertThat(top()).isEqualTo("PIN");
        bench.type("2!");
        assertThat(done).containsExactly("Reset", "Open");
    }

    @Test
    void whatIsHiddenDisabledOrMissingGivesNotNow() {
        Item heat = action("Heat");
        OpenMenu menu = bench.open(
                withHome(action("One"), Item.menu("Oven", heat).enabledIf(() -> false), reset.shownIf(() -> false)));

        List<Runnable> calls = List.of(
                () -> menu.open(heat), () -> menu.open(reset), () -> menu.open("None"), () -> menu.open("One", "More"));
        for (Runnable call : calls) {
            menu.home();
            call.run();
            bench.pass(0.1);
            assertThat(bench.marked()).endsWith("Not now");
        }
        assertThat(done).isEmpty();
    }

    @Test
    void anItemOutsideTheMenuOpensOverThePresentPageAndReturnsToIt() {
        OpenMenu menu = bench.open(withHome(level()));
        bench.type("!!3");

        menu.open(Item.menu("Extra", reset).lockedBy("1"));
        bench.type(" 1!!<5!");

        assertThat(done).containsExactly("Reset", "level 35");
    }

    @Test
    void aConfirmationThatIsOnItsWayDoesNotActOnWhatTheProgramOpened() {
        OpenMenu menu = bench.open(withHome(Item.menu("Danger", reset)));

        menu.open("Danger");
        bench.type("!");

        assertThat(bench.marked()).isEqualTo("Reset");
        assertThat(done).isEmpty();
    }

    @Test
    void aSpareKeyOpensAnItemOrGoesHomeButNotInAField() {
        fit(16, 2, Input.FOUR_BY_FOUR);
        bench.open(withHome(Item.menu("More", level))
                .onKey('1', menu -> menu.open(level))
                .onKey('D', OpenMenu::home));

        bench.type("117D2!");
        assertThat(done).containsExactly("level 12");

        bench.type("D");
        assertThat(top()).isEqualTo("Home");
    }

    @ParameterizedTest
    @EnumSource
    void keepingBackDownGoesHomeAndLocks(Input input) {
        fit(16, 2, input);
        bench.open(withHome(Item.menu("A", Item.menu("B", Item.menu("C", reset)))));
        bench.type("!!!!");

        bench.cancel();

        assertThat(top()).isEqualTo("Home");
    }

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FOUR_BY_FOUR", "HEXADECIMAL", "THREE_BUTTONS", "FIVE_BUTTONS"})
    void keepingAKeyDownScrollsToTheEndWithNoSetUp(Input input) {
        fit(16, 2, input);
        bench.open(IntStream.range(0, 30).mapToObj(n -> action("Item " + n)).toArray(Item[]::new));

        bench.press(input.commands.charAt(1));
        bench.pass(1.5);
        assertThat(bench.marked()).matches("Item (8|9|1\\d)");
        bench.pass(5);

        assertThat(bench.marked()).isEqualTo("Item 29");
    }

    @Test
    void aNoticeLightsThePanelAndGoesByItself() {
        OpenMenu menu = bench.open(withHome());
        bench.pass(130);

        bench.at(ofMillis(100), () -> menu.notice("Saved"));

        assertThat(bench.watch(0, 3.5)).map(String::strip).containsExactly("Home", "Saved", "Home");
        assertThat(bench.glass.isBacklightOn()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aMoveEndsANoticeAndActsAndAConfirmationOnlyEndsIt(Input input) {
        fit(16, 2, input);
        OpenMenu menu = bench.open(action("One"), action("Two"));

        menu.notice("Rain");
        bench.type(" v");
        assertThat(bench.marked()).isEqualTo("Two");

        menu.notice("Rain");
        bench.type(" !");
        assertThat(bench.marked()).isEqualTo("Two");
        assertThat(done).isEmpty();
    }

    @Test
    void aNoticeWaitsForAnEditAndForAnAlert() {
        OpenMenu menu = bench.open(level());
        bench.type("!3");

        menu.notice("Rain");
        bench.type("     5");
        menu.alert("Fire");
        bench.type("     !!");

        assertThat(done).containsExactly("level 35");
        assertThat(top()).isEqualTo("Rain");
    }

    @Test
    void callsThatNobodyServesHaveALimit() {
        OpenMenu menu = bench.open(withHome());
        IntStream.range(0, 100).forEach(call -> menu.home());

        assertThatIllegalStateException().isThrownBy(menu::back).withMessageContaining("100 calls");
    }

    @Test
    void aLockOutsideTheMenuClosesAtHomeToo() {
        OpenMenu menu = bench.open(withHome());
        Item extra = Item.menu("Extra", reset).lockedBy("1");
        menu.open(extra);
        bench.type(" 1!<");

        menu.open(extra);
        bench.pass(1);

        assertThat(top()).isEqualTo("PIN");
    }

    @Test
    void aKeyThatIsKeptDownCrossesTenThousandItemsWithinTheIdleTime() {
        List<Integer> numbers = IntStream.range(0, 10_000).boxed().toList();
        bench.open(Item.each(() -> numbers, n -> action("Item " + n)));

        bench.press('8');
        bench.pass(20);

        assertThat(bench.marked()).isEqualTo("Item 9999");
    }

    @Test
    void whatIsOpenedJustBeforeTheIdleTimeStaysButHoldsNoLockOpen() {
        OpenMenu menu = bench.open(menu());
        bench.pass(59);

        menu.open(level);
        bench.pass(30);
        assertThat(top()).isEqualTo("PIN");

        bench.type("1!");
        bench.pass(59);
        menu.open(level);
        bench.pass(2);
        assertThat(top()).isEqualTo("Home");
    }

    @Test
    void aDisabledItemOutsideTheMenuGivesNotNow() {
        OpenMenu menu = bench.open(withHome());

        menu.open(reset.enabledIf(() -> false));
        bench.pass(0.1);

        assertThat(bench.watch(0, 4)).map(String::strip).containsExactly("Not now", "Home");
    }

    @Test
    void aPinPromptThatWasOpenBeforeALockoutGivesNoFurtherTry() {
        OpenMenu menu = bench.open(Item.menu("Service", reset).lockedBy("1"));
        bench.type("!");

        menu.open(Item.menu("Extra").lockedBy("2"));
        bench.type(" 7!7!7! !1!");

        assertThat(top()).startsWith("Wait 0:2");
    }
}
