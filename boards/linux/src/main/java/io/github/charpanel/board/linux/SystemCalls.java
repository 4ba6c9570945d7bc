package io.github.charpanel.board.linux;

/**
 * The system calls that the board makes. A structure is its bytes. As in the kernel, a failure is the negative of its
 * error number.
 */
interface SystemCalls {
    int EPERM = -1;
    int EINTR = -4;
    int EACCES = -13;
    int EBUSY = -16;
    int ENODEV = -19;
    int EINVAL = -22;
    int ENOTTY = -25;
    int EMSGSIZE = -90;

    /** Opens a file of {@code /dev} for reading and writing. */
    int open(String name);

    void close(int descriptor);

    int ioctl(int descriptor, int request, byte[] structure);

    int ioctl(int descriptor, int request, int value);

    int read(int descriptor, byte[] bytes, int length);

    int write(int descriptor, byte[] bytes, int length);

    /** Opens a counter that becomes readable once it is written to. */
    int eventfd();

    int epollCreate();

    /** Has the set report a descriptor while it is readable, until it is closed, and keeps its reads from blocking. */
    int epollAdd(int set, int descriptor);

    int epollRemove(int set, int descriptor);

    /** Waits for a descriptor of the set to be readable, and returns it. */
    int epollWait(int set);

    /** Explains a failure that has no words of its own. */
    static String describe(int failure) {
        return switch (failure) {
            case EPERM, EACCES -> "no permission; a container or a systemd unit must allow the device";
            case ENODEV -> "the device is gone; plug it in, and start again";
            default -> "Linux reports error " + -failure + " (see errno(3) and dmesg)";
        };
    }
}
