package io.github.charpanel.board.kernel;

import io.github.charpanel.board.claims.PinNumbers;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What Linux's files say about the devices, and what to tell a person when one cannot be used. */
public class DeviceFiles {
    /** The files of this computer. */
    public static final DeviceFiles LOCAL = new DeviceFiles(new File("/"));

    /** What to say of a chip or bus that was removed while it was open. */
    public static final String GONE = "the device is gone; plug it in, and start again";

    private final File root;

    /** Reads the {@code dev}, {@code proc} and {@code sys} of this folder. */
    public DeviceFiles(File root) {
        this.root = root;
    }

    /** Returns the N of each {@code /dev/gpiochipN}, in ascending order. */
    public List<Integer> gpioChips() {
        return numbersAfter("gpiochip");
    }

    /** Returns the N of each {@code /dev/i2c-N}, in ascending order. */
    public List<Integer> i2cBuses() {
        return numbersAfter("i2c-");
    }

    /** Returns whether this user may read and write a file of {@code /dev}. */
    public boolean isPermitted(String name) {
        File file = new File(root, "dev/" + name);
        return file.canRead() && file.canWrite();
    }

    /** Says why pins may be missing, if the GPIO chips are the cause. */
    public Optional<String> gpioProblem() {
        List<Integer> chips = gpioChips();
        for (int chip : chips) {
            if (!isPermitted("gpiochip" + chip)) {
                return forbidden("gpiochip" + chip, "gpio");
            }
        }
        return chips.isEmpty()
                ? Optional.of("this computer has no GPIO chip (/dev/gpiochip*); run on the board, and in a container"
                        + " pass the device in")
                : Optional.empty();
    }

    /** Says why a bus cannot be opened. */
    public Optional<String> i2cProblem(int bus) {
        String name = "i2c-" + bus;
        return exists(name) ? forbidden(name, "i2c") : Optional.of(missingI2cBus(bus, i2cBuses()));
    }

    /** Says that a bus is not among those that there are. */
    public static String missingI2cBus(int bus, List<Integer> buses) {
        return missing("i2c-" + bus, buses.stream().map(other -> "i2c-" + other).toList(), "I2C");
    }

    /** Returns a device that a kernel driver uses, on a bus that is named as {@code BusPins} does. */
    public Optional<String> kernelDevice(String bus) {
        boolean i2c = bus.startsWith("i2c-");
        // The kernel calls them 1-0068 and spi0.1.
        String prefix = i2c ? bus.strip().substring("i2c-".length()) + "-" : bus.replace("SPI ", "spi");
        String folder = i2c ? "sys/bus/i2c/devices/" : "sys/bus/spi/devices/";
        for (String device : startingWith(folder, prefix)) {
            if (new File(root, folder + device + "/driver").exists() && !exists(device.replace("spi", "spidev"))) {
                return Optional.of(device);
            }
        }
        return Optional.empty();
    }

    /** Says why a chip select cannot be opened. */
    public Optional<String> spiProblem(int bus, int chipSelect) {
        String name = "spidev" + bus + "." + chipSelect;
        return exists(name) ? forbidden(name, "spi") : Optional.of(missing(name, startingWith("dev", "spidev"), "SPI"));
    }

    /** Returns a bus's clock, where the device tree gives it. */
    public OptionalInt i2cClockHertz(int bus) {
        byte[] cell = read("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency");
        int hertz = cell.length == Integer.BYTES ? ByteBuffer.wrap(cell).getInt() : 0;
        return hertz > 0 ? OptionalInt.of(hertz) : OptionalInt.empty();
    }

    /** Returns the board's model, or an empty text where no device tree gives it. */
    public String model() {
        return new String(read("proc/device-tree/model"), StandardCharsets.UTF_8).trim();
    }

    /** Returns a file by its path from the root, such as {@code dev/input}. */
    public File file(String path) {
        return new File(root, path);
    }

    private boolean exists(String name) {
        return new File(root, "dev/" + name).exists();
    }

    private byte[] read(String name) {
        try (InputStream file = new FileInputStream(new File(root, name))) {
            return file.readAllBytes();
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private static String missing(String name, List<String> present, String kind) {
        String others = present.isEmpty() ? ", nor any other; " : "; use " + String.join(" or ", present) + ", or ";
        return "there is no " + name + others + "enable " + kind + " (on a Raspberry Pi, with raspi-config)";
    }

    private Optional<String> forbidden(String name, String group) {
        return isPermitted(name)
                ? Optional.empty()
                : Optional.of("no permission to open /dev/" + name + "; join the group that owns it (usually: sudo"
                        + " usermod -aG " + group + " $USER) and log in again");
    }

    private List<Integer> numbersAfter(String prefix) {
        List<Integer> numbers = new ArrayList<>();
        for (String name : startingWith("dev", prefix)) {
            OptionalInt number = PinNumbers.digits(name.substring(prefix.length()));
            if (number.isPresent()) {
                numbers.add(number.getAsInt());
            }
        }
        Collections.sort(numbers);
        return List.copyOf(numbers);
    }

    private List<String> startingWith(String folder, String prefix) {
        String[] all = new File(root, folder).list();
        List<String> names = new ArrayList<>();
        for (int i = 0; all != null && i < all.length; i++) {
            if (all[i].startsWith(prefix)) {
                names.add(all[i]);
            }
        }
        Collections.sort(names);
        return names;
    }
}
