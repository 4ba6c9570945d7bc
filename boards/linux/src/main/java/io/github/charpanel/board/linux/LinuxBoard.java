package io.github.charpanel.board.linux;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.claims.ShutdownHook;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.GpioLines;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A board's real pins and buses, through the kernel's GPIO character device, i2c-dev and spidev. It needs Linux 5.10 or
 * later, and no root. Thread-safe.
 *
 * <p>A GPIO number n means the line that is named GPIOn. On a Raspberry Pi it means that line of the header, whichever
 * chip that is. Where no line has such a name it means line n, unless two chips could be meant; see {@link #pinNumber}. Each
 * line carries its role as its consumer label, for {@code gpioinfo}. One with no interrupt cannot be {@linkplain
 * Pin#watch watched}, so keypads poll it.
 *
 * <p>The board closes by itself when the JVM shuts down, as on Ctrl-C or SIGTERM. Pins claimed as inputs are then left as
 * inputs, but outputs may go on driving: see {@link #safeOutput}.
 */
public final class LinuxBoard implements Board {
    private final SystemCalls calls;
    private final DeviceFiles files;
    private final Edges edges;
    private final Claims claims = new Claims();
    private final ShutdownHook hook = new ShutdownHook(this);
    private volatile @Nullable GpioLines lines;

    private LinuxBoard(SystemCalls calls, DeviceFiles files) {
        this.calls = calls;
        this.files = files;
        this.edges = new Edges(calls);
    }

    /**
     * Opens the board that this program runs on.
     *
     * @throws DeviceException if this is not Linux 5.10 or later, or JNA cannot start
     */
    public static LinuxBoard open() {
        checkKernel(System.getProperty("os.name", ""), System.getProperty("os.version", ""));
        return open(CLibrary.load(), DeviceFiles.LOCAL);
    }

    static LinuxBoard open(SystemCalls calls, DeviceFiles files) {
        LinuxBoard board = new LinuxBoard(calls, files);
        board.hook.set();
        return board;
    }

    static void checkKernel(String system, String release) {
        if (!system.equals("Linux")) {
            throw new DeviceException("LinuxBoard needs Linux, and this is " + system
                    + "; run on the board, or try the program on the simulator");
        }
        String[] parts = release.replace('-', '.').replace('+', '.').split("\\.", -1);
        // A release that cannot be read is given the benefit of the doubt: the chips will tell.
        int major = PinNumbers.digits(parts[0]).orElse(Integer.MAX_VALUE);
        int minor = PinNumbers.digits(parts.length > 1 ? parts[1] : "").orElse(Integer.MAX_VALUE);
        if (major < 5 || (major == 5 && minor < 10)) {
            throw new DeviceException("This is Linux " + release + ", and " + Chips.OLD_KERNEL);
        }
    }

    /** Looks again while any chip is missing, as permissions may come late in a boot. */
    private GpioLines lines() {
        GpioLines found = lines;
        if (found == null || !found.isComplete()) {
            found = Chips.read(calls, files);
            lines = found;
        }
        return found;
    }

    @Override
    public int pinNumber(String name) {
        OptionalInt gpio = PinNumbers.parse(name);
        return gpio.isPresent() ? gpio.getAsInt() : lines().pin(name);
    }

    @Override
    public List<GpioChip> gpioChips() {
        return files.gpioChips().isEmpty() ? List.of() : lines().chips();
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        Objects.requireNonNull(pull, "pull");
        return claims.open(role, lines().place(gpio), claim -> ClaimedPin.input(claim, line(claim, gpio), pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claims.open(role, lines().place(gpio), claim -> ClaimedPin.output(claim, line(claim, gpio), high));
    }

    private Line line(Claim claim, int gpio) {
        return new Line(calls, edges, claim, lines().line(gpio, claim));
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return claims.keepSafe(role, output(role, gpio, safeHigh), safeHigh);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return claims.open(role, Claims.i2c(bus, address), claim -> new BusFile.I2c(calls, files, claim, bus, address));
    }

    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        Claims.checkSpiClock(role, hertz);
        return claims.open(
                role,
                Claims.spi(bus, chipSelect),
                claim -> new BusFile.Spi(calls, files, claim, bus, chipSelect, hertz));
    }

    @Override
    public List<Integer> i2cBuses() {
        return files.i2cBuses();
    }

    @Override
    public void beforeClose(Runnable action) {
        claims.beforeClose(action);
    }

    @Override
    public String name() {
        String model = files.model();
        return model.isEmpty() ? "Linux " + System.getProperty("os.version") : model;
    }

    @Override
    public void close() {
        claims.close();
        Claims.close("The board's edge thread", edges);
        hook.remove();
    }
}
