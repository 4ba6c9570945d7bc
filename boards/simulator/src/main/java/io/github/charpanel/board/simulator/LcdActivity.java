package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.lcd.ActivityLog;
import java.util.List;

/**
 * What an LCD has executed since it was attached, or since {@link SimulatedLcd#resetActivity()}. A byte that both
 * controllers of a large panel took counts twice; one that was lost does not count. Immutable.
 */
public final class LcdActivity {
    private final List<Integer> instructions;
    private final List<Integer> data;
    private final long instructionCount;
    private final long dataCount;
    private final long clears;
    private final long blankings;
    private final long reads;

    LcdActivity(ActivityLog log) {
        instructions = log.instructions.list();
        data = log.data.list();
        instructionCount = log.instructions.total;
        dataCount = log.data.total;
        clears = log.clears;
        blankings = log.blankings;
        reads = log.reads;
    }

    /** Returns the codes of the last 1024 instructions, oldest first. */
    public List<Integer> instructions() {
        return instructions;
    }

    /** Returns the last 1024 bytes written to DDRAM or CGRAM, oldest first. */
    public List<Integer> data() {
        return data;
    }

    /** Counts all instructions. */
    public long instructionCount() {
        return instructionCount;
    }

    /** Counts all data bytes written. */
    public long dataCount() {
        return dataCount;
    }

    /** Counts clear instructions. */
    public long clears() {
        return clears;
    }

    /** Counts the instructions that turned off a display which was on. */
    public long blankings() {
        return blankings;
    }

    /** Counts reads of status or data. */
    public long reads() {
        return reads;
    }

    @Override
    public String toString() {
        return "%d instructions (%d clears, %d blankings), %d data bytes, %d reads"
                .formatted(instructionCount, clears, blankings, dataCount, reads);
    }
}
