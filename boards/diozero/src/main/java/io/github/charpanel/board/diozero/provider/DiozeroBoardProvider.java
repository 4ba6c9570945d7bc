package io.github.charpanel.board.diozero.provider;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.diozero.DiozeroBoard;

/** Offers {@link DiozeroBoard} to wiring files, as {@code board = diozero}. */
public final class DiozeroBoardProvider implements BoardProvider {
    /** For {@link java.util.ServiceLoader}. */
    public DiozeroBoardProvider() {}

    @Override
    public String name() {
        return "diozero";
    }

    @Override
    public Board open() {
        return DiozeroBoard.open();
    }
}
