package io.github.charpanel.board.simulator.lcd;

import java.util.List;
import java.util.stream.IntStream;

/** What the controllers of one LCD have executed, in bounded memory. */
public final class ActivityLog {
    final Recent instructions = new Recent();
    final Recent data = new Recent();
    long clears;
    long blankings;
    long reads;

    /**
     * The log at one instant.
     *
     * @param instructions the last of them, oldest first
     * @param data the last bytes written, oldest first
     * @param blankings how many instructions hid text that was showing
     */
    public record View(
            List<Integer> instructions,
            List<Integer> data,
            long instructionCount,
            long dataCount,
            long clears,
            long blankings,
            long reads) {}

    /** Returns the log as it stands. */
    public View view() {
        return new View(instructions.list(), data.list(), instructions.total, data.total, clears, blankings, reads);
    }

    /** Forgets everything. */
    public void reset() {
        instructions.total = 0;
        data.total = 0;
        clears = 0;
        blankings = 0;
        reads = 0;
    }

    /** A count of bytes, and the last of them. */
    static final class Recent {
        private final byte[] ring = new byte[1024];
        /** How many were added, kept or not. */
        private long total;

        void add(int value) {
            ring[(int) (total++ % ring.length)] = (byte) value;
        }

        /** Returns those that are kept, oldest first. */
        List<Integer> list() {
            int kept = (int) Math.min(total, ring.length);
            return IntStream.range(0, kept)
                    .mapToObj(i -> ring[(int) ((total - kept + i) % ring.length)] & 0xFF)
                    .toList();
        }
    }
}
