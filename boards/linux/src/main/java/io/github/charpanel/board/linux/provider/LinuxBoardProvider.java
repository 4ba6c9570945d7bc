package io.github.charpanel.board.linux.provider;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.linux.LinuxBoard;

/** Offers {@link LinuxBoard} to wiring files, as {@code board = linux}. */
public final class LinuxBoardProvider implements BoardProvider {
    /** For {@link java.util.ServiceLoader}. */
    public LinuxBoardProvider() {}

    @Override
    public String name() {
        return "linux";
    }

    @Override
    public Board open() {
        return LinuxBoard.open();
    }
}
