package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of open page, on each input and size, while its list and the language change beneath an alert. */
class OpenPagesTest extends OnBench {
    private enum Open {
        FIELD,
        QUESTION,
        PIN,
        MENU
    }

    /** All have the same label, so only the number tells them apart. */
    private record Zone(int number, int reading) {}

    private List<Zone> zones = List.of(new Zone(1, 0), new Zone(2, 0));
    private boolean capitals;

    static Stream<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (Open open : Open.values()) {
            for (Input input : List.of(Input.TWELVE_KEYS, Input.FOUR_BY_FOUR, Input.THREE_BUTTONS, Input.KNOB)) {
                cases.add(Arguments.of(open, input, 16, 2));
                cases.add(Arguments.of(open, input, 20, 4));
            }
        }
        return cases.stream();
    }

    private Item item(Open open, Zone zone) {
        Runnable use = () -> done.add(zone.toString());
        return switch (open) {
            case FIELD -> Item.setting(Entry.choice("zone", List.of("a", "b")), choice -> use.run());
            case QUESTION -> Item.action("zone", use).confirmed();
            case PIN -> Item.action("zone", use).lockedBy(Entry.secret("zone").length(1, 1), pin -> true);
            case MENU -> Item.menu("zone", Item.action("zone", use));
        };
    }

    /** Opens the page of zone 2, so that one confirmation is all that is left to do, and changes everything. */
    private void openAndChange(Open open, Input input, Zone... changed) {
        OpenMenu menu = bench.open(Menu.of("Menu", Item.each(() -> zones, Zone::number, zone -> item(open, zone)))
                .translateAll(text -> capitals ? text.toUpperCase(Locale.ROOT) : null));
        bench.type("v!" + (open == Open.QUESTION ? "v" : open != Open.PIN ? "" : input.labels.length > 0 ? "1" : "^"));

        menu.alert("Leak");
        zones = List.of(changed);
        capitals = true;
        bench.type("  !");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itFollowsItsElementAndTheLanguage(Open open, Input input, int columns, int rows) {
        fit(columns, rows, input);
        openAndChange(open, input, new Zone(2, 7), new Zone(3, 7), new Zone(1, 7));
        assertThat(String.join("", bench.rows())).contains("ZONE").doesNotContain("zone");

        // A digit that is stepped takes a confirmation of its own.
        bench.type(open == Open.PIN && input.labels.length == 0 ? "!!" : "!");

        assertThat(done).containsExactly(new Zone(2, 7).toString());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itClosesWhenAnotherElementTakesThePlaceOfItsOwn(Open open, Input input, int columns, int rows) {
        fit(columns, rows, input);
        openAndChange(open, input, new Zone(1, 0), new Zone(3, 0));

        assertThat(bench.marked()).isEqualTo("ZONE NOT NOW");
        assertThat(done).isEmpty();
    }
}
