package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CostTest extends OnBench {
    private int made;

    private Item numbers(int count) {
        List<Integer> numbers = IntStream.range(0, count).boxed().toList();
        return Item.list("Numbers", () -> numbers, number -> {
            made++;
            return action("Item " + number);
        });
    }

    @Test
    void aStepSendsOnlyTheCellsThatChange() {
        fit(20, 4, Input.TWELVE_KEYS);
        bench.open(numbers(10));
        bench.type("!");

        bench.glass.resetActivity();
        bench.type("v");
        assertThat(bench.glass.activity().data()).containsExactlyInAnyOrder((int) ' ', (int) '>');
        assertThat(bench.glass.activity().instructionCount()).isLessThanOrEqualTo(2);

        bench.type("vv");
        bench.glass.resetActivity();
        bench.type("v");
        assertThat(bench.glass.activity().data()).containsExactlyInAnyOrder((int) '2', (int) '3', (int) '4');
        assertThat(bench.glass.activity().instructionCount()).isLessThanOrEqualTo(3);
    }

    @Test
    void anIdleMenuWithNothingLiveWakesOnlyToGoHomeAndToSleep() {
        AtomicInteger drawings = new AtomicInteger();
        bench.open(Item.setting(Entry.number("Level", 0, 9), () -> drawings.incrementAndGet() / 100, value -> {}));
        bench.pass(1);
        long steps = bench.board.manualClock().steps();
        drawings.set(0);

        bench.pass(Duration.ofDays(1));

        assertThat(drawings)
                .as("as it starts to run, at the idle time, and to sleep")
                .hasValue(3);
        assertThat(bench.board.manualClock().steps())
                .as("the keypad catches up before each of the two timers")
                .isEqualTo(steps + 2);
    }

    @Test
    void aLongLabelStopsScrollingWhenNobodyLooks() {
        OpenMenu menu = bench.open(action("A label that is far too long"));

        bench.pass(121);

        assertThat(menu.step()).isEqualTo(Clock.NEVER);
        assertThat(bench.marked()).isEqualTo("A label that i…");
    }

    @Test
    void aLiveScreenThatDoesNotChangeSendsNothing() {
        bench.open(Menu.of("Menu").home(lcd -> lcd.show("21°C €", "Größe")));
        bench.board.resetTraffic();

        bench.pass(50);

        assertThat(bench.board.traffic().i2cBytes()).isZero();
    }

    @Test
    void aKnobFasterThanTheBusSkipsFramesButNoDetent() {
        fit(20, 4, Input.KNOB);
        // Too few for a choice to take larger steps.
        List<String> names = IntStream.range(0, 90)
                .mapToObj(n -> Character.toString('a' + n % 26).repeat(15) + n)
                .toList();
        bench.open(
                Item.list("List", () -> names, this::action), Item.setting(Entry.choice("Choice", names), done::add));

        for (String way : List.of("!", "<v!")) {
            bench.type(way);
            bench.glass.resetActivity();
            bench.pass(bench.turn(80, ofMillis(5)).plusMillis(150));
            assertThat(bench.glass.activity().dataCount())
                    .as("half of 80 frames of 45 cells")
                    .isLessThan(1800);
            assertThat(bench.marked()).as("as the knob stops").isEqualTo(names.get(80));
            bench.type("!");
        }

        assertThat(done).containsExactly(names.get(80), names.get(80));
    }

    @Test
    void aStepInTenThousandItemsMakesNoMoreOfThemThanInAHundred() {
        bench.open(numbers(100), numbers(10_000));
        List<Integer> counts = new ArrayList<>();

        for (String way : List.of("!", "<v!")) {
            bench.type(way + " ");
            made = 0;
            bench.type("^^vvvv");
            counts.add(made);
        }

        assertThat(counts).allSatisfy(count -> assertThat(count).isBetween(6, 150));
    }
}
