package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Decodes one file's {@code struct input_event}s: seconds and microseconds as C longs, then type, code and value. */
final class EventDecoder {
    private static final int EV_SYN = 0;
    private static final int EV_KEY = 1;
    private static final int EV_REL = 2;
    private static final int SYN_REPORT = 0;
    private static final int SYN_DROPPED = 3;
    private static final int VALUE_AUTOREPEAT = 2;

    /** Axes up to this one count as turns. Higher ones are high-resolution copies. */
    private static final int REL_MISC = 9;

    private final int longSize;
    private final InputDevice.Listener listener;
    private boolean inBrokenReport;

    EventDecoder(int longSize, InputDevice.Listener listener) {
        this.longSize = longSize;
        this.listener = listener;
    }

    void decode(byte[] bytes, int length) {
        ByteBuffer events = ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.nativeOrder());
        long now = Clock.system().now();
        while (events.remaining() >= 2 * longSize + 8) {
            long time = EdgeStamps.time(nextLong(events) * 1_000_000_000 + nextLong(events) * 1_000, now);
            pass(events.getChar(), events.getChar(), events.getInt(), time);
        }
    }

    private long nextLong(ByteBuffer events) {
        return longSize == Long.BYTES ? events.getLong() : Integer.toUnsignedLong(events.getInt());
    }

    private void pass(int type, int code, int value, long time) {
        if (type == EV_SYN && code == SYN_DROPPED) {
            inBrokenReport = true;
            listener.lost(time);
        } else if (inBrokenReport) {
            inBrokenReport = type != EV_SYN || code != SYN_REPORT;
        } else if (type == EV_KEY && value != VALUE_AUTOREPEAT) {
            listener.key(code, value != 0, time);
        } else if (type == EV_REL && code <= REL_MISC) {
            listener.turn(value, time);
        }
    }
}
