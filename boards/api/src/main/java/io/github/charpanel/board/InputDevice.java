package io.github.charpanel.board;

/**
 * A device whose keys the operating system reads, such as a USB number pad. It may be absent, and may come and go. While
 * it is claimed and present, no other program gets its keys. Thread-safe.
 */
public interface InputDevice extends AutoCloseable {
    /**
     * Passes every unread event to the listener, oldest first and on this thread, including all that happened before the
     * call. It never waits. If the device was absent, it looks for it again.
     *
     * @throws DeviceException after the last events, if the device is absent or cannot be used; call again later
     */
    void read(Listener listener);

    /**
     * Runs {@code wake} when there is something to {@linkplain #read read}, and when the device goes or the board closes,
     * but not when the device comes. It runs on any thread, and must return at once.
     */
    void watch(Runnable wake);

    /** Gives the device back. May be repeated. */
    @Override
    void close();

    /** Takes a device's events. Each time says when it happened, on the board's {@link Clock}. */
    interface Listener {
        /** A key went down or came up. Its code is that of Linux's {@code input-event-codes.h}. */
        void key(int code, boolean down, long time);

        /** A knob or wheel turned by this many detents; clockwise is positive. */
        void turn(int detents, long time);

        /** Events were dropped at this point, because a buffer was full. */
        void lost(long time);
    }
}
