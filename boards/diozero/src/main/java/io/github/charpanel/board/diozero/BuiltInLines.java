package io.github.charpanel.board.diozero;

import com.diozero.internal.provider.builtin.NativeGpioInputDevice;
import com.diozero.internal.provider.builtin.NativeGpioOutputDevice;
import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioLine;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Reaches the Linux file descriptor behind a pin of Diozero's built-in provider, which keeps it private. */
final class BuiltInLines {
    static final int NONE = -1;

    private static final @Nullable VarHandle INPUT_LINE = field(NativeGpioInputDevice.class, "line", GpioLine.class);
    private static final @Nullable VarHandle OUTPUT_LINE = field(NativeGpioOutputDevice.class, "line", GpioLine.class);
    private static final @Nullable VarHandle DESCRIPTOR = field(GpioLine.class, "fd", int.class);

    private BuiltInLines() {}

    /** Returns whether this version of Diozero has the fields that 1.4.1 has. */
    static boolean areReachable() {
        return INPUT_LINE != null && OUTPUT_LINE != null && DESCRIPTOR != null;
    }

    /** Returns the descriptor, or {@link #NONE} for another provider's device. */
    static int descriptorOf(Object device) {
        GpioLine line = lineOf(device);
        return line == null ? NONE : line.getFd();
    }

    /** Keeps Diozero from closing the number again with the chip, by when it may belong to some other file. */
    static void forgetDescriptorOf(Object closedDevice) {
        GpioLine line = lineOf(closedDevice);
        if (line != null && DESCRIPTOR != null) {
            DESCRIPTOR.set(line, NONE);
        }
    }

    /** Closes a chip that has no line open. Diozero would close descriptor 0, standard input, for each unused line. */
    static void close(GpioChip chip) {
        if (DESCRIPTOR != null) {
            for (GpioLine line : chip.getLines()) {
                DESCRIPTOR.set(line, NONE);
            }
            chip.close();
        }
    }

    private static @Nullable GpioLine lineOf(Object device) {
        if (INPUT_LINE != null && device instanceof NativeGpioInputDevice input) {
            return (GpioLine) INPUT_LINE.get(input);
        }
        if (OUTPUT_LINE != null && device instanceof NativeGpioOutputDevice output) {
            return (GpioLine) OUTPUT_LINE.get(output);
        }
        return null;
    }

    private static @Nullable VarHandle field(Class<?> owner, String name, Class<?> type) {
        try {
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup()).findVarHandle(owner, name, type);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
