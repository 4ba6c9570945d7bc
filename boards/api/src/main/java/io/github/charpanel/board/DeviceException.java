package io.github.charpanel.board;

import org.jspecify.annotations.Nullable;

/** A pin, bus or device failed. The message names its role and place, and the remedy where one is known. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the board is gone for good. */
    private final boolean boardClosed;

    /** Creates a fault that has no underlying exception. */
    public DeviceException(String message) {
        this(message, null, false);
    }

    /** Creates a fault that keeps its cause. */
    public DeviceException(String message, @Nullable Throwable cause) {
        this(message, cause, false);
    }

    private DeviceException(String message, @Nullable Throwable cause, boolean boardClosed) {
        super(message, cause);
        this.boardClosed = boardClosed;
    }

    /** Creates the fault of a board that was closed, by the application or by its platform shutting down. */
    public static DeviceException boardClosed(String message) {
        return new DeviceException(message, null, true);
    }

    /** Returns whether the board was closed, so that trying again is useless. */
    public boolean isBoardClosed() {
        return boardClosed;
    }
}
