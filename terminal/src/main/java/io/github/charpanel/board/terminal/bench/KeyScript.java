package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.panel.file.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A script of taps, holds, turns and pauses, checked in full before any key moves. */
public final class KeyScript {
    /** The most characters in one script. */
    public static final int LONGEST = 200_000;

    private static final int MOST_DETENTS = 10_000;
    private static final Duration PAUSE = Duration.ofMillis(1500);

    /** Slow enough that no field takes larger steps. */
    private static final Duration DETENT = Duration.ofMillis(200);

    private static final Pattern STEP = Pattern.compile("\\{[^{}]*}|\\S");

    private final Simulation simulation;
    private final Hand hand;
    private final String owner;
    private final List<Runnable> moves = new ArrayList<>();
    private final Map<Control, Boolean> held = new HashMap<>();

    /**
     * Like {@link #parse}, with other words for its errors.
     *
     * @param source what to call the script
     * @param owner what to call the panel
     */
    public KeyScript(String script, Simulation simulation, String source, String owner) {
        this.simulation = simulation;
        this.hand = simulation.hand();
        this.owner = owner;
        if (script.length() > LONGEST) {
            throw new IllegalArgumentException(
                    source + " has " + script.length() + " characters, but the most is " + LONGEST);
        }
        Matcher step = STEP.matcher(script);
        while (step.find()) {
            try {
                moves.add(parse(step.group()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        source + ", character " + (step.start() + 1) + ", " + Values.quote(step.group()) + ": "
                                + e.getMessage(),
                        e);
            }
        }
    }

    /** Reads a script, or throws an {@link IllegalArgumentException} that names the place in it. */
    public static KeyScript parse(String script, Simulation simulation) {
        return new KeyScript(script, simulation, "The key script", "this panel");
    }

    /** Queues the moves after any others, and returns the time until all are over. */
    public Duration play() {
        moves.forEach(Runnable::run);
        return hand.busyFor();
    }

    private Runnable parse(String step) {
        if (step.equals(",")) {
            return () -> hand.rest(PAUSE);
        }
        if (step.equals("{") || step.equals("}")) {
            throw new IllegalArgumentException("this brace has no partner; write a step as {down 7}");
        }
        if (!step.startsWith("{")) {
            return work(key(step));
        }
        String[] words = step.substring(1, step.length() - 1)
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s+", -1);
        if (words.length == 2 && (words[0].equals("down") || words[0].equals("up"))) {
            return holdOrRelease(words[0].equals("down"), words[1]);
        }
        if (words[0].equals("turn") && simulation.knob().isPresent()) {
            return turn(simulation.knob().get(), words);
        }
        Control control = named(words[0]).orElseThrow(this::unknownStep);
        if (control.isBank()) {
            if (words.length != 2 || !words[1].matches("(0x)?[0-9a-f]{1,2}")) {
                throw new IllegalArgumentException("give one byte in hex, as in {" + control.name() + " 48}");
            }
            int bits = Integer.parseInt(words[1].replace("0x", ""), 16);
            return () -> hand.set(control, bits);
        }
        if (words.length != 1) {
            throw unknownStep();
        }
        return work(control);
    }

    private Runnable work(Control control) {
        if (!control.isButton()) {
            return () -> hand.flip(control);
        }
        checkNotHeld(control);
        return () -> hand.tap(control);
    }

    private Runnable turn(KnobControl knob, String[] words) {
        if (words.length != 2
                || !words[1].matches("[+-]?[0-9]{1,9}")
                || Math.abs(Integer.parseInt(words[1])) > MOST_DETENTS) {
            throw new IllegalArgumentException(
                    "give up to " + MOST_DETENTS + " detents, as in {turn 3} for clockwise or {turn -1}");
        }
        int detents = Integer.parseInt(words[1]);
        return () -> hand.turn(knob, detents, DETENT);
    }

    private Runnable holdOrRelease(boolean down, String name) {
        Control button = named(name).filter(Control::isButton).orElseGet(() -> key(name));
        if (down) {
            checkNotHeld(button);
        } else if (!isHeld(button)) {
            throw new IllegalArgumentException(
                    button.name() + " is not down; put {down " + button.name() + "} before it");
        }
        held.put(button, down);
        return () -> hand.flip(button);
    }

    /** An earlier script may have left it down. */
    private boolean isHeld(Control button) {
        return held.getOrDefault(button, hand.holds(button));
    }

    private void checkNotHeld(Control button) {
        if (isHeld(button)) {
            throw new IllegalArgumentException(
                    button.name() + " is still down; put {up " + button.name() + "} before it");
        }
    }

    private Control key(String label) {
        Map<Character, Control> keys = simulation.keys();
        char typed = label.charAt(0);
        Control key = label.length() == 1 ? keys.getOrDefault(typed, keys.get(Character.toUpperCase(typed))) : null;
        if (key != null) {
            return key;
        }
        if (simulation.keys().isEmpty()) {
            throw new IllegalArgumentException(
                    simulation.hasInputs()
                            ? "no such key; " + owner + " has no matrix, but " + steps()
                            : owner + " has no keypad; its script can only wait, with commas");
        }
        throw new IllegalArgumentException("no such key; the keypad has "
                + simulation.keys().values().stream().map(Control::name).collect(Collectors.joining())
                + " in this layout");
    }

    private Optional<Control> named(String name) {
        return simulation.named().filter(control -> control.name().equals(name)).findFirst();
    }

    private IllegalArgumentException unknownStep() {
        return new IllegalArgumentException("no such step; " + owner + " has " + steps());
    }

    private String steps() {
        return "{down KEY}, {up KEY}"
                + (simulation.knob().isPresent() ? ", {turn N}" : "")
                + simulation
                        .named()
                        .map(control -> ", {" + control.name() + (control.isBank() ? " HEX}" : "}"))
                        .collect(Collectors.joining());
    }
}
