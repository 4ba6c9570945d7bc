package io.github.charpanel.board.terminal.live;

import java.io.PrintWriter;
import java.util.List;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/**
 * The last lines of a terminal, kept out of its scrolling. The cursor stays above them, so whatever the process prints,
 * by any route, scrolls there as usual. For one thread at a time.
 */
final class Footer {
    private static final String CSI = "\u001B[";
    private static final String SAVE_CURSOR = "\u001B7";
    private static final String RESTORE_CURSOR = "\u001B8";

    /** Goes down a line, scrolling if need be, and keeps the column. */
    private static final String INDEX = "\u001BD";

    private static final String HIDE_CURSOR = CSI + "?25l";
    private static final String SHOW_CURSOR = CSI + "?25h";
    private static final String CLEAR_REST_OF_LINE = CSI + "K";
    private static final String PLAIN = CSI + "m";

    /** Setting the scrolling region moves the cursor. */
    private static final String GIVE_BACK = SAVE_CURSOR + CSI + "r" + RESTORE_CURSOR + CSI + "J";

    private final PrintWriter out;
    private List<AttributedString> drawn = List.of();
    private Tty.@Nullable Extent extent;

    Footer(PrintWriter out) {
        this.out = out;
    }

    /** Draws the lines that have changed. They must leave two rows free. */
    void draw(List<AttributedString> lines, Tty.Extent room) {
        int top = room.rows() - lines.size();
        if (!room.equals(extent) || lines.size() != drawn.size()) {
            String makeRoom = lines.isEmpty() ? "" : INDEX.repeat(lines.size()) + CSI + lines.size() + "A";
            send(HIDE_CURSOR + GIVE_BACK + makeRoom + SAVE_CURSOR + CSI + "1;" + top + "r" + RESTORE_CURSOR);
            extent = room;
            drawn = List.of();
        }
        for (int i = 0; i < lines.size(); i++) {
            if (drawn.isEmpty() || !lines.get(i).equals(drawn.get(i))) {
                send(SAVE_CURSOR + CSI + (top + i + 1) + "H" + PLAIN
                        + lines.get(i).toAnsi() + CLEAR_REST_OF_LINE + RESTORE_CURSOR);
            }
        }
        drawn = lines;
    }

    /** Gives the lines back, and prints these as ordinary text. */
    void leave(List<AttributedString> lines) {
        // The first line feed keeps a line that the program has not ended.
        StringBuilder text = new StringBuilder(GIVE_BACK).append("\r\n");
        lines.forEach(line -> text.append(line.toAnsi()).append("\r\n"));
        send(text.append(SHOW_CURSOR).toString());
    }

    /** Each piece puts the cursor back and goes in one write, so that other output cannot land inside the footer. */
    private void send(String piece) {
        out.print(piece);
        out.flush();
    }
}
