package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The language, the times and the hooks that a menu reads when it needs them. */
class OptionsTest extends OnBench {
    private static final Map<String, String> GERMAN = Map.of(
            "Menu", "Menü",
            "Mode:", "Modus:",
            "Heat", "Heizen",
            "Cool", "Kühlen",
            "German", "Deutsch",
            "On", "An",
            "Leak", "Leck",
            "Wait {0}", "Noch {0}");

    private boolean german;

    private Menu menu() {
        return Menu.of(
                        "Menu",
                        Item.toggle("German", () -> german, on -> german = on),
                        Item.setting(Entry.choice("Mode:", List.of("Heat", "Cool")), () -> "Heat", done::add),
                        Item.menu("Service").lockedBy("1"))
                .translateAll(text -> german ? GERMAN.get(text) : null);
    }

    private List<String> words() {
        return bench.rows().stream()
                .map(row -> row.strip().replaceAll(" +", " "))
                .toList();
    }

    @Test
    void titlesLabelsPromptsOptionsAndAlertsFollowTheLanguage() {
        fit(20, 4, Input.TWELVE_KEYS);
        OpenMenu menu = bench.open(menu());

        bench.type("!");
        assertThat(words()).containsExactly("Menü", ">Deutsch An", "Modus Heizen", "Service →");
        bench.type("v!v");
        assertThat(words()).containsExactly("Modus:", "Heizen", ">Kühlen", "");
        menu.alert("Leak");
        bench.pass(1);
        assertThat(top()).isEqualTo("Leck");

        german = false;
        bench.type("!");
        assertThat(words()).containsExactly("Mode:", "Heat", ">Cool", "");
        bench.type("!");
        assertThat(done).containsExactly("Cool");
    }

    @Test
    void aLockoutOutlastsAChangeOfLanguage() {
        bench.open(menu());

        bench.type("^!7!7!7! <v!^!");

        assertThat(top()).startsWith("Noch 0:2");
    }

    @Test
    void aTranslationOfTheMenusWordsIsGivenNothingElse() {
        Set<String> words = Set.of("Sure?", "No", "Yes", "Done", "PIN", "Wrong PIN");
        bench.open(Menu.of(
                        "Menu",
                        action("Reset").confirmed(),
                        level(),
                        Item.menu("Service").lockedBy("1"))
                .translate(english -> {
                    assertThat(words).contains(english);
                    return english;
                }));

        bench.type("!v!v!5!v!2!");

        assertThat(done).containsExactly("Reset", "level 5");
    }

    @Test
    void theSleepTimeCanBeASetting() {
        bench.open(Menu.of("Menu", level()).sleepAfter(() -> ofSeconds(level)));

        bench.type("!5!");
        bench.pass(4.5);
        assertThat(bench.glass.isBacklightOn()).isTrue();
        bench.pass(1);
        assertThat(bench.glass.isBacklightOn()).isFalse();
    }

    @Test
    void aValueIsHeardWhileItIsTurnedAndTheOldOneWhenTheIdleTimeDropsTheEdit() {
        fit(16, 2, Input.KNOB);
        List<Integer> heard = new ArrayList<>();
        bench.open(Item.setting(Entry.number("Contrast", 0, 63).onChange(heard::add), () -> 20, n -> done.add("set")));

        bench.type("!++");
        bench.pass(61);

        assertThat(heard).containsExactly(21, 22, 20);
        assertThat(done).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void eachPressClicksOnceItsEffectShows(Input input) {
        fit(16, 2, input);
        bench.open(Menu.of("Menu", action("One"), action("Two")).keyClick(() -> done.add(bench.marked())));

        bench.type("v^");

        assertThat(done).containsExactly("Two", "One");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fails", "narrows", "goes"})
    void theOldValueIsHeardAgainWhenAConfirmedOneIsNotSaved(String mishap) {
        fit(16, 2, Input.KNOB);
        List<Integer> heard = new ArrayList<>();
        List<Integer> limits = new ArrayList<>(List.of(63));
        bench.open(Menu.of(
                        "Menu",
                        Item.each(
                                () -> limits,
                                limit -> Item.setting(
                                        Entry.number("Contrast", 0, limit).onChange(heard::add), () -> 20, n -> {
                                            throw new IllegalStateException("Disk full");
                                        })))
                .refreshEvery(ofSeconds(0)));
        bench.type("!++");

        limits.replaceAll(limit -> mishap.equals("narrows") ? 21 : limit);
        limits.removeIf(limit -> mishap.equals("goes"));
        bench.type("!");

        assertThat(heard).containsExactly(21, 22, 20);
    }

    @Test
    void aFieldThatAnActionAsksForFollowsTheLanguage() {
        bench.open(Menu.of("Menu", Item.action("Ask", () -> {
                    try {
                        Entry.choice("Mode:", List.of("Heat", "Cool")).read(bench.lcd, bench.keypad);
                    } catch (InterruptedException e) {
                        throw new AssertionError(e);
                    }
                }))
                .translateAll(GERMAN::get));
        bench.at(ofSeconds(1), () -> done.addAll(words()));

        bench.type("!  !");

        assertThat(String.join(" ", done)).contains("Modus:", "Heizen");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKnobThatSpinsAcceleratesUnlessThatIsSwitchedOff(boolean accelerates) {
        fit(16, 2, Input.KNOB);
        Entry<Integer> entry = Entry.number("Speed", 0, 9999);
        bench.open(Item.setting(accelerates ? entry : entry.withoutAcceleration(), () -> 0, n -> level = n));
        bench.type("!");

        bench.pass(bench.turn(20, ofMillis(10)).plusMillis(200));
        bench.type("!");

        assertThat(level).isBetween(accelerates ? 100 : 20, accelerates ? 9999 : 20);
    }
}
