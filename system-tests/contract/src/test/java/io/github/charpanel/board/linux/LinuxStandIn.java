package io.github.charpanel.board.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.kernel.DeviceFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A kernel whose pins and buses are those of another board. It reads the structures by the layouts of {@code
 * linux/gpio.h}, and shares no constant with the code under test. Its one chip is gpiochip3, also reached as gpiochip4,
 * with GPIOn at offset n + 4. A closed output goes on driving, and an edge is reported before the change that made it
 * returns.
 */
public final class LinuxStandIn implements SystemCalls {
    private static final int SHIFT = 4;
    private static final int LINES = 32;
    private static final int EIO = -5;
    private static final int ENXIO = -6;
    private static final int EAGAIN = -11;
    private static final int EBUSY = -16;
    private static final int EINVAL = -22;
    private static final int EREMOTEIO = -121;

    /** Failures to give in place of a request's result. */
    final Map<Integer, Integer> refusedRequests = new ConcurrentHashMap<>();

    /** Failures to give in place of a file. */
    final Map<String, Integer> refusedFiles = new ConcurrentHashMap<>();

    /** The label of each request for a line, in order. */
    final List<String> consumers = new ArrayList<>();

    private final Board wires;
    private final Map<Integer, OpenFile> open = new HashMap<>();
    private final Set<Integer> polled = new HashSet<>();
    private boolean pollerRests;

    LinuxStandIn(Board wires) {
        this.wires = wires;
    }

    /** Opens the Linux board on these wires. */
    public static LinuxBoard boardOver(Board wires) {
        return new LinuxStandIn(wires).openBoard();
    }

    LinuxBoard openBoard() {
        List<String> devices = new ArrayList<>(List.of("gpiochip3", "gpiochip4", "spidev0.0", "spidev0.1"));
        wires.i2cBuses().forEach(bus -> devices.add("i2c-" + bus));
        try {
            File root = Files.createTempDirectory("linux-stand-in").toFile();
            root.deleteOnExit();
            Files.createDirectory(root.toPath().resolve("dev")).toFile().deleteOnExit();
            for (String device : devices) {
                Files.createFile(root.toPath().resolve("dev/" + device))
                        .toFile()
                        .deleteOnExit();
            }
            return LinuxBoard.open(this, new DeviceFiles(root));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void awaitAllClosed() throws InterruptedException {
        while (!open.isEmpty()) {
            wait();
        }
    }

    @Override
    public synchronized int open(String name) {
        if (refusedFiles.containsKey(name)) {
            return refusedFiles.get(name);
        }
        // The lowest free number, so that a stale one would reach another file.
        int descriptor = 3;
        while (open.containsKey(descriptor)) {
            descriptor++;
        }
        open.put(descriptor, new OpenFile(name));
        return descriptor;
    }

    private synchronized OpenFile file(int descriptor) {
        return Objects.requireNonNull(open.get(descriptor), "descriptor " + descriptor + " is not open");
    }

    @Override
    public synchronized void close(int descriptor) {
        file(descriptor).letGo();
        open.remove(descriptor);
        polled.remove(descriptor);
        notifyAll();
    }

    @Override
    public int ioctl(int descriptor, int request, byte[] structure) {
        if (refusedRequests.containsKey(request) || structure.length != (request >> 16 & 0x3FFF)) {
            return refusedRequests.getOrDefault(request, EINVAL);
        }
        OpenFile file = file(descriptor);
        ByteBuffer fields = ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
        try {
            return file.name.startsWith("spidev") ? setUpSpi(file, request, fields) : gpio(file, request, fields);
        } catch (DeviceException e) {
            return String.valueOf(e.getMessage()).contains("already in use") ? EBUSY : EIO;
        }
    }

    private int gpio(OpenFile file, int request, ByteBuffer fields) {
        switch (request) {
            case 0x8044B401 ->
                fields.put(0, "gpiochip3".getBytes(UTF_8))
                        .put(32, "board".getBytes(UTF_8))
                        .putInt(64, LINES);
            case 0xC100B405 -> {
                int gpio = fields.getInt(64) - SHIFT;
                fields.put(0, (gpio < 0 ? "" : "GPIO" + gpio).getBytes(UTF_8)).put(32, "w1-gpio".getBytes(UTF_8));
            }
            case 0xC250B407 -> {
                return fields.getInt(560) == 1 && fields.get(287) == 0 ? requestLine(fields) : EINVAL;
            }
            case 0xC110B40D -> {
                return configure(file, fields, 0);
            }
            case 0xC010B40E -> fields.putLong(0, file.pin().read() ? fields.getLong(8) & 1 : 0);
            case 0xC010B40F -> file.pin().drive((fields.getLong(0) & fields.getLong(8) & 1) != 0);
            default -> throw new AssertionError("Unknown request " + Integer.toHexString(request));
        }
        return 0;
    }

    private int requestLine(ByteBuffer fields) {
        OpenFile line = new OpenFile("line");
        line.gpio = fields.getInt(0) - SHIFT;
        int result = configure(line, fields, 288);
        synchronized (this) {
            consumers.add(UTF_8.decode(fields.slice(256, 32)).toString().replace("\0", ""));
            if (result == 0) {
                int descriptor = open("line");
                open.put(descriptor, line);
                fields.putInt(588, descriptor);
            }
        }
        return result;
    }

    private int configure(OpenFile line, ByteBuffer fields, int start) {
        long flags = fields.getLong(start);
        line.letGo();
        if (flags == 0x8) {
            boolean valued = fields.getInt(start + 8) == 1 && fields.getInt(start + 32) == 2;
            boolean high = valued && (fields.getLong(start + 40) & fields.getLong(start + 48) & 1) != 0;
            line.device = wires.output("Linux", line.gpio, high);
            return 0;
        }
        Pull pull =
                Map.of(0x104L, Pull.UP, 0x204L, Pull.DOWN, 0x404L, Pull.NONE).get(flags & ~0x30);
        if (pull == null) {
            return EINVAL;
        }
        line.device = wires.input("Linux", line.gpio, pull);
        return (flags & 0x30) != 0x30 || line.pin().watch(() -> signal(line)) ? 0 : ENXIO;
    }

    private int setUpSpi(OpenFile file, int request, ByteBuffer fields) {
        if (request == 0x40046B04) {
            file.device = wires.spi("Linux", 0, file.name.charAt(8) - '0', fields.getInt(0));
            return 0;
        }
        return (request == 0x40016B01 && fields.get(0) == 0) || (request == 0x40016B03 && fields.get(0) == 8)
                ? 0
                : EINVAL;
    }

    @Override
    public int ioctl(int descriptor, int request, int address) {
        OpenFile file = file(descriptor);
        try {
            file.device = wires.i2c("Linux", Integer.parseInt(file.name.substring(4)), address);
            return request == 0x0703 ? 0 : EINVAL;
        } catch (DeviceException e) {
            return EBUSY;
        }
    }

    @Override
    public int read(int descriptor, byte[] bytes, int length) {
        OpenFile file = file(descriptor);
        if (file.name.equals("line")) {
            synchronized (this) {
                int result = file.ready ? 48 : EAGAIN;
                file.ready = false;
                return result;
            }
        }
        return transfer(() -> ((I2cDevice) Objects.requireNonNull(file.device)).read(bytes, length), length);
    }

    @Override
    public int write(int descriptor, byte[] bytes, int length) {
        OpenFile file = file(descriptor);
        if (file.device instanceof I2cDevice i2c) {
            return transfer(() -> i2c.write(bytes, length), length);
        }
        if (file.device instanceof SpiDevice spi) {
            return transfer(() -> spi.write(bytes, length), length);
        }
        synchronized (this) {
            file.ready = true;
            notifyAll();
            return length;
        }
    }

    private static int transfer(Runnable transfer, int length) {
        try {
            transfer.run();
            return length;
        } catch (DeviceException e) {
            return EREMOTEIO;
        }
    }

    @Override
    public int eventfd() {
        return open("eventfd");
    }

    @Override
    public int epollCreate() {
        return open("epoll");
    }

    @Override
    public synchronized int epollAdd(int set, int descriptor) {
        notifyAll();
        return polled.add(descriptor) ? 0 : EINVAL;
    }

    @Override
    public synchronized int epollRemove(int set, int descriptor) {
        notifyAll();
        return polled.remove(descriptor) ? 0 : EINVAL;
    }

    @Override
    public synchronized int epollWait(int set) {
        pollerRests = true;
        notifyAll();
        await(() -> ready() >= 0);
        pollerRests = false;
        return ready();
    }

    private synchronized void signal(OpenFile line) {
        line.ready = true;
        notifyAll();
        await(() -> (!line.ready && pollerRests) || polled.stream().noneMatch(other -> file(other) == line));
    }

    private int ready() {
        return polled.stream().filter(other -> file(other).ready).findFirst().orElse(-1);
    }

    /** A Java interrupt does not end a system call. */
    private synchronized void await(BooleanSupplier condition) {
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class OpenFile {
        final String name;
        int gpio;
        boolean ready;

        volatile @Nullable AutoCloseable device;

        OpenFile(String name) {
            this.name = name;
        }

        Pin pin() {
            return (Pin) Objects.requireNonNull(device, "the line's last change of direction failed");
        }

        void letGo() {
            Claims.close(name, device);
            device = null;
        }
    }
}
