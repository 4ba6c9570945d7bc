package io.github.charpanel.examples.cli;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.examples.commands.Catalogue;
import io.github.charpanel.examples.commands.ExampleCommand;
import io.github.charpanel.examples.options.Spelling;
import io.github.charpanel.examples.options.Values;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The command line: {@code EXAMPLE [OPTION...]}. */
public final class Demo {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Demo() {}

    /** Runs a command line on this thread, and returns its exit status. An interrupt ends it quietly. */
    public static int run(Host host, List<String> arguments) {
        Map<String, ExampleCommand> commands = Catalogue.commands();
        String name = arguments.isEmpty() ? "--help" : arguments.get(0);
        ExampleCommand command = commands.get(name);
        try {
            if (List.of("--help", "-h", "help").contains(name)) {
                host.out().print(Help.general());
            } else if (command == null) {
                throw noSuchExample(name, commands.keySet());
            } else {
                run(host, command, arguments.subList(1, arguments.size()));
            }
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            boolean verbose = arguments.contains("--verbose") || (command != null && command.options().verbose);
            return report(failure, verbose, host.err());
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private static void run(Host host, ExampleCommand command, List<String> arguments) {
        Map<String, String> placesInFile = Arguments.apply(command, arguments);
        if (command.options().help) {
            host.out().print(Help.of(command));
            return;
        }
        try {
            new Session(host, command).run();
        } catch (IllegalArgumentException mistake) {
            throw Arguments.locate(mistake, placesInFile);
        }
    }

    private static IllegalArgumentException noSuchExample(String name, Set<String> names) {
        String problem = name.startsWith("-")
                ? "the example's name comes before its options"
                : "there is no example " + Values.quote(name);
        return new IllegalArgumentException(
                problem + "; " + Spelling.suggestion(name, names).orElse("choose from " + String.join(", ", names)));
    }

    private static int report(Throwable failure, boolean verbose, PrintWriter err) {
        if (failure instanceof DeviceException fault && fault.isBoardClosed()) {
            // The JVM or Diozero is shutting down, which is nobody's mistake.
            return 0;
        }
        boolean foreseen = failure instanceof IllegalArgumentException
                || failure instanceof DeviceException
                || failure instanceof UncheckedIOException;
        err.println("error: " + (foreseen ? failure.getMessage() : failure + "; --verbose shows where"));
        if (verbose) {
            failure.printStackTrace(err);
        }
        return failure instanceof IllegalArgumentException ? MISUSED : FAILED;
    }
}
