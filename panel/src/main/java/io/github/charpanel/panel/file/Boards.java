package io.github.charpanel.panel.file;

import io.github.charpanel.board.BoardProvider;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/** The values of {@code board}: Charpanel's own boards, and whatever else is on the class path. */
public final class Boards {
    /** The board of a wiring that names none. */
    public static final String USUAL = "simulator";

    /** The system property that overrides a wiring's board. */
    public static final String PROPERTY = "charpanel.board";

    private static final List<String> OURS = List.of(USUAL, "diozero", "linux", "terminal", "jdk-dio");

    private Boards() {}

    /** Returns the board that the system property names, or else this one. */
    public static String overriding(String board) {
        String property = System.getProperty(PROPERTY, "");
        try {
            return property.isBlank() ? board : check(property);
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException("-D" + PROPERTY + ": " + mistake.getMessage(), mistake);
        }
    }

    /** Returns whether a board is one of the two that are only in memory. */
    public static boolean isSimulated(String board) {
        return board.equals(USUAL) || board.equals("terminal");
    }

    /** Finds a board, or throws an {@link IllegalArgumentException} that names the artifact to add. */
    public static BoardProvider find(String board) {
        for (BoardProvider provider : ServiceLoader.load(BoardProvider.class)) {
            if (provider.name().equals(board)) {
                return provider;
            }
        }
        throw new IllegalArgumentException("the board " + Values.quote(board)
                + " is not on the class path; add the dependency io.github.charpanel:board-"
                + (isSimulated(board) ? "terminal" : board));
    }

    /** One of ours need not be present, since the file may be meant for another machine. */
    static String check(String text) {
        String board = Values.plain(text);
        if (OURS.contains(board)) {
            return board;
        }
        Set<String> names = new LinkedHashSet<>(OURS);
        for (BoardProvider provider : ServiceLoader.load(BoardProvider.class)) {
            names.add(provider.name());
        }
        if (!names.contains(board)) {
            throw Values.bad(text, "give one of " + String.join(", ", names));
        }
        return board;
    }
}
