package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutTest extends OnBench {
    @Test
    void aTallPanelHasATitleAndAnArrowWhereThereIsMore() {
        fit(20, 4, Input.TWELVE_KEYS);
        bench.open(level(), Item.value("Water", () -> "54°C"), Item.menu("Clock"), action("Flush"), action("Drain"));
        assertThat(bench.rows())
                .containsExactly(
                        "Menu               ↓", ">Level            21", " Water          54°C", " Clock             →");

        bench.type("vvv");
        assertThat(bench.rows())
                .containsExactly(
                        "Menu               ↕", " Water          54°C", " Clock             →", ">Flush              ");

        bench.type("v^");
        assertThat(bench.rows())
                .containsExactly(
                        "Menu               ↑", " Clock             →", ">Flush              ", " Drain              ");
    }

    @Test
    void oneRowHasTheArrowInPlaceOfTheMark() {
        fit(8, 1, Input.TWELVE_KEYS);
        bench.open(action("One"), action("Two"), action("Reset").confirmed());
        assertThat(bench.rows()).containsExactly("↓One    ");
        bench.type("v");
        assertThat(bench.rows()).containsExactly("↕Two    ");
        bench.type("v!");
        assertThat(bench.rows()).containsExactly("Sure? No");
        bench.type("v");
        assertThat(bench.rows()).containsExactly("Sure?Yes");
    }

    @Test
    void aLongLabelScrollsOnlyWhileSelectedAndItsValueStays() {
        bench.open(Item.value("Flow in litres", () -> 1234), Item.value("Return in litres", () -> 56));

        assertThat(bench.watch(0, 3.7))
                .containsExactly(
                        ">Flow in l… 1234",
                        ">…ow in li… 1234",
                        ">…w in lit… 1234",
                        ">… in litr… 1234",
                        ">…in litres 1234",
                        ">Flow in l… 1234");
        assertThat(bench.watch(1, 3)).containsExactly(" Return in l… 56");
    }

    @Test
    void aValueThatLeavesNoRoomTakesTurnsWithItsLabel() {
        bench.open(Item.value("Address", () -> "192.168.1.100"), Item.value("Gateway", () -> "192.168.1.254"));

        assertThat(bench.watch(0, 2.6)).containsExactly(">Address       …", ">  192.168.1.100", ">Address       …");
        assertThat(bench.rows().get(1)).isEqualTo(" Gateway       …");
    }

    @Test
    void aValueWiderThanThePanelIsMarkedWhereverItIsCut() {
        fit(8, 1, Input.TWELVE_KEYS);
        bench.open(Item.value("Total", () -> 123456789));

        assertThat(bench.watch(0, 3.8)).containsExactly(">Total …", ">123456…", ">…34567…", ">…456789");
    }

    @Test
    void widthsAreThoseOfTheGlass() {
        bench.open(Item.value("Cafe\u0301", () -> "25℃"));

        assertThat(bench.rows().get(0)).isEqualTo(">Café       25°C");
    }

    @Test
    void aPromptTooLongForOneRowGivesWayToTheInput() {
        fit(8, 1, Input.TWELVE_KEYS);
        bench.open(Item.setting(Entry.digits("Serial number"), done::add));

        bench.type("!12");
        assertThat(bench.rows()).containsExactly("Seri…12 ");

        bench.type("!");
        assertThat(done).containsExactly("12");
    }

    @Test
    void anAlertWrapsAndWhatIsLeftScrolls() {
        OpenMenu menu = bench.open(action("One"));

        menu.alert("Boiler pressure is low");
        bench.pass(0.1);
        assertThat(bench.rows()).containsExactly("Boiler pressure ", "is low       >OK");

        menu.alert("Leak\nShut the valve\nnow");
        bench.pass(0.1);
        assertThat(top()).isEqualTo("Leak");
        assertThat(bench.watch(1, 2)).containsExactly("Shut the valve …", "…ut the valve n…", "…t the valve now");
    }

    @Test
    void answersThatLeaveNoRoomForTheQuestionGetTheirOwnRow() {
        bench.open(Menu.of("Menu", action("Nollaa").confirmed())
                .translate(Map.of("Sure?", "Varmasti?", "No", "Ei", "Yes", "Kyllä")::get));

        bench.type("!v");

        assertThat(top()).startsWith("Nollaa: Varmast");
        assertThat(bench.rows().get(1)).isEqualTo("       Ei >Kyllä");
    }

    @Test
    void aLongLabelIsCutForItsNoteAndNotLeftOut() {
        bench.open(action("Factory reset"));

        bench.type("!");

        assertThat(bench.rows().get(0)).isEqualTo(">Factory r… Done");
    }
}
