package io.github.charpanel.board.jdkdio.provider;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.jdkdio.JdkDioBoard;

/** Offers {@link JdkDioBoard} to wiring files, as {@code board = jdk-dio}. */
public final class JdkDioBoardProvider implements BoardProvider {
    /** For {@link java.util.ServiceLoader}. */
    public JdkDioBoardProvider() {}

    @Override
    public String name() {
        return "jdk-dio";
    }

    @Override
    public Board open() {
        return JdkDioBoard.open();
    }
}
