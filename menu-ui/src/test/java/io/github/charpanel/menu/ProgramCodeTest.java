package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of the program's code runs under no lock of ours, and hides no alert however long it takes. */
class ProgramCodeTest extends OnBench {
    private static final String TOUR = "!!v!v!v!1!<v!<v!<";

    private Consumer<String> hook = kind -> {};

    private <T> T in(String kind, T result) {
        hook.accept(kind);
        return result;
    }

    private OpenMenu openOneOfEach() {
        Entry<Integer> choice = Entry.choice("Zone", List.of(1, 2), zone -> in("option", "" + zone))
                .validate(zone -> in("rule", true), "No")
                .onChange(zone -> in("listener", 0));
        return bench.open(Menu.of(
                        "Menu",
                        Item.setting(choice, () -> in("getter", 1), zone -> in("setter", 0)),
                        Item.action("Run", () -> in("action", 0)).enabledIf(() -> in("condition", true)),
                        Item.menu("Service").lockedBy(Entry.secret("PIN"), pin -> in("check", true)),
                        Item.list("Files", () -> in("data", List.of(1)), file -> in("item", action("File"))),
                        Item.screen("Screen", () -> lcd -> lcd.show(in("draw", "Screen"))))
                .home(lcd -> lcd.show("Home"))
                .keyClick(() -> in("click", 0))
                .translateAll(text -> text.equals("Leak") ? text : in("translation", text)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void anotherThreadCanUseTheLcdAndTheMenuWhileItRuns(int rows) {
        fit(rows == 2 ? 16 : 20, rows, Input.TWELVE_KEYS);
        OpenMenu open = openOneOfEach();
        Set<String> kinds = new TreeSet<>();
        hook = kind -> {
            kinds.add(kind);
            FutureTask<Boolean> other = new FutureTask<>(() -> {
                bench.lcd.backlight(true);
                open.withdraw("Nothing");
                return true;
            });
            new Thread(other).start();
            try {
                other.get(30, TimeUnit.SECONDS);
            } catch (InterruptedException endOfTheTour) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException | TimeoutException blocked) {
                throw new AssertionError("The " + kind + " ran under a lock", blocked);
            }
        };

        bench.queue(TOUR);
        for (int i = 0; i < 30; i++) {
            bench.board.advance(ofMillis(100));
            open.step();
        }

        assertThat(kinds).hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "option",
                "rule",
                "listener",
                "getter",
                "setter",
                "action",
                "condition",
                "check",
                "data",
                "item",
                "draw",
                "click",
                "translation"
            })
    void anAlertShowsWhileItBlocksAndStaysAfterwards(String blocking) {
        OpenMenu open = openOneOfEach();
        List<String> seen = new ArrayList<>();
        hook = kind -> {
            if (kind.equals(blocking)) {
                hook = any -> {};
                bench.at(ofSeconds(5), () -> open.alert("Leak"));
                bench.at(ofSeconds(6), () -> seen.add(top()));
                bench.board.clock().waitUntil(bench.board.clock().after(ofSeconds(10)));
            }
        };

        bench.queue(TOUR);
        bench.pass(15);

        assertThat(seen).containsExactly("Leak");
        assertThat(top()).isEqualTo("Leak");
    }
}
