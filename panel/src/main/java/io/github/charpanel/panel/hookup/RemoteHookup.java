package io.github.charpanel.panel.hookup;

import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.Mistake;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The socket that serves the screen.
 *
 * @param takesKeys whether its clients may press keys
 */
public record RemoteHookup(Path socket, boolean takesKeys) {
    static @Nullable RemoteHookup of(Plan plan) {
        if (!plan.has("remote")) {
            throw new Mistake("`remote-keys` needs a socket; add `remote = PATH`", "remote-keys");
        }
        Path socket = Path.of(plan.text("remote", ""));
        // A machine's file must also serve a test on a desk, which lacks the machine's folders.
        boolean forAnotherMachine = plan.isSimulated()
                && !Boards.isSimulated(plan.text("board", Boards.USUAL))
                && !Files.isDirectory(socket.toAbsolutePath().resolveSibling("."));
        return forAnotherMachine ? null : new RemoteHookup(socket, plan.flag("remote-keys"));
    }
}
