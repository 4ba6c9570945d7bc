package io.github.charpanel.menu;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlertTest extends OnBench {
    @Test
    void itCoversHalfTypedInputAndGivesItBack() {
        OpenMenu menu = bench.open(level());
        bench.type("!35");
        List<String> before = bench.rows();
        String cursor = bench.glass.cursors().toString();

        menu.alert("Overheat", () -> done.add("seen"));
        bench.type(" 7v");
        assertThat(bench.rows()).containsExactly("Overheat        ", "             >OK");
        assertThat(bench.glass.cursors()).isEmpty();

        bench.type("!");
        assertThat(bench.rows()).isEqualTo(before);
        assertThat(bench.glass.cursors()).hasToString(cursor);
        bench.type("1!");
        assertThat(done).containsExactly("seen", "level 351");
    }

    @ParameterizedTest
    @EnumSource
    void aKeyOnItsWayNeitherDismissesItNorActsBehindIt(Input input) {
        fit(16, 2, input);
        OpenMenu menu = bench.open(action("One"), action("Two"));

        bench.board.advance(bench.queue("v!"));
        menu.alert("Overheat");
        bench.type("!v!v!v!v!v!");
        assertThat(top()).isEqualTo("Overheat");

        bench.type(" !");
        assertThat(bench.marked()).isEqualTo("One");
        assertThat(done).isEmpty();
    }

    @Test
    void aSelectThatWasDownBeforeItDoesNothingWhenItLifts() {
        fit(new Bench(16, 2, Input.KNOB, keys -> keys.holdAfter(ofSeconds(5))));
        OpenMenu menu = bench.open(level());
        bench.type("!");
        bench.press('s');
        bench.pass(0.1);

        menu.alert("Overheat");
        bench.pass(2);
        bench.release('s');
        bench.pass(0.1);

        assertThat(top()).isEqualTo("Overheat");
        assertThat(done).isEmpty();
    }

    @Test
    void hammeringDismissesItInTheEnd() {
        bench.open(action("One")).alert("Overheat");

        bench.type("<".repeat(20));

        assertThat(bench.marked()).isEqualTo("One");
    }

    @Test
    void itWakesTheBacklightAndKeepsItOn() {
        OpenMenu menu = bench.open(withHome());
        bench.pass(130);

        bench.at(ofSeconds(1), () -> menu.alert("Overheat"));
        bench.pass(600);
        assertThat(bench.glass.isBacklightOn()).isTrue();
        assertThat(top()).isEqualTo("Overheat");

        menu.withdraw("Overheat");
        bench.pass(121);
        assertThat(bench.glass.isBacklightOn()).isFalse();
    }

    @Test
    void aMenuLocksBeneathAnAlertThatNobodyAnswers() {
        OpenMenu menu = bench.open(withHome(Item.menu("Service", level()).lockedBy("1")));
        bench.type("!!1!");

        menu.alert("Overheat");
        bench.pass(61);
        bench.type("!");

        assertThat(top()).isEqualTo("Home");
    }

    @Test
    void theNewestShowsFirstEachOnceAndEachMustBeSeen() {
        OpenMenu menu = bench.open(withHome());
        menu.alert("Low battery");
        menu.alert("Fire");
        menu.alert("Low battery");
        bench.pass(1);
        assertThat(top()).isEqualTo("Fire");

        bench.type("!!");
        assertThat(top()).isEqualTo("Low battery");

        bench.type(" !");
        assertThat(top()).isEqualTo("Home");
    }

    @Test
    void aKeyMeantForAnAlertThatIsWithdrawnConfirmsNothing() {
        OpenMenu menu = bench.open(level());
        bench.type("!35");
        menu.alert("Door open");
        bench.pass(2);

        menu.withdraw("Door open");
        bench.type("!");
        assertThat(done).isEmpty();

        bench.type(" !");
        assertThat(done).containsExactly("level 35");
    }

    @Test
    void digitsTypedUnderAnAlertThatWentByItselfAreToldAsLost() {
        OpenMenu menu = bench.open(level());
        bench.type("!3");
        menu.alert("Door open");
        bench.type("5");
        menu.withdraw("Door open");

        bench.type("1 !");

        assertThat(top()).isEqualTo("Keys lost");
        assertThat(done).isEmpty();
    }

    @Test
    void anEntrysOwnTimeOutStandsStillBeneathIt() {
        OpenMenu menu = bench.open(Item.setting(Entry.digits("Code").timeout(ofSeconds(5)), done::add));
        bench.type("!12");

        menu.alert("Overheat");
        bench.pass(20);
        bench.type("!!");

        assertThat(done).containsExactly("12");
    }
}
