package io.github.charpanel.examples.doctor;

import io.github.charpanel.examples.console.Dialogue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The doctor's questions and findings. With nobody to ask, findings are comments, so all output is a wiring file. */
final class Conversation {
    private final Dialogue dialogue;
    private final boolean interactive;
    private final boolean scripted;

    Conversation(Dialogue dialogue, boolean scripted) {
        this.scripted = scripted;
        this.dialogue = dialogue;
        interactive = !scripted && dialogue.isInteractive();
    }

    boolean isScripted() {
        return scripted;
    }

    boolean canAsk() {
        return interactive;
    }

    void tell(String text) {
        text.lines().forEach(line -> dialogue.accept(interactive ? line : ("# " + line).strip()));
    }

    void tell(RuntimeException failure) {
        tell(Dialogue.explain(failure));
    }

    /** Enter alone gives the usual answer. The end of input is always a no. */
    boolean confirm(String question, boolean usual) throws InterruptedException {
        while (true) {
            tell(question + (usual ? " [Y/n]" : " [y/N]"));
            String answer = dialogue.readLine().orElse("n").strip().toLowerCase(Locale.ROOT);
            if (List.of("", "y", "yes", "n", "no").contains(answer)) {
                return answer.isEmpty() ? usual : answer.startsWith("y");
            }
        }
    }

    /** Asks until the answer can be used or is empty. */
    <T> Optional<T> ask(String question, Function<String, T> reader) throws InterruptedException {
        while (true) {
            tell(question);
            try {
                return dialogue.readLine()
                        .map(String::strip)
                        .filter(answer -> !answer.isEmpty())
                        .map(reader);
            } catch (IllegalArgumentException mistake) {
                tell(mistake);
            }
        }
    }
}
