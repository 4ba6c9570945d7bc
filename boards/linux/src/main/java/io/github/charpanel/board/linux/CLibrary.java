package io.github.charpanel.board.linux;

import com.sun.jna.Native;
import io.github.charpanel.board.DeviceException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The real system calls, through JNA's direct mapping. Every number is an {@code int} and every pointer an array, so one
 * mapping serves 32 and 64 bits: libffi widens an argument to its register, and no result needs more.
 */
final class CLibrary implements SystemCalls {
    private static final int O_RDWR = 2;
    private static final int O_NONBLOCK = 0x800;
    private static final int O_CLOEXEC = 0x80000;
    private static final int F_SETFL = 4;
    private static final int EPOLLIN = 1;
    private static final int EPOLL_CTL_ADD = 1;
    private static final int EPOLL_CTL_DEL = 2;
    private static final int FOREVER = -1;

    // The data of struct epoll_event is 8 bytes at 4 on x86, and at 8 elsewhere. So bytes 8 to 11 are in it everywhere.
    private static final int EPOLL_EVENT_SIZE = 16;
    private static final int EPOLL_EVENT_DATA = 8;

    private static boolean linked;

    private CLibrary() {}

    /** Loads JNA's native library, the first time. */
    static synchronized CLibrary load() {
        try {
            if (!linked) {
                JnaStartUp.register(Functions.class);
                linked = true;
            }
            return new CLibrary();
        } catch (LinkageError e) {
            throw new DeviceException(
                    "JNA cannot load its native library; give it a folder that allows writing and running, with"
                            + " -Djna.tmpdir (" + e + ")",
                    e);
        }
    }

    @Override
    public int open(String name) {
        byte[] path = ("/dev/" + name + "\0").getBytes(StandardCharsets.UTF_8);
        return checked(Functions.open(path, O_RDWR | O_CLOEXEC));
    }

    @Override
    public void close(int descriptor) {
        // Linux frees the descriptor whatever it reports.
        Functions.close(descriptor);
    }

    @Override
    public int ioctl(int descriptor, int request, byte[] structure) {
        return checked(Functions.ioctl(descriptor, request, structure));
    }

    @Override
    public int ioctl(int descriptor, int request, int value) {
        return checked(Functions.ioctl(descriptor, request, value));
    }

    @Override
    public int read(int descriptor, byte[] bytes, int length) {
        return checked(Functions.read(descriptor, bytes, length));
    }

    @Override
    public int write(int descriptor, byte[] bytes, int length) {
        return checked(Functions.write(descriptor, bytes, length));
    }

    @Override
    public int eventfd() {
        return checked(Functions.eventfd(0, O_CLOEXEC));
    }

    @Override
    public int epollCreate() {
        return checked(Functions.epoll_create1(O_CLOEXEC));
    }

    @Override
    public int epollAdd(int set, int descriptor) {
        int result = checked(Functions.fcntl(descriptor, F_SETFL, O_NONBLOCK));
        byte[] event = new byte[EPOLL_EVENT_SIZE];
        fields(event).putInt(0, EPOLLIN).putInt(EPOLL_EVENT_DATA, descriptor);
        return result < 0 ? result : checked(Functions.epoll_ctl(set, EPOLL_CTL_ADD, descriptor, event));
    }

    @Override
    public int epollRemove(int set, int descriptor) {
        return checked(Functions.epoll_ctl(set, EPOLL_CTL_DEL, descriptor, new byte[EPOLL_EVENT_SIZE]));
    }

    @Override
    public int epollWait(int set) {
        byte[] event = new byte[EPOLL_EVENT_SIZE];
        int result = checked(Functions.epoll_wait(set, event, 1, FOREVER));
        return result < 0 ? result : fields(event).getInt(EPOLL_EVENT_DATA);
    }

    private static ByteBuffer fields(byte[] structure) {
        return ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
    }

    private static int checked(int result) {
        return result < 0 ? -Native.getLastError() : result;
    }

    private static final class Functions {
        static native int open(byte[] path, int flags);

        static native int close(int descriptor);

        static native int ioctl(int descriptor, int request, byte[] structure);

        static native int ioctl(int descriptor, int request, int value);

        static native int read(int descriptor, byte[] bytes, int length);

        static native int write(int descriptor, byte[] bytes, int length);

        static native int fcntl(int descriptor, int command, int value);

        static native int eventfd(int count, int flags);

        static native int epoll_create1(int flags);

        static native int epoll_ctl(int set, int operation, int descriptor, byte[] event);

        static native int epoll_wait(int set, byte[] events, int most, int timeoutMillis);
    }
}
