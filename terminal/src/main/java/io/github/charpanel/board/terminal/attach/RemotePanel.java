package io.github.charpanel.board.terminal.attach;

import io.github.charpanel.panel.remote.Protocol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a panel sends: its description, and then one screen after another. */
final class RemotePanel {
    /** Over twice those of the largest display with a glyph in every cell. */
    private static final int MOST_LINES = 400;

    private final LineSocket socket;
    private final Map<String, String> description = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private boolean greeted;

    RemotePanel(LineSocket socket) {
        this.socket = socket;
    }

    /** Returns the rest of the line that began with {@code size}, {@code rom} or {@code keys}, or else an empty text. */
    String described(String word) {
        return description.getOrDefault(word, "");
    }

    /** Returns the next screen, or null if it is not complete by the deadline. An error line is thrown. */
    @Nullable
    RemoteScreen next(long deadline) throws IOException, InterruptedException {
        for (String line = socket.read(deadline); line != null; line = socket.read(deadline)) {
            checkGreeting(line);
            String[] parts = line.split(" ", 2);
            String rest = parts.length == 2 ? parts[1] : "";
            switch (parts[0]) {
                case "size", "rom", "keys" -> description.put(parts[0], rest);
                case "error" -> throw new IOException(rest);
                case "end" -> {
                    RemoteScreen screen = new RemoteScreen(List.copyOf(lines));
                    lines.clear();
                    return screen;
                }
                default -> lines.add(line);
            }
            if (lines.size() > MOST_LINES) {
                throw new IOException("it sent a screen of more than " + MOST_LINES + " lines");
            }
        }
        return null;
    }

    private void checkGreeting(String line) throws IOException {
        if (!greeted && !line.equals(Protocol.GREETING)) {
            throw new IOException(
                    line.startsWith("charpanel ")
                            ? "it speaks another version of the protocol; use a newer charpanel-examples.jar"
                            : "the program on that socket is not a panel");
        }
        greeted = true;
    }
}
