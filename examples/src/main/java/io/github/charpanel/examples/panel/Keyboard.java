package io.github.charpanel.examples.panel;

import io.github.charpanel.examples.rig.Part;
import io.github.charpanel.examples.simulation.Hand;
import io.github.charpanel.examples.simulation.Simulation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the keyboard's characters into moves of the simulated contacts. For one thread. */
final class Keyboard {
    /** Long enough to see the key light up. */
    private static final Duration TAP = Duration.ofMillis(100);

    private final Simulation simulation;
    private final Hand hand;
    private final Runnable quit;
    private final StringBuilder hexDigits = new StringBuilder();
    private boolean holdNext;
    private @Nullable Part bankBeingSet;

    Keyboard(Simulation simulation, Runnable quit) {
        this.simulation = simulation;
        this.hand = new Hand(simulation, TAP);
        this.quit = quit;
    }

    void type(char typed) {
        if (bankBeingSet != null) {
            setBank(bankBeingSet, typed);
            return;
        }
        // A terminal reports no releases, so holding takes a prefix.
        boolean hold = holdNext;
        holdNext = typed == ' ' && !hold;
        char key = switch (typed) {
            case '\r', '\n' -> '#';
            case '\b', '\u007F' -> '*';
            default -> Character.toUpperCase(typed);
        };
        if (key == 'Q') {
            quit.run();
        } else if (simulation.keys().indexOf(key) < 0) {
            simulation
                    .contactParts()
                    .filter(part -> Character.toUpperCase(part.key()) == key)
                    .forEach(part -> work(part, hold));
        } else if (hold) {
            hand.flip(key);
        } else {
            hand.tap(key);
        }
    }

    private void work(Part part, boolean hold) {
        if (part.kind() == Part.Kind.SWITCH_BANK) {
            bankBeingSet = part;
            hexDigits.setLength(0);
        } else if (hold || part.kind() == Part.Kind.SWITCH) {
            hand.flip(part);
        } else {
            hand.tap(part);
        }
    }

    private void setBank(Part bank, char typed) {
        if (!HexFormat.isHexDigit(typed)) {
            bankBeingSet = null;
        } else if (hexDigits.append(typed).length() == 2) {
            hand.set(bank, HexFormat.fromHexDigits(hexDigits));
            bankBeingSet = null;
        }
    }

    /** Returns the lines that say what the keys do now. There are always equally many, so that the picture stays put. */
    List<String> hints() {
        List<String> hints = new ArrayList<>();
        String contacts = simulation
                .contactParts()
                .map(part -> part.key() + (part.kind() == Part.Kind.SWITCH_BANK ? "+hex: " : ": ") + part.name())
                .collect(Collectors.joining("  "));
        if (!contacts.isEmpty()) {
            hints.add(contacts);
        }
        if (bankBeingSet != null) {
            hints.add("Two hex digits for the " + bankBeingSet.name() + ": " + hexDigits);
        } else if (holdNext) {
            hints.add("The next key stays down until you type it again.");
        } else if (simulation.keys().isEmpty()) {
            hints.add("q: quit");
        } else {
            String shortcuts = simulation.keys().contains("#") ? "Enter: #  Backspace: *  " : "";
            hints.add("Type the keys.  " + shortcuts + "Space, key: hold  q: quit");
        }
        return hints;
    }
}
