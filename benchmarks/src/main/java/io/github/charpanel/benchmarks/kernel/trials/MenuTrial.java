package io.github.charpanel.benchmarks.kernel.trials;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Item;
import io.github.charpanel.menu.Menu;
import io.github.charpanel.panel.Panel;
import java.nio.file.Path;
import java.util.List;

/** A home screen and a list of settings. The script scrolls it, and the board times each step. */
public final class MenuTrial {
    private static final List<String> LABELS = List.of("Set point", "Fan", "Night offset", "Boost", "Hysteresis");

    private MenuTrial() {}

    /** Takes the wiring file. */
    public static void main(String[] args) throws InterruptedException {
        int[] values = new int[40];
        Item[] items = new Item[values.length];
        for (int i = 0; i < items.length; i++) {
            int place = i;
            values[i] = i;
            items[i] = Item.setting(
                    Entry.number(LABELS.get(i % LABELS.size()), 0, 99), () -> values[place], n -> values[place] = n);
        }
        try (Panel panel = Panel.open(Path.of(args[0]))) {
            Menu.of("Settings", items).home(lcd -> lcd.show("Home")).run(panel.lcd(), panel.keypad());
        }
    }
}
