package io.github.charpanel.menu;

import io.github.charpanel.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A test with a 16x2 and twelve keys, unless it fits something else, and with items that note what they do. */
abstract class OnBench {
    final List<String> done = new ArrayList<>();
    Bench bench = new Bench();
    int level = 21;

    final void fit(Bench other) {
        bench.close();
        bench = other;
    }

    final void fit(int columns, int rows, Input input) {
        fit(new Bench(columns, rows, input));
    }

    final Item action(String label) {
        return Item.action(label, () -> done.add(label));
    }

    final Item level() {
        return Item.setting(Entry.number("Level", 0, 999), () -> level, value -> {
            level = value;
            done.add("level " + value);
        });
    }

    static Menu withHome(Item... items) {
        return Menu.of("Menu", items).home(lcd -> lcd.show("Home"));
    }

    final String top() {
        return bench.rows().get(0).strip();
    }

    @AfterEach
    final void closeBench() {
        bench.close();
    }
}
