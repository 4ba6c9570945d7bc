package io.github.charpanel.examples.commands;

import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command line and its wiring file ask for.
 *
 * @param wiring the file's values, with the hardware of the command line in place of the file's
 * @param others the rest of the command line's options, such as the key script
 * @param rows the arguments that are not options
 */
public record RunOptions(Wiring wiring, Map<String, String> others, List<String> rows) {
    /** Returns an option's value, wherever it was given. */
    public Optional<String> get(String name) {
        return others.containsKey(name) ? Optional.of(others.get(name)) : wiring.get(name);
    }

    /** Returns whether an option was given. */
    public boolean has(String name) {
        return get(name).isPresent();
    }

    /** Returns whether a flag is on. */
    public boolean flag(String name) {
        return get(name).orElse("no").equals("yes");
    }

    /** Returns the value of {@code seconds}, which must be given. */
    public Duration seconds() {
        return Values.seconds(get("seconds").orElseThrow());
    }

    Geometry size() {
        return Values.size(get("size").orElse("16x2"));
    }

    Optional<Path> path(String name) {
        return get(name).map(Values::path);
    }

    boolean describesAnLcd() {
        for (Option option : Option.LCD) {
            if (option.type() == Option.Type.FLAG ? flag(option.name()) : has(option.name())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the error for an option's value. It gets the file and line, if the value came from a file. */
    IllegalArgumentException mistake(String name, String problem) {
        return new Mistake(problem, name);
    }

    /** Returns the name of the board. */
    public String board() {
        return get("board").orElse(Boards.USUAL);
    }

    /** Returns whether the board is the simulator. */
    public boolean isSimulated() {
        return Boards.isSimulated(board());
    }

    /** Returns the wiring with a value for a name that has none. */
    Wiring wiringWithUsual(String name, String value) {
        return has(name) ? wiring : wiring.with(name, value);
    }
}
