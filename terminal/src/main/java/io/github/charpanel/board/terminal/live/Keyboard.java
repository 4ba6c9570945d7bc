package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.terminal.bench.Control;
import io.github.charpanel.board.terminal.bench.Hand;
import io.github.charpanel.board.terminal.bench.Simulation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns the keyboard's keys into moves of the simulated controls. For one thread. */
final class Keyboard {
    /** As fast as a keyboard repeats, so that a held arrow key spins the knob. */
    private static final Duration DETENT = Duration.ofMillis(28);

    private static final Duration LONGEST_BACKLOG = Duration.ofMinutes(1);
    private static final Duration LONGEST_RUN_ON = Duration.ofMillis(200);
    private static final char ENTER = '\n';
    private static final char BACKSPACE = '\b';
    private static final char QUIT = 'q';

    private final Simulation simulation;
    private final Hand hand;
    private final Runnable quit;

    /** By small letter. */
    private final Map<Character, Control> controls = new HashMap<>();

    private final List<String> legend = new ArrayList<>();
    private final StringBuilder hexDigits = new StringBuilder();
    private boolean holdNext;
    private boolean behind;
    private char previous;
    private String refusal = "";
    private @Nullable Control bankBeingSet;

    Keyboard(Simulation simulation, Runnable quit) {
        this.simulation = simulation;
        this.hand = simulation.hand();
        this.quit = quit;
        simulation.keys().forEach((label, key) -> controls.put(Character.toLowerCase(label), key));
        Map<String, Control> buttons = simulation.buttons();
        bind('↑', buttons.get("up"));
        bind('↓', buttons.get("down"));
        bind('←', buttons.get("left"));
        bind('→', buttons.get("right"));
        bind(ENTER, buttons.get("select"));
        bind(ENTER, buttons.get(Simulation.PUSH));
        bind(ENTER, controls.get('#'));
        bind(BACKSPACE, buttons.get("backspace"));
        bind(BACKSPACE, controls.get('*'));
        bind(BACKSPACE, buttons.get("left"));

        Map<Control, Character> wantedKeys = new LinkedHashMap<>();
        simulation.contacts().forEach((part, contact) -> wantedKeys.put(contact, part.key()));
        Control push = buttons.get(Simulation.PUSH);
        if (push != null && !controls.containsValue(push)) {
            wantedKeys.put(push, 'p');
        }
        if (buttons.containsKey("escape")) {
            // The keyboard's own escape key begins the sequences of its arrows.
            wantedKeys.put(buttons.get("escape"), 'e');
        }
        StringJoiner line = new StringJoiner("  ");
        wantedKeys.forEach((control, wanted) -> line.add(bindNear(wanted, control)));
        if (!wantedKeys.isEmpty()) {
            legend.add(line.toString());
        }
    }

    private void bind(char key, @Nullable Control control) {
        if (control != null) {
            controls.putIfAbsent(key, control);
        }
    }

    /** Takes the wanted key or, if that is in use, another letter, and says which. */
    private String bindNear(char wanted, Control control) {
        String candidates = Character.toLowerCase(wanted) + control.name() + "zyxwvutsrponmlkjihgfedcba";
        for (int i = 0; i < candidates.length(); i++) {
            char key = candidates.charAt(i);
            if (key != QUIT && key > ' ' && controls.putIfAbsent(key, control) == null) {
                return key + (control.isBank() ? "+hex: " : ": ") + control.name();
            }
        }
        return "no key is left for " + control.name();
    }

    /** Adds a line to the hints, and has keyboard keys stand for keys of the matrix, if it has those. */
    void legend(String line, Map<Character, Character> keyboardToKey) {
        legend.add(line);
        keyboardToKey.forEach((typed, label) -> {
            Control key = simulation.keys().get(label);
            if (key != null) {
                controls.put(Character.toLowerCase(typed), key);
            }
        });
    }

    /** Notes a pause in the input. Keys that come with none between them, as when pasted, are judged alike. */
    void pause() {
        behind = hand.busyFor().compareTo(LONGEST_RUN_ON) > 0;
    }

    void type(char typed) {
        refusal = "";
        if (bankBeingSet != null) {
            setBank(bankBeingSet, typed);
            return;
        }
        // An arrow that is kept down repeats faster than a hand can tap, and its taps would run on after its release.
        if (behind && typed == previous && KeyDecoder.isArrow(typed)) {
            return;
        }
        previous = typed;
        // A terminal reports no releases, so holding takes a prefix.
        boolean hold = holdNext;
        holdNext = typed == ' ' && !hold;
        char key = switch (typed) {
            case '\r' -> ENTER;
            case '\u007F' -> BACKSPACE;
            default -> Character.toLowerCase(typed);
        };
        Control control = controls.get(key);
        if (key == QUIT) {
            quit.run();
        } else if (hand.busyFor().compareTo(LONGEST_BACKLOG) > 0) {
            refusal = "A minute of keys is waiting already; that one was dropped.";
        } else if (control != null) {
            work(control, hold);
        } else if (KeyDecoder.isArrow(key) && simulation.knob().isPresent()) {
            hand.turn(simulation.knob().get(), key == '→' || key == '↓' ? 1 : -1, DETENT);
        } else if (key != ' ') {
            refusal = "This panel has no " + (Character.isISOControl(key) ? "such key" : "key " + typed) + ".  q: quit";
        }
    }

    private void work(Control control, boolean hold) {
        if (control.isBank()) {
            bankBeingSet = control;
            hexDigits.setLength(0);
        } else if (hold || !control.isButton()) {
            hand.flip(control);
        } else {
            hand.tap(control);
        }
    }

    private void setBank(Control bank, char typed) {
        if (!HexFormat.isHexDigit(typed)) {
            bankBeingSet = null;
        } else if (hexDigits.append(typed).length() == 2) {
            hand.set(bank, HexFormat.fromHexDigits(hexDigits));
            bankBeingSet = null;
        }
    }

    /** Returns the lines that say what the keys do now. There are always equally many, so that the picture stays put. */
    List<String> hints() {
        List<String> hints = new ArrayList<>(legend);
        if (bankBeingSet != null) {
            hints.add("Two hex digits for the " + bankBeingSet.name() + ": " + hexDigits);
        } else if (holdNext) {
            hints.add("The next key stays down until you type it again.");
        } else {
            hints.add(refusal.isEmpty() ? usualHint() : refusal);
        }
        return hints;
    }

    private String usualHint() {
        StringJoiner hint = new StringJoiner("  ");
        if (simulation.buttons().isEmpty() && !simulation.keys().isEmpty()) {
            hint.add("Type the keys.");
        }
        if (controls.containsKey('↑')) {
            hint.add(controls.containsKey('←') ? "Arrows: buttons" : "↑ ↓: buttons");
        }
        if (simulation.knob().isPresent() && !controls.containsKey('←')) {
            hint.add("← →: turn");
        }
        Optional.ofNullable(controls.get(ENTER)).ifPresent(key -> hint.add("Enter: " + key.name()));
        Optional.ofNullable(controls.get(BACKSPACE))
                .filter(key -> key.name().equals("*"))
                .ifPresent(key -> hint.add("Backspace: *"));
        if (simulation.hasInputs()) {
            hint.add("Space, key: hold");
        }
        return hint.add("q: quit").toString();
    }
}
