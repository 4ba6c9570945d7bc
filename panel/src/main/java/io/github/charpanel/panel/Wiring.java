package io.github.charpanel.panel;

import io.github.charpanel.panel.file.FileProblem;
import io.github.charpanel.panel.file.FirstFormat;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.Spelling;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.file.WiringFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a wiring file says: names and their values, with the {@link Extra}s that a program has declared. Immutable.
 *
 * <pre>{@code
 * Wiring.of().with("board", "linux").with("size", "20x4").with("i2c", "1:0x27").write(file);
 * }</pre>
 *
 * <p>Each value is checked by itself when it is read or set, and kept in its usual spelling. Whether the values fit
 * together is checked when a {@link Panel} is opened. A mistake is an {@link IllegalArgumentException} that names the file,
 * the line and the remedy. A wiring takes at most 64 KiB.
 */
public final class Wiring {
    private final List<Extra> extras;
    private final Map<String, String> values;
    private final Map<String, String> places;
    private final String origin;

    private Wiring(List<Extra> extras, Map<String, String> values, Map<String, String> places, String origin) {
        this.extras = extras;
        this.values = Collections.unmodifiableMap(values);
        this.places = places;
        this.origin = origin;
    }

    /** Returns a wiring with no values, which takes these names beside the panel's own. */
    public static Wiring of(Extra... extras) {
        return from("", List.of(), extras);
    }

    /**
     * Reads a file, which may also hold these names.
     *
     * @throws java.io.UncheckedIOException if it cannot be read
     */
    public static Wiring read(Path file, Extra... extras) {
        return from(file.toString(), WiringFile.read(file), extras);
    }

    /** Reads the text of a file, which may also hold these names. */
    public static Wiring parse(String text, Extra... extras) {
        String start = text.substring(0, Math.min(text.length(), WiringFile.MOST_BYTES + 1));
        return from("the wiring", WiringFile.parse("the wiring", start.getBytes(StandardCharsets.UTF_8)), extras);
    }

    private static Wiring from(String origin, List<WiringFile.Setting> settings, Extra... declared) {
        List<Extra> extras = List.of(declared);
        Set<String> names = new HashSet<>();
        for (Extra extra : extras) {
            if (!names.add(extra.name())) {
                throw Values.bad(extra.name(), "it is declared twice; give each extra its own name");
            }
        }
        List<Option> options = options(extras);
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> places = new HashMap<>();
        for (WiringFile.Setting setting : settings) {
            String earlier = values.get(setting.name());
            if (earlier != null && names.contains(setting.name())) {
                // The panel's own name may be given again, but here it is the program's.
                throw setting.error(Values.quote(setting.name()) + " is already set; remove one of the two");
            }
            try {
                String value = check(options, setting.name(), setting.value());
                values.put(
                        setting.name(),
                        earlier == null ? value : check(options, setting.name(), earlier + "," + value));
            } catch (IllegalArgumentException mistake) {
                throw setting.error(String.valueOf(mistake.getMessage()));
            }
            places.put(setting.name(), setting.place());
        }
        return new Wiring(extras, values, places, origin);
    }

    /** A program's own names come first, so that a name which a later version adds cannot take one of them. */
    private static List<Option> options(List<Extra> extras) {
        List<Option> options = new ArrayList<>();
        for (Extra extra : extras) {
            options.add(extra.option());
        }
        options.addAll(Option.all());
        return options;
    }

    private static String check(List<Option> options, String name, @Nullable String value) {
        Option option = Option.find(name, options);
        if (option == null && FirstFormat.RESERVED.contains(name)) {
            throw new IllegalArgumentException(name + " works only on the command line; remove this line");
        }
        if (option == null) {
            Set<String> names = new TreeSet<>();
            options.forEach(known -> names.add(known.name()));
            throw new IllegalArgumentException("there is no option " + Values.quote(name) + "; "
                    + Spelling.suggestion(name, names).orElse("the manual's Wiring page lists the names"));
        }
        if (value == null && option.type() != Option.Type.FLAG) {
            throw new IllegalArgumentException("the value is missing; write " + name + " = " + option.label());
        }
        try {
            return option.check(Objects.requireNonNullElse(value, "yes"));
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException(name + ": " + mistake.getMessage(), mistake);
        }
    }

    /** Returns this wiring with a name set, as by the line {@code name = value}. The value takes no quotes. */
    public Wiring with(String name, String value) {
        String plain = Values.plain(name);
        String checked = check(options(extras), plain, Objects.requireNonNull(value, "value"));
        Wiring changed = changed(plain, checked);
        if (changed.toString().getBytes(StandardCharsets.UTF_8).length > WiringFile.MOST_BYTES) {
            throw Values.bad(value, "with it the wiring would be over 64 KiB");
        }
        return changed;
    }

    /** Returns this wiring with a name not set. */
    public Wiring without(String name) {
        return changed(Values.plain(name), null);
    }

    private Wiring changed(String name, @Nullable String value) {
        Map<String, String> newValues = new LinkedHashMap<>(values);
        if (value == null) {
            newValues.remove(name);
        } else {
            newValues.put(name, value);
        }
        Map<String, String> newPlaces = new HashMap<>(places);
        newPlaces.remove(name);
        return new Wiring(extras, newValues, newPlaces, "");
    }

    /** Returns a name's value, if it is set. A flag is {@code yes} or {@code no}, and a list has commas. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(Values.plain(name)));
    }

    /** Returns every name that is set with its value, in order. */
    public Map<String, String> toMap() {
        return values;
    }

    /** Returns the file and line that set a name, such as {@code panel.conf, line 5}, for a program's own messages. */
    public Optional<String> placeOf(String name) {
        return Optional.ofNullable(places.get(Values.plain(name)));
    }

    /**
     * Saves {@link #toString()} as UTF-8, replacing a file that exists.
     *
     * @throws java.io.UncheckedIOException if it cannot be written
     */
    public void write(Path file) {
        try {
            Files.writeString(file, toString());
        } catch (IOException e) {
            throw FileProblem.of("save", file, e);
        }
    }

    List<Extra> extras() {
        return extras;
    }

    /** An empty file is usually a save that failed, and seldom means that every default is wanted. */
    void checkNotAnEmptyFile() {
        if (values.isEmpty() && !origin.isEmpty()) {
            throw new IllegalArgumentException(WiringFile.empty(origin));
        }
    }

    /** Returns whether the other has the same values and extras, wherever they came from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wiring that && values.equals(that.values) && extras.equals(that.extras);
    }

    @Override
    public int hashCode() {
        return Objects.hash(values, extras);
    }

    /** Returns the text of a file that reads as this wiring, secrets included. Comments are not kept. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, String> value : values.entrySet()) {
            lines.add(WiringFile.line(value.getKey(), value.getValue()) + "\n");
        }
        return String.join("", lines);
    }
}
