package io.github.charpanel.examples.commands;

import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.panel.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an example runs on: its open panel, what was asked for and the way to the user. */
public final class Context {
    final Panel panel;
    final RunOptions request;
    final Dialogue dialogue;
    private final List<Keypad<?>> keypads = new ArrayList<>();

    /** Takes a panel that the caller closes. */
    public Context(Panel panel, RunOptions request, Dialogue dialogue) {
        this.panel = panel;
        this.request = request;
        this.dialogue = dialogue;
    }

    /** Returns the panel's inputs. */
    Keypad<Object> keypad() {
        return panelWithKeys().keypad();
    }

    /** Returns the panel, for an example that reads its inputs. */
    Panel panelWithKeys() {
        keypads.add(panel.keypad());
        return panel;
    }

    /** Opens the file of {@code --settings}. Without one, they last only for this run. */
    Settings openSettings() {
        return request.path("settings")
                .map(file -> Settings.open(file, dialogue::warn))
                .orElseGet(Settings::inMemory);
    }

    /** Opens the contacts of these parts, in this order, as the keys of a map. They close with the board. */
    <K> Keypad<K> contacts(KeyMap<K> keys, String... parts) {
        int[] pins = Arrays.stream(parts)
                .flatMapToInt(name -> Arrays.stream(panel.pinNumbers(name)))
                .toArray();
        Keypad<K> contacts = Keypad.builder(panel.board(), keys)
                .buttons(pins)
                .onFault(dialogue::warn)
                .open();
        keypads.add(contacts);
        return contacts;
    }

    /**
     * Closes the keypads that the example has taken, and returns whether there are any. It still gets every queued key,
     * and then ends on a {@link io.github.charpanel.keypad.KeypadClosedException}.
     */
    public boolean endKeys() {
        for (Keypad<?> keypad : keypads) {
            keypad.close();
        }
        return !keypads.isEmpty();
    }
}
