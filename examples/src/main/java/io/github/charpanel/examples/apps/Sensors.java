package io.github.charpanel.examples.apps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What a Linux computer can tell about itself. A reading that it lacks is empty. */
public final class Sensors {
    private final Path root;
    private final Supplier<LocalTime> time;

    Sensors(Path root, Supplier<LocalTime> time) {
        this.root = root;
        this.time = time;
    }

    /** Returns this computer's. */
    public static Sensors ofHost() {
        return new Sensors(Path.of("/"), () -> LocalTime.now(ZoneId.systemDefault()));
    }

    LocalTime time() {
        return time.get();
    }

    /** Returns the average number of runnable tasks over the last minute. */
    OptionalDouble load() {
        return firstNumber("proc/loadavg", 1);
    }

    OptionalDouble celsius() {
        return firstNumber("sys/class/thermal/thermal_zone0/temp", 1000);
    }

    int processors() {
        return Runtime.getRuntime().availableProcessors();
    }

    String description() {
        return "%s on %s, Java %s"
                .formatted(
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Runtime.version().feature());
    }

    private OptionalDouble firstNumber(String file, int divisor) {
        try {
            return OptionalDouble.of(
                    Double.parseDouble(Files.readString(root.resolve(file)).split("\\s", 2)[0]) / divisor);
        } catch (IOException | NumberFormatException noSuchSensor) {
            return OptionalDouble.empty();
        }
    }
}
