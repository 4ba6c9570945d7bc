package io.github.charpanel.examples.cli;

import io.github.charpanel.examples.commands.Catalogue;
import io.github.charpanel.examples.commands.ExampleCommand;
import io.github.charpanel.examples.options.LcdOptions;
import io.github.charpanel.examples.options.Spelling;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.wiring.WiringFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Fills in a command's options from the command line, and then from the wiring file that it names. */
final class Arguments {
    private static final Set<String> NOT_IN_FILES = Set.of("--wiring", "--help");

    private Arguments() {}

    static CommandLine parser(ExampleCommand command) {
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false).setSeparator("=");
        for (OptionSpec option : parser.getCommandSpec().options()) {
            useValues(parser, option.type());
        }
        return parser;
    }

    @SuppressWarnings("unchecked") // Class.cast would refuse the boxed value of a primitive type.
    private static <T> void useValues(CommandLine parser, Class<T> type) {
        parser.registerConverter(type, text -> (T) Values.parse(type, text));
    }

    /**
     * Returns the file and line of each option that the wiring file set, or throws an {@link IllegalArgumentException}
     * that says in one line what is wrong.
     */
    static Map<String, String> apply(ExampleCommand command, List<String> arguments) {
        CommandLine parser = parser(command);
        ParseResult given;
        try {
            given = parser.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new IllegalArgumentException(explain(e, parser.getCommandSpec()), e);
        }
        Path file = command.options().wiring;
        return file == null || command.options().help ? Map.of() : apply(WiringFile.read(file), given);
    }

    static Map<String, String> apply(List<WiringFile.Setting> settings, ParseResult given) {
        Map<String, String> places = new HashMap<>();
        for (WiringFile.Setting setting : settings) {
            String name = "--" + setting.name();
            if (NOT_IN_FILES.contains(name)) {
                throw setting.error(setting.name() + " works only on the command line; remove this line");
            }
            OptionSpec own = given.commandSpec().findOption(name);
            // One file serves all examples, so another example's option is checked and then passed over.
            Object value = convert(own != null ? own : optionOfAnyExample(setting), setting);
            if (own != null && !isOverruled(name, given)) {
                own.setValue(value);
                places.put(name, setting.place());
            }
        }
        return places;
    }

    /** Adds the file and line to a mistake that was found later, if an option that it names came from the file. */
    static IllegalArgumentException locate(IllegalArgumentException mistake, Map<String, String> places) {
        return Pattern.compile("--[a-z0-9-]+")
                .matcher(String.valueOf(mistake.getMessage()))
                .results()
                .flatMap(option -> Stream.ofNullable(places.get(option.group())))
                .findFirst()
                .map(place -> new IllegalArgumentException(place + ": " + mistake.getMessage(), mistake))
                .orElse(mistake);
    }

    /** The command line wins, also where it moves the LCD from I2C to pins or back. */
    private static boolean isOverruled(String name, ParseResult given) {
        Set<String> rivals = LcdOptions.ON_I2C.contains(name)
                ? LcdOptions.ON_PINS
                : LcdOptions.ON_PINS.contains(name) ? LcdOptions.ON_I2C : Set.of();
        return given.hasMatchedOption(name) || rivals.stream().anyMatch(given::hasMatchedOption);
    }

    private static OptionSpec optionOfAnyExample(WiringFile.Setting setting) {
        OptionSpec option = AllOptions.BY_NAME.get(setting.name());
        if (option == null) {
            throw setting.error("there is no option " + Values.quote(setting.name()) + "; "
                    + Spelling.suggestion(setting.name(), AllOptions.BY_NAME.keySet())
                            .orElse("--help lists the names"));
        }
        return option;
    }

    private static Object convert(OptionSpec option, WiringFile.Setting setting) {
        if (setting.value() == null && option.type() != boolean.class) {
            throw setting.error("the value is missing; write " + setting.name() + " = " + option.paramLabel());
        }
        String text = Objects.requireNonNullElse(setting.value(), "yes");
        try {
            return option.converters().length > 0
                    ? option.converters()[0].convert(text)
                    : Values.parse(option.type(), text);
        } catch (Exception e) {
            throw setting.error(setting.name() + ": " + e.getMessage());
        }
    }

    private static String explain(ParameterException mistake, CommandSpec command) {
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (!word.startsWith("-")) {
                return command.name() + " takes no argument such as " + Values.quote(word)
                        + "; write a list with commas and no spaces";
            }
            String name = word.replaceFirst("=.*", "");
            String otherwise = command.positionalParameters().isEmpty()
                    ? "--help lists them"
                    : "put -- before text that begins with -";
            return command.name() + " has no option " + Values.quote(name) + "; "
                    + Spelling.suggestion(name, command.optionsMap().keySet()).orElse(otherwise);
        }
        if (mistake instanceof OverwrittenOptionException repeated
                && repeated.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice; keep one";
        }
        if (mistake.getArgSpec() instanceof OptionSpec option && mistake.getCause() != null) {
            return option.longestName() + ": " + mistake.getCause().getMessage();
        }
        return String.valueOf(mistake.getMessage());
    }

    /** Built only if a file needs it, since that takes a while on a small board. */
    private static final class AllOptions {
        static final Map<String, OptionSpec> BY_NAME = Catalogue.commands().values().stream()
                .flatMap(command -> parser(command).getCommandSpec().options().stream())
                .filter(option -> !NOT_IN_FILES.contains(option.longestName()))
                .collect(Collectors.toMap(
                        option -> option.longestName().substring(2),
                        option -> option,
                        (first, same) -> first,
                        TreeMap::new));
    }
}
