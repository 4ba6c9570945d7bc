package io.github.charpanel.examples.cli;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.RunOptions;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.examples.console.Host;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.Spelling;
import io.github.charpanel.panel.file.Values;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The command line: {@code EXAMPLE [OPTION...]}. */
public final class Demo {
    static final String ATTACH = "attach";

    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private final Host host;
    private boolean verbose;
    private boolean usesFile;

    private Demo(Host host, boolean verbose) {
        this.host = host;
        this.verbose = verbose;
    }

    /** Runs a command line on this thread, and returns its exit status. An interrupt ends it quietly. */
    public static int run(Host host, List<String> arguments) {
        Demo demo = new Demo(host, arguments.contains("--verbose") || arguments.contains("--verbose=yes"));
        try {
            if (arguments.isEmpty() || List.of("--help", "-h", "help").contains(arguments.get(0))) {
                host.out().print(Help.general());
            } else if (arguments.get(0).equals(ATTACH)) {
                Attach.run(host, arguments.subList(1, arguments.size()));
            } else {
                demo.run(example(arguments.get(0)), arguments.subList(1, arguments.size()));
            }
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            return demo.report(failure);
        } finally {
            host.out().flush();
            host.err().flush();
        }
    }

    private void run(Example example, List<String> words) {
        Arguments arguments = new Arguments(example, words);
        if (arguments.wantsHelp()) {
            host.out().print(Help.of(example));
            return;
        }
        usesFile = arguments.namesAFile();
        Dialogue dialogue = new Dialogue(host);
        RunOptions request = arguments.request(dialogue);
        verbose |= request.flag("verbose");
        try {
            new Session(host, dialogue, example, request).run();
        } catch (Mistake mistake) {
            throw mistake.located(request.wiring()::placeOf);
        }
    }

    private static Example example(String name) {
        List<String> names = new ArrayList<>();
        for (Example example : Example.values()) {
            if (example.toString().equals(name)) {
                return example;
            }
            names.add(example.toString());
        }
        names.add(ATTACH);
        String problem = name.startsWith("-")
                ? "the example's name comes before its options"
                : "there is no example " + Values.quote(name);
        throw new IllegalArgumentException(
                problem + "; " + Spelling.suggestion(name, names).orElse("choose from " + String.join(", ", names)));
    }

    private int report(Throwable failure) {
        if (failure instanceof DeviceException fault && fault.isBoardClosed()) {
            // The JVM or Diozero is shutting down, which is nobody's mistake.
            return 0;
        }
        boolean foreseen = failure instanceof IllegalArgumentException
                || failure instanceof DeviceException
                || failure instanceof UncheckedIOException;
        // A mistake that no line of the file has caused is the command line's.
        String message = usesFile && !(failure instanceof Mistake) ? failure.getMessage() : Dialogue.explain(failure);
        host.err().println("error: " + (foreseen ? message : failure + "; --verbose shows where"));
        if (verbose) {
            failure.printStackTrace(host.err());
        }
        return failure instanceof IllegalArgumentException ? MISUSED : FAILED;
    }
}
