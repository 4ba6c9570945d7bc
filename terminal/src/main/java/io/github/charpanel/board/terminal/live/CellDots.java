package io.github.charpanel.board.terminal.live;

import io.github.charpanel.board.simulator.GlassCell;
import java.util.List;

/** The dots of one cell as the eye sees them: with the cursor. */
final class CellDots {
    static final int WIDTH = 5;
    static final int HEIGHT = 8;

    private final List<String> art;
    private final boolean underlined;
    private final boolean filled;

    CellDots(GlassCell cell, boolean blinkPhase) {
        art = cell.dots().orElse(List.of());
        underlined = cell.isUnderlined();
        filled = cell.isBlinking() && blinkPhase;
    }

    /** Returns false for a ROM character that the simulator cannot draw, which is then shown as text. */
    boolean isDrawn() {
        return filled || !art.isEmpty();
    }

    /** Places beyond the cell are dark. */
    boolean isLit(int x, int y) {
        if (x >= WIDTH || y >= HEIGHT) {
            return false;
        }
        return filled
                || (underlined && y == HEIGHT - 1)
                || (y < art.size() && art.get(y).charAt(x) == '#');
    }
}
