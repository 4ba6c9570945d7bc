package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NavigationTest extends OnBench {
    @ParameterizedTest
    @EnumSource
    void everyInputGoesInAndComesBackToTheItemThatItLeft(Input input) {
        fit(16, 2, input);
        bench.open(withHome(action("One"), Item.menu("More", action("Two"), action("Three"), level())));

        bench.type("!v!vv^!");
        assertThat(done).containsExactly("Three");

        bench.type("v!");
        assertThat(bench.rows()).containsExactly("Level           ", "21              ");
        bench.cancel();
        assertThat(bench.marked()).isEqualTo("Level 21");

        bench.type("<");
        assertThat(bench.marked()).isEqualTo("More →");
        bench.type("<");
        assertThat(top()).isEqualTo("Home");
        assertThat(done).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_BUTTONS", "KNOB", "KEYS_AND_KNOB"})
    void whereNoButtonGoesBackAnItemDoes(Input input) {
        fit(16, 2, input);
        bench.open(withHome(action("One")));

        bench.type("!v");
        assertThat(bench.rows()).containsExactly(" One            ", ">←Back          ");

        bench.type("!");
        assertThat(top()).isEqualTo("Home");
    }

    @Test
    void selectActsBeforeAKeyThatOverlapsIt() {
        fit(16, 2, Input.THREE_BUTTONS);
        bench.open(Item.menu("More", action("One"), action("Two")), action("Other"));

        bench.press('s');
        bench.pass(0.1);
        bench.type("d");
        bench.release('s');
        bench.pass(0.1);

        assertThat(bench.marked()).isEqualTo("Two");
        assertThat(done).isEmpty();
    }

    @Test
    void aPressGoesRoundTheEndButARepeatStopsThere() {
        fit(new Bench(16, 2, Input.TWELVE_KEYS, keys -> keys.repeat(ofMillis(300), ofMillis(100))));
        bench.open(action("One"), action("Two"), action("Three"), action("Four"));

        bench.press('8');
        bench.pass(1.75);
        bench.release('8');
        bench.pass(0.1);
        assertThat(bench.marked()).isEqualTo("Four");

        bench.type("v");
        assertThat(bench.marked()).isEqualTo("One");
        bench.type("^");
        assertThat(bench.rows()).containsExactly("↑Three          ", ">Four           ");
    }

    @Test
    void aSettingStartsAtItsValueAndShowsTheNewOne() {
        bench.open(level());

        bench.type("!35!");

        assertThat(done).containsExactly("level 35");
        assertThat(bench.rows()).containsExactly(">Level        35", "                ");
        assertThat(bench.glass.cursors()).isEmpty();
    }

    @Test
    void aValueThatItsEntryCannotHoldShowsAsItIsAndCanBeMended() {
        level = 1234;
        bench.open(level());
        assertThat(bench.marked()).isEqualTo("Level 1234");

        bench.type("!7!");

        assertThat(done).containsExactly("level 7");
    }

    @Test
    void aSecretSettingShowsNothingAndIsWipedAfterItsSetter() {
        List<Secret> given = new ArrayList<>();
        bench.open(Item.setting(Entry.secret("New PIN:"), pin -> {
            done.add(new String(pin.toCharArray()));
            given.add(pin);
        }));

        bench.type("!1234!");

        assertThat(done).containsExactly("1234");
        assertThat(bench.marked()).isEqualTo("New PIN Done");
        assertThatIllegalStateException().isThrownBy(given.get(0)::length);
    }

    @Test
    void anActionSaysDoneForAMoment() {
        bench.open(action("Flush"));

        bench.type("!");

        assertThat(bench.watch(0, 4)).containsExactly(">Flush      Done", ">Flush          ");
    }

    @Test
    void anActionMayUseThePanelItself() {
        bench.open(Item.action("Ask", () -> {
            try {
                Entry.digits("Code").read(bench.lcd, bench.keypad).ifPresent(done::add);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }));

        bench.type("!28!");

        assertThat(done).containsExactly("28");
        assertThat(bench.rows()).containsExactly(">Ask        Done", "                ");
    }

    @ParameterizedTest
    @EnumSource
    void sureStartsAtNo(Input input) {
        fit(16, 2, input);
        bench.open(action("Reset").confirmed());

        bench.type("!");
        assertThat(bench.rows()).containsExactly("Reset           ", "Sure?   >No  Yes");
        bench.type("!!v<");
        assertThat(done).isEmpty();

        bench.type("!v!");
        assertThat(done).containsExactly("Reset");
    }

    @Test
    void aLiveValueFollowsByItselfAndASettingOnRequest() {
        OpenMenu menu = bench.open(level(), Item.value("Twice", () -> 2 * level), action("One"), level());

        level = 4;
        bench.pass(0.01);
        bench.at(ofMillis(100), () -> level = 5);
        assertThat(bench.watch(1, 1.5)).containsExactly("↓Twice         8", "↓Twice        10");

        bench.type("^");
        bench.at(ofMillis(100), () -> level = 6);
        bench.at(ofMillis(200), menu::refresh);
        assertThat(bench.watch(1, 0.5)).containsExactly(">Level         5", ">Level         6");
    }

    @Test
    void conditionsHideAndDisable() {
        AtomicBoolean open = new AtomicBoolean();
        bench.open(action("Hidden").shownIf(open::get), action("Barred").enabledIf(open::get), action("Free"));
        assertThat(bench.rows()).containsExactly(">(Barred)       ", " Free           ");

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Barred Not now");
        assertThat(done).isEmpty();

        open.set(true);
        bench.type("!^!");
        assertThat(done).containsExactly("Barred", "Hidden");
    }

    @ParameterizedTest
    @CsvSource({"!!5", "!v!v"})
    void whatWasOpenedUnderAConditionEndsWithIt(String begun) {
        AtomicBoolean shut = new AtomicBoolean(true);
        bench.open(Item.menu("Oven", level(), action("Heat").confirmed()).enabledIf(shut::get));
        bench.type(begun);

        bench.at(ofMillis(1), () -> shut.set(false));
        bench.type("!");

        assertThat(done).isEmpty();
        assertThat(bench.marked()).isEqualTo("Oven Not now");
    }

    @Test
    void theMarkStaysWithItsElementWhenTheDataChanges() {
        List<String> files = new ArrayList<>(List.of("b", "c", "d"));
        bench.open(Item.list("Files", () -> files, this::action));
        bench.type("!v");

        files.add(0, "a");
        bench.type(" !");

        assertThat(done).containsExactly("c");
    }

    @Test
    void anActionThatHasJustSlippedUnderTheMarkIsNotRun() {
        List<String> files = new ArrayList<>(List.of("a", "b", "c"));
        OpenMenu menu = bench.open(Item.list("Files", () -> files, this::action));
        bench.type("!v");

        files.remove("b");
        menu.refresh();
        bench.type("!");
        assertThat(done).isEmpty();

        bench.type(" !");
        assertThat(done).containsExactly("c");
    }

    @Test
    void theMenuOfAnElementThatIsGoneCloses() {
        List<String> files = new ArrayList<>(List.of("a", "b"));
        bench.open(Item.list(
                "Files", () -> files, file -> Item.menu(file, Item.action("Delete", () -> files.remove(file)))));

        bench.type("!!!");
        assertThat(bench.rows()).containsExactly(">b             →", "                ");

        bench.type("!!");
        assertThat(bench.marked()).isEqualTo("←Empty");
        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Files →");
    }

    @Test
    void anElementThatCarriesAReadingKeepsItsMenuOpen() {
        AtomicInteger reading = new AtomicInteger();
        bench.open(Item.list("Probes", () -> List.of(reading.incrementAndGet()), probe -> Item.menu("Probe", level())));

        bench.type("!!!5   !");

        assertThat(done).containsExactly("level 5");
    }

    @Test
    void wordsAreTranslatedInTheEntriesToo() {
        Map<String, String> german = Map.of("Sure?", "Sicher?", "No", "Nein", "Yes", "Ja", "On", "An");
        bench.open(Menu.of("Menu", action("Reset").confirmed(), Item.setting(Entry.onOff("Ton"), () -> true, on -> {}))
                .translate(german::get));
        assertThat(bench.rows().get(1)).isEqualTo(" Ton          An");

        bench.type("!");

        assertThat(bench.rows().get(1)).isEqualTo("Sicher? >Nein Ja");
        bench.type("v");
        assertThat(bench.rows().get(1)).isEqualTo("Sicher?  Nein>Ja");
    }
}
