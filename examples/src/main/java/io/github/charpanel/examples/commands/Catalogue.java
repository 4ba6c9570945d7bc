package io.github.charpanel.examples.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** All examples, in the order of the help. */
public final class Catalogue {
    private Catalogue() {}

    /** Returns a fresh command for each example, by name. */
    public static Map<String, ExampleCommand> commands() {
        Map<String, ExampleCommand> byName = new LinkedHashMap<>();
        Stream.of(
                        new PleaseEnterCommand(),
                        new ShowCommand(),
                        new KeysCommand(),
                        new DoorLockCommand(),
                        new TextEntryCommand(),
                        new CalculatorCommand(),
                        new DualModeCommand(),
                        new StickmanCommand(),
                        new GlyphsCommand(),
                        new DashboardCommand(),
                        new DoctorCommand())
                .forEach(command -> byName.put(describe(command).name(), command));
        return byName;
    }

    /** Returns a command's name and description. */
    public static Command describe(ExampleCommand command) {
        return command.getClass().getAnnotation(Command.class);
    }
}
