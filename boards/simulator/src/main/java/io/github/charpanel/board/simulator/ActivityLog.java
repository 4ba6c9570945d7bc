package io.github.charpanel.board.simulator;

import java.util.List;
import java.util.stream.IntStream;

/** What the controllers of one LCD have executed, in bounded memory. */
final class ActivityLog {
    final Recent instructions = new Recent();
    final Recent data = new Recent();
    long clears;
    long blankings;
    long reads;

    void reset() {
        instructions.total = 0;
        data.total = 0;
        clears = 0;
        blankings = 0;
        reads = 0;
    }

    /** A count of bytes, and the last of them. */
    static final class Recent {
        private final byte[] ring = new byte[1024];
        long total;

        void add(int value) {
            ring[(int) (total++ % ring.length)] = (byte) value;
        }

        List<Integer> list() {
            int kept = (int) Math.min(total, ring.length);
            return IntStream.range(0, kept)
                    .mapToObj(i -> ring[(int) ((total - kept + i) % ring.length)] & 0xFF)
                    .toList();
        }
    }
}
