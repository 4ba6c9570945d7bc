package io.github.charpanel.kerneltest;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Setting;
import io.github.charpanel.menu.SettingGroup;
import io.github.charpanel.menu.SettingList;
import io.github.charpanel.menu.Settings;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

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
    private static final int SCHED_FIFO_FOR_THIS_THREAD = 0x4000_0001;
    private static final int PR_SET_SECCOMP = 22;
    private static final long SECCOMP_MODE_FILTER = 2;
    private static final int IN_CREATE_OR_MOVED_TO = 0x180;
    private static final NativeLibrary LIBC = NativeLibrary.getInstance("c");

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

    private volatile boolean powerIsOn;

    private PowerCuts(String folder, boolean syncs) {
        this.folder = folder;
        this.syncs = syncs;
    }

    /** Takes the folder where the disk is mounted, and {@code with-syncs} or {@code without-syncs}. */
    public static void main(String[] args) throws InterruptedException {
        new PowerCuts(args[0], args[1].equals("with-syncs")).run();
    }

    private void run() throws InterruptedException {
        // Otherwise the kernel's own threads would keep the processor until each sync is over.
        call("sched_setscheduler", 0, SCHED_FIFO_FOR_THIS_THREAD, new int[] {1});
        int midway = 0;
        int finished = 0;
        for (int cut = 1; cut <= CUTS; cut++) {
            int promised = saveUntilTheCut();
            call("umount", folder);
            call("mount", "/dev/loop0", folder, "ext4", 0L, "");
            int found = savesInTheFile();
            if (found < promised || found > saved + 1 || !warnings.isEmpty()) {
                System.out.printf(
                        "cut %d lost data: %d saves returned, the file has %d %s%n", cut, promised, found, warnings);
                System.exit(1);
            }
            midway += Files.exists(Path.of(folder, "settings.new")) ? 1 : 0;
            finished += found > promised ? 1 : 0;
            saved = found;
        }
        System.out.printf("%d cuts lost nothing: %d left a save halfway, %d its new values%n", CUTS, midway, finished);
    }

    private Settings open() {
        return Settings.open(Path.of(folder, "settings"), warnings::add);
    }

    /** Returns how many saves had returned when the power went. */
    private int saveUntilTheCut() throws InterruptedException {
        try (Settings settings = open()) {
            SettingList<Numbered> list = settings.list("record", Numbered::new);
            int disk = call("open", folder, 0);
            int events = call("inotify_init");
            call("inotify_add_watch", events, folder, IN_CREATE_OR_MOVED_TO);
            Thread saver = new Thread(() -> saveInALoop(list));
            powerIsOn = true;
            saver.start();
            awaitARandomMoment(events);
            int promised = saved;
            powerIsOn = false;
            call("ioctl", disk, EXT4_IOC_SHUTDOWN, new int[] {EXT4_GOING_FLAGS_NOLOGFLUSH});
            saver.join();
            call("close", events);
            call("close", disk);
            return promised;
        }
    }

    /**
     * This disk is so fast that a save spends most of its time before it writes. So the moment is counted from the start
     * of a write, and ranges to well after its end.
     */
    private void awaitARandomMoment(int events) {
        long untilTheRename = 0;
        for (int saves = 1 + random.nextInt(3); saves > 0; saves--) {
            long created = awaitEvent(events);
            untilTheRename = awaitEvent(events) - created;
        }
        Clock.system().restUntil(awaitEvent(events) + random.nextLong(3 * untilTheRename + 1));
    }

    /** Waits until a file is created or renamed, and returns the time. */
    private static long awaitEvent(int events) {
        byte[] oneEvent = new byte[32];
        call("read", events, oneEvent, (long) oneEvent.length);
        return Clock.system().now();
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread at a time writes the count.
    private void saveInALoop(SettingList<Numbered> list) {
        if (!syncs) {
            skipSyncsOnThisThread();
        }
        try {
            while (true) {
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
            }
        } catch (UncheckedIOException notSaved) {
            if (powerIsOn) {
                throw notSaved;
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
            call("prctl", PR_SET_SECCOMP, SECCOMP_MODE_FILTER, program);
        }
    }

    private static int call(String function, Object... arguments) {
        int result = LIBC.getFunction(function).invokeInt(arguments);
        if (result < 0) {
            throw new IllegalStateException(function + " failed with error " + Native.getLastError());
        }
        return result;
    }

    private static long instruction(long code, long skipIfFalse, long operand) {
        return code | skipIfFalse << 24 | operand << 32;
    }
}
