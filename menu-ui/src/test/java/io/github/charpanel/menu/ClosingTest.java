package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ClosingTest extends OnBench {
    @Test
    void theKeypadsEndEndsTheMenuAfterItsLastKeys() throws InterruptedException {
        bench.board.advance(bench.queue("!35!"));
        bench.keypad.close();

        Menu.of("Menu", level()).run(bench.lcd, bench.keypad);

        assertThat(bench.marked()).isEqualTo("Level 35");
    }

    @Test
    void theBoardsEndEndsItQuietly() throws InterruptedException {
        OpenMenu menu = bench.open(withHome(level()));
        bench.at(bench.queue("!!3"), bench.board::close);

        menu.run();

        assertThat(bench.errors).isEmpty();
        assertThat(done).isEmpty();
    }

    @Test
    void anActionCanCloseItAndLaterKeysStayInTheQueue() throws InterruptedException {
        List<OpenMenu> menu = new ArrayList<>();
        menu.add(bench.open(Item.action("Quit", () -> menu.get(0).close())));
        bench.board.advance(bench.queue("!7"));

        menu.get(0).run();

        assertThat(bench.keypad.takeKey()).isEqualTo('7');
        assertThatIllegalStateException().isThrownBy(menu.get(0)::step).withMessage("The menu is closed");
    }

    @Test
    void aLoopOfOnesOwnIsToldWhenToComeBack() {
        fit(new Bench(16, 2, Input.TWELVE_KEYS, KeypadBuilder::passive));
        OpenMenu menu = bench.open(Menu.of("Menu", level()).sleepAfter(Duration.ZERO));

        for (long end = bench.board.clock().after(bench.queue("!35!"));
                bench.board.clock().now() < end; ) {
            bench.board.advance(ofMillis(2));
            menu.step();
        }
        assertThat(done).containsExactly("level 35");

        bench.board.advance(Duration.ofNanos(menu.step() - bench.board.clock().now()));
        assertThat(menu.step()).isEqualTo(Clock.NEVER);
    }

    /** In real time, since threads that wake each other are the point. It waits for conditions only. */
    @Test
    void otherThreadsWakeAMenuThatWaitsForEver() throws Exception {
        try (SimulatedBoard board = SimulatedBoard.create(Clock.system())) {
            var glass = board.lcd(16, 2).onPcf8574(1, 0x27);
            var pad = board.keypad("123", "456", "789", "*0#")
                    .rows(5, 6, 13, 19)
                    .columns(12, 16, 20)
                    .onPins();
            CountDownLatch started = new CountDownLatch(1);
            CountDownLatch stopped = new CountDownLatch(1);
            Item endless = Item.task("Endless", progress -> {
                started.countDown();
                try {
                    new CountDownLatch(1).await();
                } finally {
                    stopped.countDown();
                }
            });
            try (Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                            .open();
                    Keypad<Character> keypad = Keypad.builder(board, KeyMap.PHONE)
                            .rows(5, 6, 13, 19)
                            .columns(12, 16, 20)
                            .open()) {
                OpenMenu menu = Menu.of("Menu", endless)
                        .idleAfter(Duration.ZERO)
                        .sleepAfter(Duration.ZERO)
                        .open(lcd, keypad);
                FutureTask<Boolean> running = new FutureTask<>(() -> {
                    menu.run();
                    return true;
                });
                new Thread(running).start();
                pad.press('#');
                started.await();

                menu.alert("Fire");
                while (!glass.rows().get(0).startsWith("Fire")) {
                    board.clock().sleep(ofMillis(5));
                }
                menu.close();

                assertThat(running.get()).isTrue();
                stopped.await();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"!, false", "v!, true", "vv!1, true", "'', true"})
    void closingThePanelFromAnActionOrFromElsewhereEndsItQuietly(String keys, boolean elsewhere) throws Exception {
        Runnable closePanel = () -> {
            bench.keypad.close();
            bench.lcd.close();
        };
        OpenMenu menu =
                bench.open(Item.action("Quit", closePanel), Item.screen("Own", () -> lcd -> lcd.show("Own")), level());
        Duration typed = bench.queue(keys);
        if (elsewhere) {
            bench.at(typed.minusMillis(keys.isEmpty() ? 0 : 80), closePanel);
        }

        menu.run();

        assertThat(bench.errors).isEmpty();
        assertThatIllegalStateException().isThrownBy(menu::step).withMessage("The menu is closed");
    }
}
