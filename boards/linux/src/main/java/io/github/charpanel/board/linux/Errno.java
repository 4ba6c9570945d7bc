package io.github.charpanel.board.linux;

import io.github.charpanel.board.kernel.DeviceFiles;

/** What a failed system call returns: the negative of its error number. */
final class Errno {
    static final int EPERM = -1;
    static final int ENOENT = -2;
    static final int EINTR = -4;
    static final int EAGAIN = -11;
    static final int EACCES = -13;
    static final int EBUSY = -16;
    static final int ENODEV = -19;
    static final int EINVAL = -22;
    static final int ENOTTY = -25;
    static final int EMSGSIZE = -90;

    private Errno() {}

    /** Explains a failure that has no words of its own. */
    static String describe(int failure) {
        return switch (failure) {
            case EPERM, EACCES -> "no permission; a container or a systemd unit must allow the device";
            case ENODEV -> DeviceFiles.GONE;
            default -> "Linux reports error " + -failure + " (see errno(3) and dmesg)";
        };
    }
}
