package io.github.charpanel.kerneltest;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * Plays input devices through uinput. It shares no code with the library. Each line of standard input is a device's name,
 * a colon and steps, and is answered with {@code done}.
 *
 * <p>The steps are {@code plug}, {@code unplug}, {@code +CODE} (press), {@code -CODE} (release), {@code CODE} (both) and
 * {@code turn=DETENTS}. Reports are a millisecond apart, which is as fast as a full-speed USB device can send them.
 */
public final class DevicePlayer {
    private static final int O_RDWR = 2;
    private static final int UI_DEV_CREATE = 0x5501;
    private static final int UI_SET_EVBIT = 0x40045564;
    private static final int UI_SET_KEYBIT = 0x40045565;
    private static final int UI_SET_RELBIT = 0x40045566;
    private static final int USER_DEVICE_SIZE = 1116;
    private static final int EV_SYN = 0;
    private static final int EV_KEY = 1;
    private static final int EV_REL = 2;
    private static final int REL_X = 0;

    private final CLibrary library = Native.load("c", CLibrary.class);
    private final Map<String, Integer> descriptors = new HashMap<>();

    private DevicePlayer() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws IOException {
        DevicePlayer player = new DevicePlayer();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] parts = line.split(": ", 2);
            for (String step : parts[1].split(" ", -1)) {
                player.play(parts[0], step);
            }
            System.out.println("done");
        }
    }

    private void play(String device, String step) {
        if (step.equals("plug")) {
            descriptors.put(device, create(device));
            return;
        }
        int descriptor = Objects.requireNonNull(descriptors.get(device), device);
        if (step.equals("unplug")) {
            check(library.close(descriptor));
        } else if (step.startsWith("turn=")) {
            report(descriptor, EV_REL, REL_X, Integer.parseInt(step.substring("turn=".length())));
        } else {
            int code = Math.abs(Integer.parseInt(step));
            if (!step.startsWith("-")) {
                report(descriptor, EV_KEY, code, 1);
            }
            if (!step.startsWith("+")) {
                report(descriptor, EV_KEY, code, 0);
            }
        }
    }

    private int create(String name) {
        int descriptor = check(library.open("/dev/uinput", O_RDWR));
        check(library.ioctl(descriptor, UI_SET_EVBIT, EV_KEY));
        // An axis doubles the kernel's buffer, so only the knob has one.
        if (name.equals("rotary")) {
            check(library.ioctl(descriptor, UI_SET_EVBIT, EV_REL));
            check(library.ioctl(descriptor, UI_SET_RELBIT, REL_X));
        }
        for (int code = 1; code < 128; code++) {
            check(library.ioctl(descriptor, UI_SET_KEYBIT, code));
        }
        write(descriptor, ByteBuffer.allocate(USER_DEVICE_SIZE).put(name.getBytes(StandardCharsets.UTF_8)));
        check(library.ioctl(descriptor, UI_DEV_CREATE, 0));
        return descriptor;
    }

    private void report(int descriptor, int type, int code, int value) {
        int timeSize = 2 * Native.LONG_SIZE;
        int size = timeSize + 8;
        ByteBuffer events = ByteBuffer.allocate(2 * size).order(ByteOrder.nativeOrder());
        events.position(timeSize).putShort((short) type).putShort((short) code).putInt(value);
        events.putShort(size + timeSize, (short) EV_SYN);
        write(descriptor, events);
        LockSupport.parkNanos(1_000_000);
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each is a whole array of its own.
    private void write(int descriptor, ByteBuffer bytes) {
        check(library.write(descriptor, bytes.array(), bytes.capacity()));
    }

    private static int check(int result) {
        if (result < 0) {
            throw new IllegalStateException("uinput reports error " + Native.getLastError());
        }
        return result;
    }

    /** The system calls of the same names. */
    interface CLibrary extends Library {
        int open(String path, int flags);

        int close(int descriptor);

        int ioctl(int descriptor, int request, int value);

        int write(int descriptor, byte[] bytes, int length);
    }
}
