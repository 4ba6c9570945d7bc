package io.github.charpanel.board.simulator.lcd;

import java.util.List;
import java.util.stream.IntStream;

/** What the controllers of one LCD have executed, in bounded memory. */
public final class ActivityLog {
    /** The instructions executed. */
    public final Recent instructions = new Recent();
    /** The data bytes written. */
    public final Recent data = new Recent();
    /** How many instructions were clears. */
    public long clears;
    /** How many instructions hid text that was showing. */
    public long blankings;
    /** Reads of status or data. */
    public long reads;

    /** Forgets everything. */
    public void reset() {
        instructions.total = 0;
        data.total = 0;
        clears = 0;
        blankings = 0;
        reads = 0;
    }

    /** A count of bytes, and the last of them. */
    public static final class Recent {
        private final byte[] ring = new byte[1024];
        /** How many were added, kept or not. */
        public long total;

        void add(int value) {
            ring[(int) (total++ % ring.length)] = (byte) value;
        }

        /** Returns those that are kept, oldest first. */
        public List<Integer> list() {
            int kept = (int) Math.min(total, ring.length);
            return IntStream.range(0, kept)
                    .mapToObj(i -> ring[(int) ((total - kept + i) % ring.length)] & 0xFF)
                    .toList();
        }
    }
}
