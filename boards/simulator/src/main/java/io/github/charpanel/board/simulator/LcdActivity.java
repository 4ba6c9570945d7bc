package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.lcd.ActivityLog;
import java.util.List;

/**
 * What an LCD has executed since it was attached, or since {@link SimulatedLcd#resetActivity()}. A byte that both
 * controllers of a large panel took counts twice; one that was lost does not count. Immutable.
 */
public final class LcdActivity {
    private final ActivityLog.View log;

    LcdActivity(ActivityLog.View log) {
        this.log = log;
    }

    /** Returns the codes of the last 1024 instructions, oldest first. */
    public List<Integer> instructions() {
        return log.instructions();
    }

    /** Returns the last 1024 bytes written to DDRAM or CGRAM, oldest first. */
    public List<Integer> data() {
        return log.data();
    }

    /** Counts all instructions. */
    public long instructionCount() {
        return log.instructionCount();
    }

    /** Counts all data bytes written. */
    public long dataCount() {
        return log.dataCount();
    }

    /** Counts clear instructions. */
    public long clears() {
        return log.clears();
    }

    /** Counts the instructions that turned off a display which was on. */
    public long blankings() {
        return log.blankings();
    }

    /** Counts reads of status or data. */
    public long reads() {
        return log.reads();
    }

    @Override
    public String toString() {
        return "%d instructions (%d clears, %d blankings), %d data bytes, %d reads"
                .formatted(log.instructionCount(), log.clears(), log.blankings(), log.dataCount(), log.reads());
    }
}
