package io.github.charpanel.board.diozero;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What Linux's files say about the devices. Diozero's error numbers cannot tell a missing device from a forbidden one,
 * and it reports neither for SPI.
 */
final class DeviceFiles {
    static final DeviceFiles LOCAL =
            new DeviceFiles(Path.of("/"), file -> Files.isReadable(file) && Files.isWritable(file));

    private final Path root;
    private final Path dev;
    private final Predicate<Path> permitted;

    DeviceFiles(Path root, Predicate<Path> permitted) {
        this.root = root;
        this.dev = root.resolve("dev");
        this.permitted = permitted;
    }

    /** Says why pins may be missing, if the GPIO chips are to blame. */
    Optional<String> gpioProblem() {
        List<String> chips = startingWith("gpiochip");
        if (chips.isEmpty()) {
            return Optional.of("this computer has no GPIO chip (/dev/gpiochip*); run on the board, and in a container"
                    + " pass the device in");
        }
        return chips.stream().flatMap(chip -> forbidden(chip, "gpio").stream()).findFirst();
    }

    /** Says why a bus cannot be opened, given the buses that there are. */
    Optional<String> i2cProblem(int bus, List<Integer> buses) {
        return buses.contains(bus) ? forbidden("i2c-" + bus, "i2c") : Optional.of(missingI2cBus(bus, buses));
    }

    static String missingI2cBus(int bus, List<Integer> buses) {
        return missing("i2c-" + bus, buses.stream().map(other -> "i2c-" + other).toList(), "I2C");
    }

    /** Says why a chip select cannot be opened. */
    Optional<String> spiProblem(int bus, int chipSelect) {
        String name = "spidev" + bus + "." + chipSelect;
        List<String> present = startingWith("spidev");
        return present.contains(name) ? forbidden(name, "spi") : Optional.of(missing(name, present, "SPI"));
    }

    /** Returns a bus's clock, where the device tree gives it. */
    OptionalInt i2cClockHertz(int bus) {
        try {
            byte[] cell =
                    Files.readAllBytes(root.resolve("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency"));
            int hertz = cell.length == Integer.BYTES ? ByteBuffer.wrap(cell).getInt() : 0;
            return hertz > 0 ? OptionalInt.of(hertz) : OptionalInt.empty();
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    private static String missing(String name, List<String> present, String kind) {
        String others = present.isEmpty() ? ", nor any other; " : "; use " + String.join(" or ", present) + ", or ";
        return "there is no " + name + others + "enable " + kind + " (on a Raspberry Pi, with raspi-config)";
    }

    private Optional<String> forbidden(String name, String group) {
        return permitted.test(dev.resolve(name))
                ? Optional.empty()
                : Optional.of("no permission to open /dev/" + name + "; join the group that owns it (usually: sudo"
                        + " usermod -aG " + group + " $USER) and log in again");
    }

    private List<String> startingWith(String prefix) {
        File folder = dev.toFile();
        String[] names = folder.list((parent, name) -> name.startsWith(prefix));
        return names == null ? List.of() : Stream.of(names).sorted().toList();
    }
}
