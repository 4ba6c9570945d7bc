package io.github.charpanel.board.linux;

/** The system calls that the board makes. A structure is its bytes, and a negative result is a {@link Errno}. */
interface SystemCalls {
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

    /** Has the set report a descriptor while it is readable, and keeps its reads from blocking. */
    int epollAdd(int set, int descriptor);

    int epollRemove(int set, int descriptor);

    /** Waits for a descriptor of the set to be readable, and returns it. */
    int epollWait(int set);
}
