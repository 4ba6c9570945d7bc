package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class FaultsTest extends OnBench {
    private final RuntimeException trouble = new IllegalStateException("No sensor");
    private boolean broken = true;

    private boolean fail() {
        if (broken) {
            throw trouble;
        }
        return true;
    }

    @Test
    void aGetterThatThrowsIsShownAndReportedOnceAnOutage() {
        bench.open(Item.value("Water", this::fail));
        for (int flap = 0; flap < 5; flap++) {
            broken = !broken;
            bench.pass(2);
            assertThat(bench.marked()).isEqualTo(broken ? "Water Error" : "Water true");
        }
        assertThat(bench.errors).containsExactly(trouble);

        bench.pass(61);
        broken = true;
        bench.pass(2);
        assertThat(bench.errors).hasSize(2);
    }

    @Test
    void aSetterAnActionARuleAndADismissalThatThrowAreShownAndTheMenuGoesOn() {
        OpenMenu menu = bench.open(
                Item.action("Flush", this::fail),
                Item.setting(Entry.digits("Code"), code -> fail()),
                Item.setting(Entry.digits("Code").validate(code -> fail(), "Bad"), done::add));

        for (String keys : List.of("!", " !v!1!", " !v!2!")) {
            bench.type(keys);
            assertThat(bench.rows()).containsExactly("Error           ", "No sensor    >OK");
        }
        menu.alert("Fire", this::fail);
        bench.type(" ! ! !");
        assertThat(bench.errors).hasSize(4);

        broken = false;
        bench.type("3!");
        assertThat(done).containsExactly("23");
    }

    @Test
    void aTranslationThatThrowsLeavesAnEntryInEnglishToo() {
        bench.open(Menu.of("Menu", Item.setting(Entry.onOff("Pump"), () -> true, on -> done.add("pump " + on)))
                .translate(english -> String.valueOf(fail())));
        assertThat(bench.marked()).isEqualTo("Pump On");

        bench.type("!v!");

        assertThat(done).containsExactly("pump false");
        assertThat(bench.errors).containsExactly(trouble);
    }

    @Test
    void aHomeScreenAConditionAndAListThatThrowAreShown() {
        bench.open(Menu.of(
                        "Menu",
                        action("Heat").enabledIf(this::fail),
                        Item.list("Files", () -> List.of(fail()), file -> action("a")))
                .home(lcd -> fail()));
        assertThat(top()).isEqualTo("Error");

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Heat Error");
        bench.type("!v!");
        assertThat(bench.marked()).isEqualTo("←Error");
        assertThat(done).isEmpty();

        broken = false;
        bench.pass(1.1);
        assertThat(bench.marked()).isEqualTo("a");
    }

    @Test
    void anErrorHandlerThatThrowsStopsNothingAndBothErrorsAreLogged() {
        Error inHandler = new OutOfMemoryError("in the handler");
        List<Throwable> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(record -> !logged.add(record.getThrown()));
        try (OpenMenu menu = Menu.of("Menu", Item.action("Flush", this::fail))
                .onError(error -> {
                    throw inHandler;
                })
                .open(bench.lcd, bench.keypad)) {
            bench.board.advance(bench.queue("!"));
            menu.step();

            assertThat(top()).isEqualTo("Error");
            assertThat(logged).containsExactly(trouble, inHandler);
        } finally {
            logger.setFilter(null);
        }
    }

    @Test
    void anOutageOfTheLcdLosesNoKeyAndIsReportedOnce() {
        bench.open(level(), action("One"));

        bench.board.unplug(1, 0x27);
        bench.type("!35!v  ");
        assertThat(done).containsExactly("level 35");

        bench.at(ofMillis(100), () -> bench.board.plug(1, 0x27));
        bench.pass(1.5);
        assertThat(bench.rows()).containsExactly(" Level        35", ">One            ");
        assertThat(bench.errors).singleElement().isInstanceOf(DeviceException.class);
    }

    @Test
    void anAlertThatTheLcdCouldNotShowCannotBeDismissed() {
        OpenMenu menu = bench.open(action("One"));
        bench.board.unplug(1, 0x27);

        menu.alert("Fire");
        bench.type("   !");
        bench.board.plug(1, 0x27);
        bench.pass(1.5);

        assertThat(top()).isEqualTo("Fire");
    }

    @Test
    void aLossDropsTheKeysQueuedBehindItAndTheNextKeyWorks() {
        fit(new Bench(16, 2, Input.TWELVE_KEYS, keys -> keys.queueCapacity(4)));
        bench.open(action("Keep"), action("Erase"), action("Print"));

        bench.board.advance(bench.queue("5vv"));
        // The first key is taken, which makes room for a confirmation behind the one that was lost.
        bench.keypad.poll();
        bench.keypad.poll();
        bench.board.advance(bench.queue("!"));
        bench.pass(0.1);
        assertThat(bench.marked()).isEqualTo("Erase Keys lost");
        assertThat(done).isEmpty();

        bench.type("v!");
        assertThat(done).containsExactly("Print");
    }

    @Test
    void aBrokenLineIsToldOfAndTheOtherKeysStillWork() {
        bench.open(action("One"), action("Two"));

        bench.board.line(12).shortToGround();
        bench.pass(1);
        assertThat(bench.marked()).isEqualTo("One Keys lost");

        bench.type("v!");
        assertThat(done).containsExactly("Two");
        assertThat(bench.keypadFaults).singleElement().asString().contains("GPIO 12");
    }

    @Test
    void aLossWithNobodyThereLeavesTheHomeScreenAsleep() {
        bench.open(withHome());
        bench.pass(130);

        bench.board.line(12).shortToGround();
        bench.pass(61);

        assertThat(top()).isEqualTo("Home");
        assertThat(bench.glass.isBacklightOn()).isFalse();
    }

    @Test
    void aConfirmationJustAfterAnOutageOfTheKeypadIsNotTakenInSilence() {
        bench.open(action("Erase"), action("Print"));

        bench.board.failPins();
        bench.type("v");
        bench.board.mendPins();
        bench.type(" !");
        assertThat(bench.marked()).isEqualTo("Erase Keys lost");
        assertThat(done).isEmpty();

        bench.type("v!");
        assertThat(done).containsExactly("Print");
    }

    @Test
    void anOptionWhoseLabelThrowsWhileItsFieldIsOpenDoesNotEndTheMenu() {
        broken = false;
        OpenMenu menu = bench.open(Item.setting(Entry.choice("Zone", List.of(1, 2), zone -> "" + fail()), zone -> {}));
        bench.type("!");

        broken = true;
        menu.refresh();
        bench.pass(1);

        assertThat(top()).isEqualTo("Error");
        assertThat(bench.errors).containsOnly(trouble);
    }

    @Test
    void aHomePageTellsOfALossAndTheNextKeyWorks() {
        fit(new Bench(16, 2, Input.TWELVE_KEYS, keys -> keys.queueCapacity(4)));
        bench.open(withHome(action("One")));

        bench.board.advance(bench.queue("55!"));
        bench.pass(0.1);
        assertThat(top()).isEqualTo("Keys lost");

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("One");
    }

    @Test
    void aBuzzerThatFailsInAHookDoesNotHideAFaultOfTheLcd() {
        DeviceException buzzerFault = new DeviceException("The buzzer failed");
        Entry<String> code = Entry.digits("Code").onAccepted(() -> {
            throw buzzerFault;
        });
        bench.open(Item.setting(code, done::add));
        bench.type("!12!");
        assertThat(done).containsExactly("12");
        assertThat(bench.errors).containsExactly(buzzerFault);

        bench.board.unplug(1, 0x27);
        bench.type("!");
        bench.board.plug(1, 0x27);

        assertThat(bench.errors).hasSize(2).last().isNotSameAs(buzzerFault);
    }
}
