package io.github.charpanel.menu;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest extends OnBench {
    private class Counter implements Screen {
        int count;

        @Override
        public void draw(Lcd lcd) {
            lcd.show("Count " + count);
        }

        @Override
        public boolean onCommand(Command command, OpenMenu menu) {
            count += command == Command.NEXT ? 1 : command == Command.PREVIOUS ? -1 : 0;
            if (command == Command.CONFIRM) {
                done.add("saved " + count);
                menu.back();
            }
            return command != Command.BACK;
        }

        @Override
        public long deadline(long nextRefresh) {
            return Clock.NEVER;
        }

        @Override
        public void onClose() {
            done.add("closed");
        }
    }

    private static Menu pages() {
        return Menu.of("Menu", Item.menu("More"))
                .home(lcd -> lcd.show("One"), lcd -> lcd.show("Two"), lcd -> lcd.show("Three"));
    }

    @ParameterizedTest
    @EnumSource
    void itTakesCommandsOnEveryInputAndStartsAnewEachTime(Input input) {
        fit(16, 2, input);
        bench.open(Item.screen("Counter", Counter::new));

        bench.type("!vvv^");
        assertThat(top()).isEqualTo("Count 2");
        bench.type("!!v<");

        assertThat(done).containsExactly("saved 2", "closed", "closed");
        assertThat(bench.marked()).isEqualTo("Counter →");
    }

    @Test
    void itCanTakeKeysAsTheyAreButNotThePressThatOpenedItOrWokeThePanel() {
        List<String> events = new ArrayList<>();
        bench.open(Menu.of("Menu", Item.screen("Raw", () -> new Counter() {
                    @Override
                    public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
                        return event.key().equals('8') && events.add(event.toString());
                    }
                }))
                .sleepAfter(ofSeconds(2)));

        bench.type("!82   8");

        assertThat(events).containsExactly("pressed 8", "released 8");
        assertThat(top()).isEqualTo("Count -1");
    }

    @Test
    void itIsDrawnWhenItSaysAndCanCloseItself() {
        bench.open(Item.screen("Tea", () -> new Screen() {
            private final long end = bench.board.clock().after(Duration.ofMillis(900));
            private long left;

            @Override
            public void advance(long now, OpenMenu menu) {
                left = (end - now + 299_999_999) / 300_000_000;
                if (now >= end) {
                    menu.back();
                }
            }

            @Override
            public void draw(Lcd lcd) {
                lcd.show("Left " + left);
            }

            @Override
            public long deadline(long nextRefresh) {
                return end - (left - 1) * 300_000_000;
            }
        }));

        bench.type("!");

        assertThat(bench.watch(0, 2))
                .containsExactly("Left 3          ", "Left 2          ", "Left 1          ", ">Tea           →");
    }

    @Test
    void alertsSleepIdlingAndLocksWorkOverIt() {
        OpenMenu menu = bench.open(withHome(Item.menu("Service", Item.screen("Counter", Counter::new))
                        .lockedBy("1"))
                .sleepAfter(ofSeconds(5)));
        bench.type("!!1!!v");

        menu.alert("Fire");
        bench.type(" v !");
        assertThat(top()).isEqualTo("Count 1");

        bench.pass(6);
        assertThat(bench.glass.isBacklightOn()).isFalse();
        bench.pass(60);
        assertThat(done).containsExactly("closed");
        bench.type("!!!");
        assertThat(top()).isEqualTo("PIN");
    }

    @Test
    void oneWithNothingLiveWakesNoThread() {
        OpenMenu menu = bench.open(Menu.of("Menu", Item.screen("Counter", Counter::new))
                .idleAfter(Duration.ZERO)
                .sleepAfter(Duration.ZERO));

        bench.type("!v");

        assertThat(menu.step()).isEqualTo(Clock.NEVER);
    }

    @Test
    void oneThatThrowsIsShownAsAnErrorAndCanBeLeft() {
        RuntimeException trouble = new IllegalStateException("No sensor");
        bench.open(Item.screen("Broken", () -> new Counter() {
            @Override
            public void advance(long now, OpenMenu menu) {
                throw trouble;
            }
        }));

        bench.type("!  ");
        assertThat(top()).isEqualTo("Error");
        bench.type("<");

        assertThat(bench.marked()).isEqualTo("Broken →");
        assertThat(bench.errors).containsExactly(trouble);
    }

    @ParameterizedTest
    @EnumSource
    void keysTurnTheHomePagesAndTheIdleTimeReturnsToTheFirst(Input input) {
        fit(16, 2, input);
        bench.open(pages());

        bench.type("v");
        assertThat(top()).isEqualTo("Two");
        bench.type("^^!<");
        assertThat(top()).isEqualTo("Three");

        bench.pass(61);
        assertThat(top()).isEqualTo("One");
    }

    @Test
    void timeTurnsThemIfAskedAndAKeyHoldsThatOff() {
        bench.open(pages().turnHomeEvery(ofSeconds(4)));

        assertThat(bench.watch(0, 15)).map(String::strip).containsExactly("One", "Two", "Three", "One");

        bench.type("5");
        assertThat(bench.watch(0, 3.5)).hasSize(1);
    }

    @Test
    void oneThatTheProgramOpensAgainIsAdvancedBeforeItIsDrawnAndIsOpenOnlyOnce() {
        Item screen = Item.screen("Counter", () -> new Counter() {
            @Override
            public void advance(long now, OpenMenu menu) {
                count = 7;
            }
        });
        OpenMenu menu = bench.open(withHome());

        menu.open(screen);
        menu.open(screen);
        menu.step();
        assertThat(top()).isEqualTo("Count 7");

        bench.type("<");
        assertThat(top()).isEqualTo("Home");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKeyThatIsDownIsReleasedWhenSomethingCoversIt(boolean alert) {
        OpenMenu menu = bench.open(Item.screen("Jog", () -> new Counter() {
            @Override
            public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
                return done.add(event.toString());
            }
        }));
        bench.type("!");
        bench.press('8');
        bench.pass(0.1);

        (alert ? (Consumer<String>) menu::alert : (Consumer<String>) menu::notice).accept("Limit");
        bench.pass(0.1);
        assertThat(done).containsExactly("pressed 8", "released 8");

        bench.release('8');
        bench.pass(5);
        assertThat(done).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FOUR_BY_FOUR", "THREE_BUTTONS", "KNOB"})
    void oneThatThrowsAtEveryKeyTrapsNobody(Input input) {
        fit(16, 2, input);
        Screen broken = new Counter() {
            @Override
            public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
                throw new IllegalStateException("No motor");
            }

            @Override
            public boolean onCommand(Command command, OpenMenu menu) {
                throw new IllegalStateException("No motor");
            }
        };
        bench.open(Menu.of("Menu", Item.screen("Jog", () -> broken)).home(broken));

        bench.type("!!v");
        assertThat(bench.rows().get(1)).startsWith("No motor");
        assertThat(done).containsExactly("closed");
        bench.type(" !");

        assertThat(bench.marked()).isEqualTo("Jog →");
    }

    @Test
    void aFieldThatItAsksForIsAPageThatTimesOutAndLocks() {
        Screen asking = new Counter() {
            @Override
            public boolean onCommand(Command command, OpenMenu menu) {
                try {
                    return done.add(
                            Entry.digits("Go to").read(bench.lcd, bench.keypad).orElse("none"));
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
            }
        };
        bench.open(
                withHome(Item.menu("Service", Item.screen("Jog", () -> asking)).lockedBy("1")));

        bench.type("!!1!!!12!");
        assertThat(top()).isEqualTo("Count 0");
        bench.queue("!3");
        bench.pass(70);

        assertThat(top()).isEqualTo("Home");
        assertThat(done).containsExactly("12", "closed", "none");
    }

    @Test
    void aKeyThatIsStillDownOnAHomePageIsReleasedAtTheIdleTime() {
        bench.open(Menu.of("Menu").home(new Counter() {
            @Override
            public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
                return done.add(event.toString());
            }
        }));

        bench.press('8');
        bench.pass(61);

        assertThat(done).last().isEqualTo("released 8");
    }
}
