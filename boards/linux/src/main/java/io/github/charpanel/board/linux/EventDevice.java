package io.github.charpanel.board.linux;

import com.sun.jna.Platform;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.InputEvents;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An input device, through evdev. The kernel's buffer holds only about 15 keys, so the board's edge thread empties it into
 * a larger one as soon as events come.
 */
final class EventDevice implements InputDevice {
    private static final int EVIOCGRAB = 0x40044590;
    private static final int EVIOCSCLOCKID = 0x400445A0;
    private static final int CLOCK_MONOTONIC = 1;
    private static final int MOST_UNREAD = 16_384;

    private final SystemCalls calls;
    private final EpollLoop edges;
    private final EventFiles files;
    private final Claim claim;
    private final String device;
    private final InputEvents events = new InputEvents(MOST_UNREAD);
    private final Map<Integer, EventDecoder> decodersByDescriptor = new LinkedHashMap<>();

    /** A whole number of events of either size. */
    private final byte[] buffer = new byte[64 * 24];

    private @Nullable DeviceException unreported;
    private volatile Runnable wake = () -> {};

    /** Opens the device if it is present. */
    EventDevice(SystemCalls calls, EpollLoop edges, EventFiles files, Claim claim, String device) {
        this.calls = calls;
        this.edges = edges;
        this.files = files;
        this.claim = claim;
        this.device = device;
        connect();
    }

    @Override
    public void read(Listener listener) {
        try {
            refresh();
        } finally {
            events.passTo(listener);
        }
    }

    @Override
    public void watch(Runnable wake) {
        this.wake = wake;
    }

    @Override
    public void close() {
        // Outside this lock, since the constructor takes it while the claims are locked.
        claim.release();
        disconnect();
        wake.run();
    }

    private synchronized void refresh() {
        claim.checkOpen();
        if (decodersByDescriptor.isEmpty() && unreported == null) {
            connect();
        }
        fetch();
        if (decodersByDescriptor.isEmpty()) {
            DeviceException fault = unreported == null ? claim.fault(InputEvents.ABSENT, null) : unreported;
            unreported = null;
            throw fault;
        }
    }

    private void onReadable() {
        fetch();
        wake.run();
    }

    private synchronized void fetch() {
        for (Map.Entry<Integer, EventDecoder> file : decodersByDescriptor.entrySet()) {
            int result = calls.read(file.getKey(), buffer, buffer.length);
            while (result > 0) {
                file.getValue().decode(buffer, result);
                result = calls.read(file.getKey(), buffer, buffer.length);
            }
            if (result != Errno.EAGAIN) {
                unreported = claim.fault(explain(result), null);
                disconnect();
                return;
            }
        }
    }

    /** Opens all of the device's files or none. */
    private synchronized void connect() {
        boolean complete = false;
        try {
            for (String file : find()) {
                int result = open(file);
                if (result == Errno.ENOENT || result == Errno.ENODEV) {
                    return;
                }
                if (result < 0) {
                    throw claim.fault("/dev/input/" + file + " cannot be used: " + explain(result), null);
                }
            }
            complete = true;
        } finally {
            if (!complete) {
                disconnect();
            }
        }
    }

    private List<String> find() {
        try {
            return files.find(device);
        } catch (IOException e) {
            throw claim.fault(String.valueOf(e.getMessage()), e);
        }
    }

    private int open(String file) {
        int descriptor = calls.open("input/" + file);
        if (descriptor < 0) {
            return descriptor;
        }
        decodersByDescriptor.put(descriptor, new EventDecoder(Platform.is64Bit() ? Long.BYTES : Integer.BYTES, events));
        ByteBuffer clock = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.nativeOrder());
        int result = calls.ioctl(
                descriptor, EVIOCSCLOCKID, clock.putInt(CLOCK_MONOTONIC).array());
        if (result >= 0) {
            // Without the grab, a PIN would also reach the console's login prompt.
            result = calls.ioctl(descriptor, EVIOCGRAB, 1);
        }
        return result < 0 ? result : edges.add(descriptor, this::onReadable);
    }

    /** Closing a file ends its grab. */
    private synchronized void disconnect() {
        for (int descriptor : decodersByDescriptor.keySet()) {
            edges.remove(descriptor);
            calls.close(descriptor);
        }
        decodersByDescriptor.clear();
    }

    private static String explain(int failure) {
        return switch (failure) {
            case Errno.ENODEV -> InputEvents.ABSENT;
            case Errno.EACCES -> "no permission; join the group input (sudo usermod -aG input $USER) and log in again";
            case Errno.EBUSY -> "another program, or another keypad of this one, has grabbed it";
            default -> Errno.describe(failure);
        };
    }
}
