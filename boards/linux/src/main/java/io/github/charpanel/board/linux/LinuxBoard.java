package io.github.charpanel.board.linux;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.InputDeviceInfo;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.BusPins;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.InputEvents;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.claims.ShutdownHook;
import io.github.charpanel.board.claims.SinglePins;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.GpioLines;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A board's real pins and buses, through the kernel's GPIO character device, i2c-dev and spidev. It needs Linux 5.10 or
 * later, and no root. Thread-safe.
 *
 * <p>A GPIO number n means the line that is named GPIOn. On a Raspberry Pi it means that line of the header, whichever
 * chip that is. Where no line has such a name it means line n, unless two chips could be meant; see {@link #pinNumber}. Each
 * line carries its role, or its group's, as its consumer label, for {@code gpioinfo}. One with no interrupt cannot be {@linkplain
 * Pin#watch watched}, so keypads poll it.
 *
 * <p>The board closes by itself when the JVM shuts down, as on Ctrl-C or SIGTERM. Pins claimed as inputs are then left as
 * inputs, but outputs may go on driving: see {@link #safeOutput}.
 */
public final class LinuxBoard implements Board {
    private final SystemCalls calls;
    private final DeviceFiles files;
    private final EpollLoop edges;
    private final Clock clock;
    private final BusPins busPins = new BusPins() {
        @Override
        protected boolean isRaspberryPi() {
            return lines().isRaspberryPi();
        }

        @Override
        protected Optional<String> kernelDevice(String bus) {
            return files.kernelDevice(bus);
        }
    };
    private final Claims claims = new Claims(busPins);
    private final ShutdownHook hook = new ShutdownHook(this);
    private volatile @Nullable GpioLines lines;

    private LinuxBoard(SystemCalls calls, DeviceFiles files, Clock clock) {
        this.clock = clock;
        this.calls = calls;
        this.files = files;
        this.edges = new EpollLoop(calls);
    }

    /**
     * Opens the board that this program runs on. Unless {@code jna.platform.library.path} is set, this sets it to the usual
     * folders for the whole JVM, which spares JNA a run of {@code ldconfig}.
     *
     * @throws DeviceException if this is not Linux 5.10 or later, the processor is MIPS, PowerPC or SPARC, or JNA cannot start
     */
    public static LinuxBoard open() {
        checkKernel(System.getProperty("os.name", ""), System.getProperty("os.version", ""));
        checkProcessor(System.getProperty("os.arch", ""));
        return open(CLibrary.load(), DeviceFiles.LOCAL, Clock.system());
    }

    static LinuxBoard open(SystemCalls calls, DeviceFiles files, Clock clock) {
        LinuxBoard board = new LinuxBoard(calls, files, clock);
        board.hook.set();
        return board;
    }

    static void checkKernel(String system, String release) {
        if (!system.equals("Linux")) {
            throw new DeviceException("LinuxBoard needs Linux, and this is " + system
                    + "; run on the board, or try the program on the simulator");
        }
        String[] parts = release.replace('-', '.').replace('+', '.').split("\\.", -1);
        // A release that cannot be read is accepted: an old kernel shows when its chips are read.
        int major = PinNumbers.digits(parts[0]).orElse(Integer.MAX_VALUE);
        int minor = PinNumbers.digits(parts.length > 1 ? parts[1] : "").orElse(Integer.MAX_VALUE);
        if (major < 5 || (major == 5 && minor < 10)) {
            throw new DeviceException("This is Linux " + release + ", and " + Chips.OLD_KERNEL);
        }
    }

    /** These processors have other numbers for ioctl requests. */
    static void checkProcessor(String architecture) {
        for (String family : List.of("mips", "ppc", "powerpc", "sparc", "alpha", "parisc", "hppa")) {
            if (architecture.startsWith(family)) {
                throw new DeviceException("LinuxBoard does not support " + architecture
                        + ", whose kernel numbers its requests differently; it runs on ARM, x86 and RISC-V");
            }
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
        return claims.open(
                role, lines().place(gpio), claim -> ClaimedPin.input(claim, line(claim, gpio, Pull.NONE), pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return output(role, gpio, high, Pull.NONE);
    }

    private Pin output(String role, int gpio, boolean high, Pull pull) {
        return claims.open(role, lines().place(gpio), claim -> ClaimedPin.output(claim, line(claim, gpio, pull), high));
    }

    private Line line(Claim claim, int gpio, Pull outputPull) {
        return new Line(new LineRequest(calls, edges, clock, lines().line(gpio, claim)), 0, claim, outputPull);
    }

    @Override
    public PinGroup outputs(List<String> roles, int[] gpios, int levels) {
        SinglePins.checkSize(roles, gpios);
        int[] found = new int[gpios.length];
        boolean oneChip = true;
        for (int i = 0; i < gpios.length; i++) {
            found[i] = lines().line(gpios[i], claims.check(roles.get(i), lines().place(gpios[i])));
            oneChip &= PinNumbers.chip(found[i]) == PinNumbers.chip(found[0]);
        }
        LineRequest request = new LineRequest(calls, edges, clock, found);
        // If the kernel refuses, single pins say which line is at fault.
        return oneChip && request.open(commonRole(roles), GpioStructures.outputFlags(Pull.NONE), levels) >= 0
                ? group(request, roles, gpios, levels)
                : Board.super.outputs(roles, gpios, levels);
    }

    /** A request has one label for all its lines: the words with which all the roles begin, or else the first role. */
    private static String commonRole(List<String> roles) {
        String common = roles.get(0);
        for (String role : roles) {
            while (!common.isEmpty() && !(role + " ").startsWith(common + " ")) {
                common = common.substring(0, Math.max(0, common.lastIndexOf(' ')));
            }
        }
        return common.isEmpty() ? roles.get(0) : common;
    }

    /** Claims the lines of an open request. */
    private PinGroup group(LineRequest request, List<String> roles, int[] gpios, int levels) {
        Claim[] owners = new Claim[gpios.length];
        try {
            PinGroup pins = SinglePins.claim(
                    roles,
                    gpios,
                    index -> claims.open(roles.get(index), lines().place(gpios[index]), claim -> {
                        owners[index] = claim;
                        Line line = new Line(request, index, claim, Pull.NONE);
                        return ClaimedPin.output(claim, line, (levels >> index & 1) != 0);
                    }));
            return new LineGroup(request, pins, owners);
        } catch (Throwable e) {
            request.dispose(-1);
            throw e;
        }
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return claims.keepSafe(role, output(role, gpio, safeHigh, safeHigh ? Pull.UP : Pull.DOWN), safeHigh, clock);
    }

    @Override
    public boolean pullsSafeOutput(int gpio) {
        return lines().hasPulls(gpio);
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
    public List<Integer> i2cPins(int bus) {
        return busPins.ofI2c(bus);
    }

    @Override
    public List<Integer> spiPins(int bus, int chipSelect) {
        return busPins.ofSpi(bus, chipSelect);
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public InputDevice inputDevice(String role, String pathOrName) {
        return claims.open(
                role,
                InputEvents.place(pathOrName),
                claim -> new EventDevice(calls, edges, new EventFiles(files), claim, pathOrName));
    }

    @Override
    public List<InputDeviceInfo> inputDevices() {
        return new EventFiles(files).list();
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
