package io.github.charpanel.examples.cli;

import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.RunOptions;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.Spelling;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.file.WiringFile;
import io.github.charpanel.panel.hookup.LcdHookup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows an example's name, and lays it over the wiring file. The values are those of a wiring file, so all
 * that is left is to split the words, which a library for command lines would take a third of the start-up to do.
 */
final class Arguments {
    /** The options of the command line's own that every example takes. */
    private static final List<Option> FOR_ANY_RUN = List.of(
            new Option("wiring", "FILE", Option.Type.PATH),
            new Option("seconds", "N", Option.Type.SECONDS),
            new Option("verbose", "", Option.Type.FLAG),
            new Option("help", "", Option.Type.FLAG));

    /** The options of single examples, where they take something else than one pin. */
    private static final List<Option> OF_EXAMPLES = List.of(
            new Option("pin", "DIGITS", Option.Type.TEXT),
            new Option("switches", "N,...", Option.Type.PINS),
            new Option("keypad-pins", "N,...", Option.Type.PINS),
            new Option("save", "FILE", Option.Type.PATH),
            new Option("settings", "FILE", Option.Type.PATH));

    private final Example example;
    private final List<Option> options;
    private final Map<String, String> given = new LinkedHashMap<>();
    private final List<String> rows = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    /** Throws an {@link IllegalArgumentException} that says in one line what is wrong. */
    Arguments(Example example, List<String> words) {
        this.example = example;
        options = options(example.options());
        boolean optionsEnded = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Option option = optionsEnded ? null : optionIn(word);
            if (option != null) {
                take(option, word, rest);
            } else if (!optionsEnded && word.equals("--")) {
                optionsEnded = true;
            } else {
                boolean isText = optionsEnded || !word.startsWith("-") || word.length() == 1 || isNumber(word);
                (isText && example == Example.SHOW ? rows : unknown).add(word);
            }
        }
        if (!unknown.isEmpty() && !wantsHelp()) {
            throw new IllegalArgumentException(explain(unknown.get(0)));
        }
    }

    /** Returns the options that all examples take, and then these, in the order of the help. */
    static List<Option> options(List<String> own) {
        List<Option> options = Option.hardware();
        options.addAll(Option.SIMULATOR);
        options.addAll(FOR_ANY_RUN);
        for (String name : own) {
            options.add(Objects.requireNonNullElse(
                    Option.find(name, OF_EXAMPLES), new Option(name, "N", Option.Type.PINS)));
        }
        return options;
    }

    boolean namesAFile() {
        return given.containsKey("wiring");
    }

    boolean wantsHelp() {
        return "yes".equals(given.get("help"));
    }

    private @Nullable Option optionIn(String word) {
        if (word.startsWith("-h")) {
            return Option.find("help", options);
        }
        int end = word.indexOf('=') < 0 ? word.length() : word.indexOf('=');
        return word.startsWith("--") ? Option.find(word.substring(2, end), options) : null;
    }

    private void take(Option option, String word, Iterator<String> rest) {
        String name = "--" + option.name();
        boolean attached = word.startsWith(name + "=") || word.startsWith("-h=");
        String value = attached ? word.substring(word.indexOf('=') + 1) : "";
        if (option.type() == Option.Type.FLAG) {
            value = value.isEmpty() ? "yes" : value;
        } else if (!attached && !rest.hasNext()) {
            throw new IllegalArgumentException(
                    "Missing required parameter for option '" + name + "' (" + option.label() + ")");
        } else if (!attached) {
            value = rest.next();
        }
        if (value.equals("--") || optionIn(value) != null) {
            throw new IllegalArgumentException(
                    "Expected parameter for option '" + name + "' but found " + Values.quote(value));
        }
        if (option.type() == Option.Type.DEVICES && given.containsKey(option.name())) {
            value = given.remove(option.name()) + "," + value;
        }
        try {
            value = option.check(value);
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException(name + ": " + mistake.getMessage(), mistake);
        }
        if (given.put(option.name(), value) != null) {
            throw new IllegalArgumentException(name + " is given twice; keep one");
        }
    }

    private static boolean isNumber(String word) {
        try {
            Double.parseDouble(word);
            return true;
        } catch (NumberFormatException notDecimal) {
            return word.matches("-(0[xX]|#)\\p{XDigit}{1,16}");
        }
    }

    private String explain(String word) {
        if (!word.startsWith("-")) {
            return example + " takes no argument such as " + Values.quote(word)
                    + "; write a list with commas and no spaces";
        }
        String name = word.replaceFirst("=.*", "");
        List<String> names = new ArrayList<>();
        options.forEach(option -> names.add("--" + option.name()));
        names.add("-h");
        String otherwise = example == Example.SHOW ? "put -- before text that begins with -" : "--help lists them";
        return example + " has no option " + Values.quote(name) + "; "
                + Spelling.suggestion(name, names).orElse(otherwise);
    }

    /** Reads the wiring file, if one is named. The command line wins over it. */
    RunOptions request(Dialogue dialogue) {
        String file = given.get("wiring");
        Wiring wiring = file == null ? Wiring.of(example.extras()) : Wiring.read(Path.of(file), namesInAFile());
        if (file != null && wiring.toMap().isEmpty()) {
            dialogue.warn(WiringFile.empty(file));
        }
        for (String name : overruled(wiring)) {
            wiring = wiring.without(name);
        }
        String board = given.containsKey("board") ? "" : Boards.overriding("");
        if (!board.isEmpty()) {
            wiring = wiring.with("board", board);
        }
        Map<String, String> others = new LinkedHashMap<>();
        for (Map.Entry<String, String> option : given.entrySet()) {
            if (isForThisRunOnly(option.getKey())) {
                // These may hold what no file can, such as a line break.
                others.put(option.getKey(), option.getValue());
                wiring = wiring.without(option.getKey());
            } else {
                wiring = wiring.with(option.getKey(), option.getValue());
            }
        }
        return new RunOptions(wiring, others, rows);
    }

    /** One file serves every example, so the options that this one has no extra for are declared as text. */
    private Extra[] namesInAFile() {
        Map<String, Extra> extras = new LinkedHashMap<>();
        for (Extra own : example.extras()) {
            extras.put(own.name(), own);
        }
        List<Option> known = Option.all();
        for (Example any : Example.values()) {
            for (String name : any.options()) {
                if (Option.find(name, known) == null) {
                    extras.putIfAbsent(name, Extra.text(name).optional());
                }
            }
        }
        return extras.values().toArray(new Extra[0]);
    }

    /** Returns whether an option is neither the hardware's nor a pin. */
    private boolean isForThisRunOnly(String name) {
        return Option.find(name, Option.hardware()) == null
                && Objects.requireNonNull(Option.find(name, options)).type() != Option.Type.PINS;
    }

    /** Returns the file's names that no longer count, because the command line moves the LCD to another kind of bus. */
    private List<String> overruled(Wiring file) {
        boolean toSpi = given.containsKey("spi") || "adafruit-spi".equals(given.get("backpack"));
        boolean toI2c = !toSpi && !Collections.disjoint(given.keySet(), LcdHookup.ON_I2C);
        boolean toPins = !Collections.disjoint(given.keySet(), LcdHookup.ON_PINS);
        List<String> names = new ArrayList<>();
        if (toSpi || toI2c) {
            names.addAll(LcdHookup.ON_PINS);
        }
        if (toSpi || toPins) {
            names.addAll(LcdHookup.ON_I2C);
        }
        if (toI2c || toPins) {
            names.add("spi");
        }
        if (toI2c && file.get("backpack").orElse("").equals("adafruit-spi")) {
            names.add("backpack");
        }
        return names;
    }
}
