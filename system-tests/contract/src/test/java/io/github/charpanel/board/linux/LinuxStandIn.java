package io.github.charpanel.board.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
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

    /** How many times lines were read or set. */
    final AtomicInteger valueCalls = new AtomicInteger();

    /** While set, epoll reports no line, as if its thread were stopped. */
    volatile boolean pollerStopped;

    /** Makes a line's interrupt end when it is set to input with the same edge flags, as on Allwinner's A64. */
    volatile boolean directionCutsInterrupt;

    /** The failure of each I2C or SPI transfer that fails on the wires. */
    volatile int transferFailure = EREMOTEIO;

    /** If not 0, what reading a line's events returns. */
    volatile int readFailure;

    /** If not 0, what epoll_wait returns. */
    volatile int waitFailure;

    /** When epoll_wait failed, each time. */
    final BlockingQueue<Long> failedWaits = new LinkedBlockingQueue<>();

    /** The pull that each GPIO was last given. */
    final Map<Integer, Pull> pulls = new ConcurrentHashMap<>();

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
            return LinuxBoard.open(this, new DeviceFiles(root), wires.clock());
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
                return fields.getInt(560) > 0 && fields.get(287) == 0 ? requestLine(fields) : EINVAL;
            }
            case 0xC110B40D -> {
                return configure(file, fields, 0);
            }
            case 0xC010B40E, 0xC010B40F -> {
                return values(file, request == 0xC010B40F, fields);
            }
            default -> throw new AssertionError("Unknown request " + Integer.toHexString(request));
        }
        return 0;
    }

    private int values(OpenFile file, boolean set, ByteBuffer fields) {
        valueCalls.incrementAndGet();
        long levels = 0;
        for (int i = 0; i < file.lines.size(); i++) {
            if ((fields.getLong(8) >> i & 1) != 0 && set) {
                file.lines.get(i).pin().drive((fields.getLong(0) >> i & 1) != 0);
            } else if ((fields.getLong(8) >> i & 1) != 0
                    && file.lines.get(i).pin().read()) {
                levels |= 1L << i;
            }
        }
        if (!set) {
            fields.putLong(0, levels);
        }
        return fields.getLong(8) == 0 ? EINVAL : 0;
    }

    private int requestLine(ByteBuffer fields) {
        OpenFile file = new OpenFile("line");
        for (int i = 0; i < fields.getInt(560); i++) {
            file.lines.add(new Line(fields.getInt(4 * i) - SHIFT));
        }
        file.eventBuffer = Math.min(1024, fields.getInt(564) == 0 ? 16 * file.lines.size() : fields.getInt(564));
        int result = EIO;
        try {
            result = configure(file, fields, 288);
        } finally {
            if (result != 0) {
                file.letGo();
            }
        }
        synchronized (this) {
            consumers.add(UTF_8.decode(fields.slice(256, 32)).toString().replace("\0", ""));
            if (result == 0) {
                int descriptor = open("line");
                open.put(descriptor, file);
                fields.putInt(588, descriptor);
            }
        }
        return result;
    }

    private int configure(OpenFile file, ByteBuffer fields, int start) {
        for (int i = 0; i < file.lines.size(); i++) {
            long flags = attribute(fields, start, 1, i).orElse(fields.getLong(start));
            boolean high = (attribute(fields, start, 2, i).orElse(0) >> i & 1) != 0;
            int result = flags == 0 ? 0 : configure(file, file.lines.get(i), flags, high);
            if (result != 0) {
                return result;
            }
        }
        return 0;
    }

    private static OptionalLong attribute(ByteBuffer fields, int start, int id, int line) {
        for (int at = start + 32; at < start + 32 + 24 * fields.getInt(start + 8); at += 24) {
            if (fields.getInt(at) == id && (fields.getLong(at + 16) >> line & 1) != 0) {
                return OptionalLong.of(fields.getLong(at + 8));
            }
        }
        return OptionalLong.empty();
    }

    private int configure(OpenFile file, Line line, long flags, boolean high) {
        Claims.close("line", line.pin);
        line.pin = null;
        boolean hadEdges = line.edges;
        line.edges = (flags & 0x30) == 0x30;
        Pull pull =
                Map.of(0x100L, Pull.UP, 0x200L, Pull.DOWN, 0x400L, Pull.NONE).get(flags & 0x700);
        if (pull != null) {
            pulls.put(line.gpio, pull);
        }
        if ((flags & ~0x700) == 0x8) {
            line.pin = wires.output("Linux", line.gpio, high);
            return 0;
        }
        if (pull == null || (flags & ~0x730) != 0x4) {
            return EINVAL;
        }
        Pin pin = wires.input("Linux", line.gpio, pull);
        line.pin = pin;
        if (!line.edges || (hadEdges && directionCutsInterrupt)) {
            return 0;
        }
        EdgeListener queue = new EdgeListener() {
            @Override
            public void edge(boolean level, long time) {
                queue(file, line, level, time);
            }

            @Override
            public void lost() {
                line.sequence++;
            }
        };
        return pin.watch(() -> signal(file, pin, queue)) && pin.recordEdges() ? 0 : ENXIO;
    }

    private synchronized void queue(OpenFile file, Line line, boolean high, long time) {
        if (file.events.size() == file.eventBuffer) {
            file.events.remove();
        }
        file.events.add(ByteBuffer.allocate(48)
                .order(ByteOrder.nativeOrder())
                .putLong(0, EdgeStamps.ORIGIN + time)
                .putInt(8, high ? 1 : 2)
                .putInt(12, line.gpio + SHIFT)
                .putInt(20, ++line.sequence)
                .array());
        file.ready = true;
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
            if (readFailure != 0) {
                return readFailure;
            }
            synchronized (this) {
                int count = 0;
                for (; count + 48 <= length && !file.events.isEmpty(); count += 48) {
                    System.arraycopy(file.events.remove(), 0, bytes, count, 48);
                }
                file.ready = !file.events.isEmpty();
                notifyAll();
                return count == 0 ? EAGAIN : count;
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

    private int transfer(Runnable transfer, int length) {
        try {
            transfer.run();
            return length;
        } catch (DeviceException e) {
            return transferFailure;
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
        if (waitFailure != 0) {
            failedWaits.add(Clock.system().now());
            return waitFailure;
        }
        pollerRests = true;
        notifyAll();
        await(() -> ready() >= 0);
        pollerRests = false;
        return ready();
    }

    private void signal(OpenFile file, Pin pin, EdgeListener queue) {
        try {
            pin.readEdges(Clock.NEVER, queue);
        } catch (DeviceException closed) {
            return;
        }
        synchronized (this) {
            notifyAll();
            await(() -> pollerStopped
                    || (!file.ready && pollerRests)
                    || polled.stream().noneMatch(other -> file(other) == file));
        }
    }

    private int ready() {
        return polled.stream()
                .filter(other ->
                        file(other).ready && !(pollerStopped && file(other).name.equals("line")))
                .findFirst()
                .orElse(-1);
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

    private static final class Line {
        final int gpio;
        boolean edges;
        int sequence;

        volatile @Nullable Pin pin;

        Line(int gpio) {
            this.gpio = gpio;
        }

        Pin pin() {
            return Objects.requireNonNull(pin, "the line's last change of direction failed");
        }
    }

    private static final class OpenFile {
        final String name;
        final List<Line> lines = new ArrayList<>();
        final Queue<byte[]> events = new ArrayDeque<>();
        int eventBuffer;
        boolean ready;

        volatile @Nullable AutoCloseable device;

        OpenFile(String name) {
            this.name = name;
        }

        void letGo() {
            lines.forEach(line -> Claims.close(name, line.pin));
            Claims.close(name, device);
            device = null;
        }
    }
}
