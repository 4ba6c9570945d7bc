package io.github.charpanel.examples.cli;

import io.github.charpanel.board.terminal.attach.Viewer;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.examples.console.Host;
import io.github.charpanel.panel.file.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command {@code attach PATH [--once] [--keys SCRIPT]}. */
final class Attach {
    static final String SUMMARY = "Show the panel that another program serves with remote = PATH.";

    private static final String HELP = "Usage: demo attach PATH [--once] [--keys SCRIPT]\n" + SUMMARY + "\n" + """

                  --once                Print the screen and exit. This is also what
                                        happens without a terminal.
                  --keys SCRIPT         Play these keys first, written as for an example.
                                        The panel's wiring needs remote-keys = yes.
              -h, --help                Show this help.
            """;

    private Attach() {}

    /** Runs it with the words after its name. An interrupt ends it quietly. */
    static void run(Host host, List<String> words) {
        List<String> paths = new ArrayList<>();
        String script = "";
        boolean once = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--help") || word.equals("-h")) {
                host.out().print(HELP);
                return;
            } else if (word.equals("--once")) {
                once = true;
            } else if (word.startsWith("--keys=")) {
                script = word.substring("--keys=".length());
            } else if (word.equals("--keys") && rest.hasNext()) {
                script = rest.next();
            } else if (word.startsWith("-")) {
                throw Values.bad(word, "attach takes only --once and --keys SCRIPT");
            } else {
                paths.add(word);
            }
        }
        if (paths.size() != 1) {
            throw new IllegalArgumentException(
                    "attach needs one PATH: that of remote = PATH in the panel's wiring file");
        }
        attach(host, Values.path(paths.get(0)), script, once);
    }

    private static void attach(Host host, Path path, String script, boolean once) {
        try (Tty tty = once ? null : host.terminal().orElse(null)) {
            if (tty == null) {
                Viewer.once(path, script).forEach(host.out()::println);
            } else {
                Viewer.live(path, script, tty, host.out());
            }
        } catch (InterruptedException stopped) {
            // This is how Ctrl-C ends it.
        }
    }
}
