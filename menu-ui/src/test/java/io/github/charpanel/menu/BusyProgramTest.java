package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.lcd.Region;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Locks and alerts hold, whatever the program's code is doing. */
class BusyProgramTest extends OnBench {
    private interface Waiting {
        void run() throws InterruptedException;
    }

    private static void waiting(Waiting code) {
        try {
            code.run();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private Item ask(Entry<String> entry) {
        return Item.action(
                "Ask",
                () -> waiting(() ->
                        done.add(entry.ask(bench.lcd, bench.keypad).value().orElse("none"))));
    }

    private void sleep(Duration time) {
        waiting(() -> bench.board.clock().sleep(time));
    }

    private List<String> topRowsAt(int... seconds) {
        List<String> rows = new ArrayList<>();
        for (int second : seconds) {
            bench.at(ofSeconds(second), () -> rows.add(top()));
        }
        return rows;
    }

    @Test
    void aFieldThatAnActionWaitsInTimesOutAndTheMenuLocks() {
        bench.open(withHome(
                Item.menu("Service", ask(Entry.digits("Code")), action("Reset")).lockedBy("1")));

        bench.queue("!!1!!12");
        bench.pass(ofMinutes(8));
        assertThat(top()).isEqualTo("Home");

        bench.type("!!!");
        assertThat(top()).isEqualTo("PIN");
        assertThat(done).containsExactly("none");
    }

    @Test
    void aMenuLocksAfterAnActionThatWaitedLongerThanTheIdleTime() {
        Item wait = Item.action("Wait", () -> waiting(bench.keypad::takeKey));
        bench.open(withHome(Item.menu("Service", wait, action("Reset")).lockedBy("1")));

        bench.queue("!!1!!");
        bench.at(ofMinutes(8), () -> bench.queue("5v!"));
        bench.pass(ofMinutes(8).plusSeconds(2));

        assertThat(bench.marked()).isEqualTo("Service →");
        assertThat(done).isEmpty();
    }

    @Test
    void anAlertCoversAFieldThatAnActionWaitsInAndItsDismissalConfirmsNothing() {
        OpenMenu menu = bench.open(ask(Entry.digits("Code")));
        bench.at(ofSeconds(1), () -> menu.alert("Leak"));
        List<String> seen = topRowsAt(2, 4);

        bench.type("!12   ! 3!");

        assertThat(seen).containsExactly("Leak", "Code");
        assertThat(done).containsExactly("123");
    }

    @Test
    void whatAnActionDrewStaysBesideItsField() {
        bench.open(Item.action("Ask", () -> {
            bench.lcd.show("Tank 2");
            waiting(() -> Entry.digits("Litres ").in(Region.of(1, 0, 16)).read(bench.lcd, bench.keypad));
        }));
        List<String> rows = new ArrayList<>();
        bench.at(ofSeconds(1), () -> rows.addAll(bench.rows()));

        bench.type("!12  !");

        assertThat(rows).containsExactly("Tank 2          ", "Litres 12       ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!", "v!5!", "vv!"})
    void anAlertShowsWhileAnActionASetterOrAListBlocks(String keys) {
        OpenMenu menu = bench.open(
                Item.action("Water", () -> sleep(ofSeconds(200))),
                Item.setting(Entry.digits("Code"), code -> sleep(ofSeconds(200))),
                Item.list("Files", this::slowOnce, this::action));
        bench.at(ofMillis(2500), () -> menu.alert("Leak"));
        bench.at(ofSeconds(100), () -> menu.withdraw("Leak"));
        bench.at(ofSeconds(150), () -> menu.alert("Fire"));
        List<String> seen = topRowsAt(3, 101, 151);

        bench.queue(keys);
        bench.pass(203);

        assertThat(seen).containsExactly("Leak", "...", "Fire");
        assertThat(bench.rows()).containsExactly("Fire            ", "             >OK");
    }

    private List<String> slowOnce() {
        if (level++ == 21) {
            sleep(ofSeconds(200));
        }
        return List.of();
    }

    @Test
    void aHomeScreenThatWaitsForAModelDoesNotKeepItsHolderFromTheBacklight() throws Exception {
        Object model = new Object();
        CountDownLatch held = new CountDownLatch(1);
        CountDownLatch drawing = new CountDownLatch(1);
        FutureTask<Boolean> holder = new FutureTask<>(() -> {
            synchronized (model) {
                held.countDown();
                drawing.await();
                bench.lcd.backlight(true);
                return true;
            }
        });
        FutureTask<OpenMenu> opening =
                new FutureTask<>(() -> bench.open(Menu.of("Menu").home(lcd -> {
                    drawing.countDown();
                    synchronized (model) {
                        lcd.show("21°C");
                    }
                })));

        new Thread(holder).start();
        held.await();
        new Thread(opening).start();

        assertThat(holder.get(30, TimeUnit.SECONDS)).isTrue();
        opening.get(30, TimeUnit.SECONDS);
        assertThat(top()).isEqualTo("21°C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!", "v!5!", "vv!", "vvv!"})
    void aFailedAssertionInTheProgramsCodeFailsItsTest(String keys) {
        Runnable failing = () -> assertThat(level).as("in the program").isZero();
        OpenMenu menu = bench.open(
                Item.action("Action", failing),
                Item.setting(Entry.digits("Setter"), code -> failing.run()),
                Item.task("Task", progress -> failing.run()),
                Item.screen("Screen", () -> lcd -> failing.run()));

        bench.at(bench.queue(keys).plusSeconds(1), menu::close);

        assertThatExceptionOfType(AssertionError.class).isThrownBy(menu::run).withMessageContaining("in the program");
    }

    @Test
    void anActionThatInsistsOnAnAnswerCannotAskAgainOnceTheMenuHasLocked() {
        Item insist = Item.action(
                "Ask",
                () -> waiting(() -> {
                    while (Entry.digits("Code").read(bench.lcd, bench.keypad).isEmpty()) {
                        done.add("timed out");
                    }
                }));
        bench.open(withHome(Item.menu("Service", insist).lockedBy("1")));

        bench.queue("!!1!!");
        bench.pass(ofMinutes(8));

        assertThat(top()).isEqualTo("Home");
        assertThat(done).containsExactly("timed out");
        assertThat(bench.errors).extracting(Throwable::getMessage).containsExactly("The menu has locked");
    }

    @Test
    void theNextAlertShowsWhileTheDismissalOfTheLastOneBlocks() {
        OpenMenu menu = bench.open(action("One"));
        menu.alert("Leak");
        menu.alert("Fire", () -> sleep(ofSeconds(5)));
        List<String> seen = topRowsAt(3);

        bench.type(" !      ");

        assertThat(seen).containsExactly("Leak");
    }

    @Test
    void anActionMayEndItsOwnConditionBeforeItAsks() {
        Item once = Item.action("Ask", () -> {
            level = 0;
            waiting(() -> Entry.digits("Code").read(bench.lcd, bench.keypad).ifPresent(done::add));
        });
        bench.open(Item.menu("Set-up", once).shownIf(() -> level > 0), action("Other"));

        bench.type("!!12  !");

        assertThat(done).containsExactly("12");
        assertThat(bench.marked()).isEqualTo("Other");
    }
}
