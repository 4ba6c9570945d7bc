package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is open follows its element. */
class ListTest extends OnBench {
    private record Timer(int minutes, int hour) {}

    private record Network(String name, int signal, boolean locked) {
        Network(String name, int signal) {
            this(name, signal, false);
        }
    }

    private final List<Timer> timers = new ArrayList<>();
    private List<Network> networks = List.of(new Network("Cafe", 1), new Network("Home", 2), new Network("Shop", 3));

    private Item timer(Timer timer) {
        return Item.menu(
                timer.minutes + " at " + timer.hour,
                Item.setting(
                        Entry.number("Minutes", 1, 99), timer::minutes, n -> replace(timer, new Timer(n, timer.hour))),
                Item.setting(
                        Entry.number("Hour", 0, 23), timer::hour, n -> replace(timer, new Timer(timer.minutes, n))),
                Item.action("Delete", () -> timers.remove(timer)));
    }

    private void replace(Timer old, Timer fresh) {
        timers.set(timers.indexOf(old), fresh);
        timers.sort(Comparator.comparing(Timer::hour));
    }

    private Item join(Network network) {
        return Item.setting(Entry.digits(network.name), code -> done.add(network + " " + code));
    }

    private OpenMenu openNetworks(Function<Network, Item> item) {
        return bench.open(Item.list("Wi-Fi", () -> networks, item));
    }

    @Test
    void twoEditsOfOneRecordBothCountAndTheRowsAndTitleShowThem() {
        fit(20, 4, Input.TWELVE_KEYS);
        timers.add(new Timer(10, 6));
        bench.open(Item.list("Timers", () -> timers, this::timer));

        bench.type("!!!15!v!7!");

        assertThat(timers).containsExactly(new Timer(15, 7));
        assertThat(bench.rows())
                .containsExactly(
                        "15 at 7             ", " Minutes          15", ">Hour              7", " Delete             ");
    }

    @Test
    void aRecordThatItsOwnEditSortsElsewhereStaysOpen() {
        timers.addAll(List.of(new Timer(10, 6), new Timer(20, 8)));
        bench.open(Item.list("Timers", () -> timers, this::timer));

        bench.type("!!v!9!^!15!<");

        assertThat(timers).containsExactly(new Timer(20, 8), new Timer(15, 9));
        assertThat(bench.marked()).isEqualTo("15 at 9 →");
    }

    @Test
    void anEqualRecordIsNotTakenForTheOneThatWasEditedOrDeleted() {
        timers.addAll(Collections.nCopies(3, new Timer(10, 6)));
        bench.open(Item.list("Timers", () -> timers, this::timer));

        bench.type("!!!15!v!5!");
        assertThat(timers).containsExactly(new Timer(15, 5), new Timer(10, 6), new Timer(10, 6));

        bench.type("<v!^!");
        assertThat(timers).hasSize(2);
        assertThat(bench.marked()).isEqualTo("10 at 6 →");
    }

    @Test
    void typingGoesOnWhenAScanChangesTheSignalsAndDropsAnotherNetwork() {
        openNetworks(this::join);
        bench.type("!v!12");

        networks = List.of(new Network("Home", 7), new Network("Shop", 8));
        bench.type("  34!");

        assertThat(done).containsExactly(new Network("Home", 7) + " 1234");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theMarkStaysOnItsNetworkWhenAScanReordersThem(int drift) {
        openNetworks(this::join);
        bench.type("!v");

        networks = List.of(new Network("Home", 2 + drift), new Network("Shop", 3 + drift), new Network("Cafe", 1));
        bench.pass(1.5);

        assertThat(bench.marked()).isEqualTo("Home");
    }

    @Test
    void aKeyFollowsAnElementWhoseLabelChangesAndAReadingInItStopsNoPress() {
        OpenMenu menu = bench.open(Item.menu(
                "Wi-Fi",
                Item.each(() -> networks, Network::name, network -> action(network.name + " " + network.signal))));
        bench.type("!v");

        networks = List.of(new Network("Home", 70), new Network("Cafe", 50));
        menu.refresh();
        bench.type("!");

        assertThat(done).containsExactly("Home 70");
    }

    @ParameterizedTest
    @CsvSource({"true, !v!12", "false, !v!v"})
    void nothingRunsOnAnElementThatAnotherHasReplacedSinceTheLastRefresh(boolean field, String begun) {
        bench.open(Menu.of(
                        "Menu",
                        Item.list(
                                "Wi-Fi",
                                () -> networks,
                                each -> field ? join(each) : action(each.name).confirmed()))
                .refreshEvery(Duration.ZERO));
        bench.type(begun);

        networks = List.of(new Network("Cafe", 1), new Network("Evil", 2), new Network("Shop", 3));
        bench.type("!");

        assertThat(done).isEmpty();
        assertThat(bench.marked()).isEqualTo("Evil Not now");
    }

    @Test
    void aLabelThatTwoElementsSharedDoesNotPassToTheOneThatIsLeft() {
        networks = List.of(new Network("Home", 1), new Network("Home", 2));
        openNetworks(this::join);
        bench.type("!!12");

        networks = List.of(new Network("Home", 3));
        bench.pass(1.5);

        assertThat(bench.marked()).isEqualTo("Home Not now");
    }

    @Test
    void anElementThatBecomesLockedClosesAndAsksForItsPin() {
        openNetworks(network -> {
            Item menu = Item.menu(network.name, action("Forget"));
            return network.locked ? menu.lockedBy("1") : menu;
        });
        bench.type("!!");

        networks = List.of(new Network("Cafe", 1, true));
        bench.type("  !");

        assertThat(top()).isEqualTo("PIN");
        assertThat(done).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void fixedItemsStandAroundAListsAndAddCanOpenTheNewElement(Input input) {
        fit(20, 4, input);
        bench.open(Item.menu(
                "Timers", action("Off"), Item.each(() -> timers, this::timer), Item.actionWithMenu("Add", menu -> {
                    timers.add(new Timer(10 + timers.size(), 6));
                    menu.open("Timers", timers.get(timers.size() - 1));
                })));

        bench.type("!v!<v!");
        assertThat(top()).startsWith("11 at 6");

        bench.type("vv!^");
        assertThat(timers).containsExactly(new Timer(10, 6));
        assertThat(bench.rows().subList(1, 4))
                .containsExactly(" Off                ", ">10 at 6           →", " Add                ");
    }

    @Test
    void aListThatCannotBeReadSaysSoAmongItsFixedItems() {
        bench.open(
                Item.<Timer>each(
                        () -> {
                            throw new IllegalStateException("No card");
                        },
                        this::timer),
                action("Add"));

        assertThat(bench.rows()).containsExactly(">?         Error", " Add            ");
        assertThat(bench.errors).hasSize(1);
    }

    @Test
    void anEntryFollowsTheSettingThatLimitsItEvenWhileItIsOpen() {
        bench.open(Item.dynamic(() -> Item.setting(Entry.number("Night", 5, level), night -> done.add("" + night))));

        bench.type("!22!");
        assertThat(top()).isEqualTo("Max 21");
        bench.cancel();
        level = 30;
        bench.type("!22!");
        assertThat(done).containsExactly("22");

        bench.type("!29");
        level = 25;
        bench.type("!");
        assertThat(done).hasSize(1);
        assertThat(bench.marked()).isEqualTo("Night Not now");
    }

    @Test
    void aRecordThatTakesTheRoomOfADeletedOneIsNotTakenForIt() {
        timers.addAll(List.of(new Timer(1, 1), new Timer(2, 2), new Timer(3, 3)));
        bench.open(Item.list("First two", () -> timers.subList(0, 2), this::timer));

        bench.type("!!^!");

        assertThat(bench.marked()).isEqualTo("2 at 2 →");
    }

    @Test
    void whatWasTypedForOneSettingOfADynamicItemDoesNotGoToAnother() {
        bench.open(Item.dynamic(() -> Item.setting(Entry.digits("Zone " + level), done::add)));
        bench.type("!12");

        level++;
        bench.type("!");

        assertThat(done).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FOUR_BY_FOUR", "THREE_BUTTONS", "KNOB"})
    void aScanThatReordersTheListDuringASetterDoesNotPassTheOpenMenuToAnotherNetwork(Input input) {
        fit(16, 2, input);
        openNetworks(network -> Item.menu(
                network.name,
                Item.toggle(
                        "Join",
                        () -> false,
                        on -> networks =
                                List.of(new Network("Home", 9), new Network("Cafe", 8), new Network("Shop", 7))),
                Item.action("Forget", () -> done.add(network.name))));

        bench.type("!!!v!");

        assertThat(done).containsExactly("Cafe");
    }

    @Test
    void aRecordThatTakesTheVeryPlaceOfOneWhoseDeletionWasConfirmedIsNotTakenForIt() {
        timers.addAll(List.of(new Timer(1, 1), new Timer(2, 2)));
        bench.open(Item.list(
                "Next",
                () -> timers.subList(0, 1),
                timer -> Item.menu(
                        "At " + timer.hour,
                        Item.action("Delete", () -> timers.remove(timer)).confirmed())));

        bench.type("!!!v!");

        assertThat(bench.marked()).isEqualTo("At 2 →");
    }

    @Test
    void anActionThatReplacesItsRecordLeavesItOpen() {
        timers.addAll(List.of(new Timer(1, 1), new Timer(2, 9)));
        bench.open(Item.list(
                "Timers",
                () -> timers,
                timer -> Item.menu(
                        "At " + timer.hour, Item.action("Later", () -> replace(timer, new Timer(1, timer.hour + 1))))));

        bench.type("!!!!");

        assertThat(timers).containsExactly(new Timer(1, 3), new Timer(2, 9));
    }

    @Test
    void aPinOpensNoElementThatTookThePlaceOfItsOwnDuringTheCheck() {
        networks = List.of(new Network("Home", 1));
        openNetworks(network -> Item.menu(network.name, action("Forget")).lockedBy(Entry.secret("PIN"), pin -> {
            networks = List.of(new Network("Shop", 1));
            return true;
        }));

        bench.type("!!1!");

        assertThat(bench.marked()).startsWith("Shop");
    }

    @ParameterizedTest
    @CsvSource({"1, 2 at 2 →", "2, Timers →"})
    void backAfterADeletionCountsTheMenuThatClosedWithItsElement(int backs, String marked) {
        timers.addAll(List.of(new Timer(1, 1), new Timer(2, 2)));
        bench.open(Item.list(
                "Timers",
                () -> timers,
                timer -> Item.menu(timer.minutes + " at " + timer.hour, Item.actionWithMenu("Delete", menu -> {
                    timers.remove(timer);
                    Collections.nCopies(backs, menu).forEach(OpenMenu::back);
                }))));

        bench.type("!!!");

        assertThat(bench.marked()).isEqualTo(marked);
    }

    @Test
    void anEditThatChangesTheLabelLeavesItsElementOpenThoughAllAreNewAtEachReading() {
        timers.addAll(List.of(new Timer(10, 6), new Timer(20, 8)));
        bench.open(Item.list(
                "Timers", () -> timers.stream().map(AtomicReference::new).toList(), read -> timer(read.get())));

        bench.type("!!v!9!^!15!");

        assertThat(timers).containsExactly(new Timer(20, 8), new Timer(15, 9));
    }

    @Test
    void aDeletedElementIsNotTakenForAnotherThatIsNumberedAsItWas() {
        timers.addAll(List.of(new Timer(1, 1), new Timer(2, 2)));
        bench.open(Item.list(
                "Timers",
                () -> timers,
                timer -> Item.menu(
                        "Timer " + (timers.indexOf(timer) + 1), Item.action("Delete", () -> timers.remove(timer)))));

        bench.type("!!!");

        assertThat(bench.marked()).isEqualTo("Timer 1 →");
    }

    @Test
    void aYesForOneActionOfADynamicItemDoesNotGoToAnother() {
        bench.open(Item.dynamic(() -> action(level == 21 ? "Stop" : "Start").confirmed()));
        bench.type("!v");

        level++;
        bench.pass(1.5);
        bench.type("!  ");

        assertThat(done).isEmpty();
    }
}
