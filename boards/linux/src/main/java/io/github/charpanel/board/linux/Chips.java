package io.github.charpanel.board.linux;

import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.GpioLines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the kernel for its GPIO chips and the names of their lines. */
final class Chips {
    static final String OLD_KERNEL = "LinuxBoard needs Linux 5.10 or later; use DiozeroBoard (--board diozero)";

    private final SystemCalls calls;

    /** By the kernel's name, because Raspberry Pi OS gives one chip two files. */
    private final Map<String, GpioChip> found = new LinkedHashMap<>();

    private Optional<String> problem;

    private Chips(SystemCalls calls, Optional<String> problem) {
        this.calls = calls;
        this.problem = problem;
    }

    static GpioLines read(SystemCalls calls, DeviceFiles files) {
        Chips chips = new Chips(calls, files.gpioProblem());
        for (int number : files.gpioChips()) {
            int descriptor = calls.open("gpiochip" + number);
            if (chips.succeeded(number, descriptor)) {
                try {
                    chips.read(number, descriptor);
                } finally {
                    calls.close(descriptor);
                }
            }
        }
        return new GpioLines(List.copyOf(chips.found.values()), chips.problem, Map.of(), Map.of());
    }

    private void read(int number, int descriptor) {
        byte[] info = GpioStructures.chipInfo();
        if (!succeeded(number, calls.ioctl(descriptor, GpioStructures.GET_CHIP_INFO, info))) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (int offset = 0; offset < GpioStructures.lineCount(info); offset++) {
            byte[] line = GpioStructures.lineInfo(offset);
            int result = calls.ioctl(descriptor, GpioStructures.GET_LINE_INFO, line);
            if (result == Errno.EINVAL || result == Errno.ENOTTY) {
                problem = Optional.of(OLD_KERNEL);
            }
            if (!succeeded(number, result)) {
                return;
            }
            names.add(GpioStructures.name(line));
        }
        String name = GpioStructures.name(info);
        if (name.equals("gpiochip" + number) || !found.containsKey(name)) {
            found.remove(name);
            found.put(name, new GpioChip(number, GpioStructures.label(info), names));
        }
    }

    private boolean succeeded(int number, int result) {
        if (result < 0 && problem.isEmpty()) {
            problem = Optional.of("/dev/gpiochip" + number + " cannot be read: " + Errno.describe(result));
        }
        return result >= 0;
    }
}
