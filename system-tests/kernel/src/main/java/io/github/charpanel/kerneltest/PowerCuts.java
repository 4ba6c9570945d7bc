package io.github.charpanel.kerneltest;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Setting;
import io.github.charpanel.menu.SettingGroup;
import io.github.charpanel.menu.SettingList;
import io.github.charpanel.menu.Settings;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Saves in a loop, stops the file system at a random moment as a power cut would, mounts it again and checks the file.
 * It needs root, x86-64, and ext4 on {@code /dev/loop0}.
 *
 * <p>The saves add a numbered record and remove the oldest in turn, so the file shows how many of them it has had.
 */
public final class PowerCuts {
    private static final int CUTS = 100;
    private static final int RECORDS = 8;
    private static final long EXT4_IOC_SHUTDOWN = 0x8004587DL;
    private static final int EXT4_GOING_FLAGS_NOLOGFLUSH = 2;
    private static final int PR_SET_SECCOMP = 22;
    private static final long SECCOMP_MODE_FILTER = 2;
    private static final C LIBC = Native.load("c", C.class);

    /** The calls of the C library. */
    public interface C extends Library {
        /** See open(2). */
        int open(String path, int flags) throws LastErrorException;

        /** See ioctl(2). */
        int ioctl(int descriptor, long request, int[] argument) throws LastErrorException;

        /** See close(2). */
        int close(int descriptor) throws LastErrorException;

        /** See umount(2). */
        int umount(String folder) throws LastErrorException;

        /** See mount(2). */
        int mount(String device, String folder, String type, long flags, @Nullable Pointer data)
                throws LastErrorException;

        /** See prctl(2). */
        int prctl(int option, long mode, Pointer program) throws LastErrorException;
    }

    private record Numbered(Setting<Integer> number, Setting<String> text) {
        Numbered(SettingGroup fields) {
            this(
                    fields.add("number", Entry.number("Number", 0, 999_999), 0),
                    fields.add("text", "", Function.identity(), Function.identity()));
        }

        /** Long enough for the file to take two blocks. */
        static String textOf(int number) {
            return "%06d".formatted(number).repeat(100);
        }
    }

    private final String folder;
    private final boolean syncs;
    private final Random random = new Random(1);
    private final List<String> warnings = new ArrayList<>();
    /** The number of saves that have returned. */
    private volatile int saved;

    private volatile long saveNanos;

    private PowerCuts(String folder, boolean syncs) {
        this.folder = folder;
        this.syncs = syncs;
    }

    /** Takes the folder where the disk is mounted, and {@code with-syncs} or {@code without-syncs}. */
    public static void main(String[] args) throws InterruptedException {
        new PowerCuts(args[0], args[1].equals("with-syncs")).run();
    }

    private void run() throws InterruptedException {
        int old = 0;
        for (int cut = 1; cut <= CUTS; cut++) {
            int promised = saveUntilTheCut();
            LIBC.umount(folder);
            LIBC.mount("/dev/loop0", folder, "ext4", 0, null);
            int found = savesInTheFile();
            if (found < promised || found > saved + 1 || !warnings.isEmpty()) {
                System.out.printf(
                        "cut %d lost data: %d saves returned, the file has %d %s%n", cut, promised, found, warnings);
                System.exit(1);
            }
            old += found == promised ? 1 : 0;
            saved = found;
        }
        System.out.printf("%d cuts lost nothing: old values after %d, new values after %d%n", CUTS, old, CUTS - old);
    }

    private Settings open() {
        return Settings.open(Path.of(folder, "settings"), warnings::add);
    }

    /** Returns how many saves had returned when the power went. */
    private int saveUntilTheCut() throws InterruptedException {
        try (Settings settings = open()) {
            SettingList<Numbered> list = settings.list("record", Numbered::new);
            CountDownLatch running = new CountDownLatch(2);
            Thread saver = new Thread(() -> saveInALoop(list, running));
            int disk = LIBC.open(folder, 0);
            saver.start();
            running.await();
            Clock.system().restUntil(Clock.system().now() + random.nextLong(2 * saveNanos + 1));
            int promised = saved;
            LIBC.ioctl(disk, EXT4_IOC_SHUTDOWN, new int[] {EXT4_GOING_FLAGS_NOLOGFLUSH});
            saver.join();
            LIBC.close(disk);
            return promised;
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread at a time writes the count.
    private void saveInALoop(SettingList<Numbered> list, CountDownLatch running) {
        if (!syncs) {
            skipSyncsOnThisThread();
        }
        try {
            while (true) {
                long start = Clock.system().now();
                List<Numbered> records = list.get();
                if (records.size() > RECORDS) {
                    list.remove(records.get(0));
                } else {
                    int number = records.isEmpty()
                            ? 1
                            : records.get(records.size() - 1).number().get() + 1;
                    list.add(record -> {
                        record.number().set(number);
                        record.text().set(Numbered.textOf(number));
                    });
                }
                saved++;
                saveNanos = Clock.system().now() - start;
                running.countDown();
            }
        } catch (UncheckedIOException powerIsGone) {
            if (running.getCount() > 0) {
                throw powerIsGone;
            }
        }
    }

    private int savesInTheFile() {
        try (Settings settings = open()) {
            List<Numbered> records = settings.list("record", Numbered::new).get();
            if (records.isEmpty()) {
                return 0;
            }
            int removed = records.get(0).number().get() - 1;
            for (int i = 0; i < records.size(); i++) {
                int number = removed + 1 + i;
                if (records.get(i).number().get() != number
                        || !records.get(i).text().get().equals(Numbered.textOf(number))) {
                    warnings.add("record " + number + " is damaged");
                }
            }
            int added = removed + records.size();
            return added + removed;
        } catch (UncheckedIOException unreadable) {
            warnings.add(unreadable.toString());
            return 0;
        }
    }

    /** Has the kernel answer fsync with success and do nothing, so that the control runs the library's own code. */
    private static void skipSyncsOnThisThread() {
        long[] filter = {
            instruction(0x20, 0, 0), // Load the number of the system call.
            instruction(0x15, 1, 74), // Unless it is fsync, skip one instruction.
            instruction(0x06, 0, 0x0005_0000), // Return error 0, which is success.
            instruction(0x06, 0, 0x7FFF_0000) // Allow the call.
        };
        try (Memory instructions = new Memory(8L * filter.length);
                Memory program = new Memory(16)) {
            instructions.write(0, filter, 0, filter.length);
            program.setLong(0, filter.length);
            program.setPointer(8, instructions);
            LIBC.prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, program);
        }
    }

    private static long instruction(long code, long skipIfFalse, long operand) {
        return code | skipIfFalse << 24 | operand << 32;
    }
}
