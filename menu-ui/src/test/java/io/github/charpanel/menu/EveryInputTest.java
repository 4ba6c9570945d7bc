package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedInputDevice;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Stored settings and the richer entries within a menu, and the keys of an input device. */
class EveryInputTest extends OnBench {
    private static final int ESCAPE = 1;
    private static final int BACKSPACE = 14;
    private static final int ENTER = 28;
    private static final int UP = 103;
    private static final int LEFT = 105;
    private static final int RIGHT = 106;
    private static final int DOWN = 108;

    @ParameterizedTest
    @EnumSource
    void severalOfASetAreChosenAndSummedUpOnTheirRow(Input input) {
        fit(16, 2, input);
        Entry<Set<String>> entry = Entry.severalOf("Days", List.of("Mon", "Tue", "Wed", "Thu"));
        bench.open(Item.setting(Settings.inMemory().add("days", entry, Set.of("Mon"))));

        bench.type("!v!v!vv!");

        assertThat(bench.marked()).isEqualTo("Days Mon-Wed");
    }

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, 1#, 2#", "THREE_BUTTONS, uuss, uuuss", "KNOB, ++ss, +++ss"})
    void aNewPinIsAskedTwiceAndThenOpensItsLock(Input input, String one, String two) {
        fit(16, 2, input);
        StoredPin pin = Settings.inMemory().pin("pin", "1");
        bench.open(withHome(
                Item.menu("Service", Item.setting(Entry.secret("New PIN").twice("Again"), pin::set))
                        .lockedBy(pin)));

        bench.type("!!" + one + "!" + two);
        assertThat(top()).isEqualTo("Again");
        bench.type(two + "<<!!" + one);
        assertThat(top()).isEqualTo("Wrong PIN");
        bench.type(two);

        assertThat(bench.marked()).isEqualTo("New PIN");
    }

    @Test
    void aStoredPinsTriesAndItsLockoutOutlastARestart(@TempDir Path folder) {
        List<String> runs = List.of("!7!7!", "!7!", "!");
        for (String keys : runs) {
            fit(new Bench());
            try (Settings settings = Settings.open(folder.resolve("settings"))) {
                bench.open(Item.menu("Service").lockedBy(settings.pin("pin", "1")));
                bench.type(keys);
                done.add(top());
            }
        }

        assertThat(done).containsExactly("Wrong PIN", "Wait 0:30", "Wait 0:30");
    }

    @Test
    void theRowsOfStoredSettingsFollowAChangeFromElsewhere() {
        Settings settings = Settings.inMemory();
        Setting<Integer> goal = settings.add("goal", Entry.number("Goal", 5, 30), 21);
        Setting<Boolean> beep = settings.add("beep", Entry.onOff("Beep"), false);
        bench.open(Item.toggle(beep), Item.setting(goal));
        bench.type("!");

        bench.at(Duration.ofMillis(100), () -> goal.set(18));
        bench.pass(1.2);

        assertThat(bench.rows()).containsExactly(">Beep         On", " Goal         18");
    }

    @Test
    void theKeysOfAnInputDeviceWorkAMenuWithNoBindings() {
        SimulatedInputDevice pad = bench.board.inputDevice("Pad");
        try (Keypad<Object> keys = Keypad.inputDevices(bench.board, "Pad").open();
                OpenMenu menu = withHome(action("One"), Item.menu("More", action("Two"), level()))
                        .open(bench.lcd, keys)) {
            for (int back : List.of(ESCAPE, BACKSPACE, LEFT)) {
                for (int code : List.of(ENTER, DOWN, RIGHT, UP, ENTER, ESCAPE, DOWN, ENTER, back, back)) {
                    bench.board.advance(pad.tap(code));
                    menu.step();
                }
                assertThat(top()).isEqualTo("Home");
            }
        }

        assertThat(done).containsExactly("Two", "Two", "Two");
    }

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, 23", "FOUR_BY_FOUR, 23", "THREE_BUTTONS, usus", "KNOB, +s+s"})
    void aPasswordIsMaskedInItsFieldAndOnItsRowAndOutlastsAnAlert(Input input, String keys) {
        fit(20, 4, input);
        Setting<String> password = Settings.inMemory().add("key", Entry.password("Key"), "");
        OpenMenu menu = bench.open(Item.setting(password));

        bench.type("!" + keys + "  ");
        menu.alert("Leak");
        bench.type(" !");
        assertThat(bench.rows().get(1)).startsWith("**");
        bench.type("!");

        assertThat(password.get()).hasSize(2);
        assertThat(bench.marked()).isEqualTo("Key ****");
    }
}
