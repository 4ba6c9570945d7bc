package io.github.charpanel.examples.simulation;

import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.rig.Part;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The value of {@code --keys}, checked in full before any key moves. */
public final class KeyScript {
    private static final Duration TAP = Duration.ofMillis(60);
    private static final Duration PAUSE = Duration.ofMillis(1500);

    private final Simulation simulation;
    private final Hand hand;
    private final List<Runnable> moves = new ArrayList<>();
    private final Set<String> held = new HashSet<>();

    /** Reads a script, or throws an {@link IllegalArgumentException} that names the place in it. */
    public KeyScript(String script, Simulation simulation) {
        this.simulation = simulation;
        this.hand = new Hand(simulation, TAP);
        Matcher step = Pattern.compile("\\{[^{}]*}|\\S").matcher(script);
        while (step.find()) {
            try {
                moves.add(parse(step.group()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "--keys, character %d, %s: %s"
                                .formatted(step.start() + 1, Values.quote(step.group()), e.getMessage()),
                        e);
            }
        }
    }

    /** Queues the moves from now on, and returns how long they take. */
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
            char key = key(step);
            checkNotHeld(String.valueOf(key));
            return () -> hand.tap(key);
        }
        String[] words = step.substring(1, step.length() - 1)
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s+", -1);
        if (words.length == 2 && (words[0].equals("down") || words[0].equals("up"))) {
            return holdOrRelease(words[0].equals("down"), words[1]);
        }
        Part part = contact(words[0]).orElseThrow(this::unknownStep);
        if (part.kind() == Part.Kind.SWITCH_BANK) {
            if (words.length != 2 || !words[1].matches("(0x)?[0-9a-f]{1,2}")) {
                throw new IllegalArgumentException("give one byte in hex, as in {" + part.name() + " 48}");
            }
            int bits = Integer.parseInt(words[1].replace("0x", ""), 16);
            return () -> hand.set(part, bits);
        }
        if (words.length != 1) {
            throw unknownStep();
        }
        checkNotHeld(part.name());
        return part.kind() == Part.Kind.BUTTON ? () -> hand.tap(part) : () -> hand.flip(part);
    }

    private Runnable holdOrRelease(boolean down, String name) {
        Optional<Part> button = contact(name).filter(part -> part.kind() == Part.Kind.BUTTON);
        String label = button.isPresent() ? name : String.valueOf(key(name));
        if (down) {
            checkNotHeld(label);
            held.add(label);
        } else if (!held.remove(label)) {
            throw new IllegalArgumentException(label + " is not down; put {down " + label + "} before it");
        }
        return button.isPresent() ? () -> hand.flip(button.get()) : () -> hand.flip(label.charAt(0));
    }

    private void checkNotHeld(String label) {
        if (held.contains(label)) {
            throw new IllegalArgumentException(label + " is still down; put {up " + label + "} before it");
        }
    }

    private char key(String label) {
        String keys = simulation.keys();
        char key = Character.toUpperCase(label.charAt(0));
        if (label.length() != 1 || keys.indexOf(key) < 0) {
            throw new IllegalArgumentException(
                    keys.isEmpty()
                            ? "this example has no keypad; its script can only wait, with commas"
                            : "no such key; the keypad has " + keys + ", and --layout chooses another");
        }
        return key;
    }

    private Optional<Part> contact(String name) {
        return simulation
                .contactParts()
                .filter(part -> part.name().equals(name))
                .findFirst();
    }

    private IllegalArgumentException unknownStep() {
        return new IllegalArgumentException("no such step; this example has {down KEY}, {up KEY}"
                + simulation
                        .contactParts()
                        .map(part -> ", {" + part.name() + (part.kind() == Part.Kind.SWITCH_BANK ? " HEX}" : "}"))
                        .collect(Collectors.joining()));
    }
}
