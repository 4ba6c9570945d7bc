package io.github.charpanel.examples.cli;

import io.github.charpanel.examples.commands.Catalogue;
import io.github.charpanel.examples.commands.ExampleCommand;
import io.github.charpanel.examples.options.Options;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The texts of {@code --help}. */
final class Help {
    private Help() {}

    static String general() {
        StringBuilder text = new StringBuilder("Usage: demo EXAMPLE [OPTION...]\n\nExamples:\n");
        Map<String, ExampleCommand> commands = Catalogue.commands();
        commands.forEach((name, command) -> text.append(
                "  %-13s %s\n".formatted(name, Catalogue.describe(command).description()[0])));
        return text + "\nOptions ('demo EXAMPLE --help' adds an example's own):\n"
                + layOut(new CommandLine(new Options())).optionList();
    }

    static String of(ExampleCommand command) {
        CommandLine.Help help = layOut(Arguments.parser(command));
        String rows = help.commandSpec().positionalParameters().stream()
                .map(parameter -> " " + parameter.paramLabel() + "...")
                .collect(Collectors.joining());
        return "Usage: demo " + help.commandSpec().name() + " [OPTION...]" + rows + "\n" + help.description() + "\n"
                + help.parameterList() + help.optionList();
    }

    private static CommandLine.Help layOut(CommandLine parser) {
        parser.setSeparator(" ").getCommandSpec().usageMessage().sortOptions(false);
        return new CommandLine.Help(
                parser.getCommandSpec(), CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }
}
