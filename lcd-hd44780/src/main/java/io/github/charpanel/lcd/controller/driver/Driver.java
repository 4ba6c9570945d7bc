package io.github.charpanel.lcd.controller.driver;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.lcd.bus.LcdBus;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;

/**
 * The controllers on one bus, kept as they are wanted. Repair is no special case: it resynchronises, forgets what the
 * controllers hold, and sends the difference. Callers hold this object's monitor.
 */
public final class Driver {
    /** The backlight fully on. */
    public static final int WHITE = 0xFFFFFF;

    /** The ST7032 datasheet's example. */
    private static final int DEFAULT_CONTRAST = 40;

    /** Two owners of one bus would each be wrong about the display. */
    private static final Set<LcdBus> BUSES_IN_USE =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    final LcdBus bus;
    final Link link;
    final ChipProfile profile;
    private final StartUp startUp;
    private final Reconciler[] controllers;
    private final boolean readBack;
    private int backlight = WHITE;
    private int sentBacklight;
    private int contrast = DEFAULT_CONTRAST;
    private int sentContrast;
    /** Set during every transfer, so that it stays set after one that failed. */
    private boolean needsRepair;

    /** Whether the display is healed from time to time. */
    private boolean healed;

    private boolean closed;

    /** Checks that the parts fit together, and touches no pin. With {@code readBack}, healing reads the LCD first. */
    public Driver(LcdBus bus, ChipProfile profile, int function, boolean readBack) {
        if (bus.dataLines() != 4 && bus.dataLines() != 8) {
            throw new IllegalArgumentException("A bus has 4 or 8 data lines, not " + bus.dataLines());
        }
        profile.checkFunction(function);
        this.bus = bus;
        this.profile = profile;
        this.readBack = readBack || profile.timing().busyTimeout().isPresent();
        if (this.readBack && !bus.canRead()) {
            throw new IllegalArgumentException(cannotRead());
        }
        link = new Link(bus, profile.timing());
        startUp = new StartUp(link, profile, bus.isSerial());
        controllers = new Reconciler[bus.controllers()];
        int lineLength = profile.family().lineLength();
        for (int i = 0; i < controllers.length; i++) {
            Chip chip = new Chip(link, i, new ChipState(lineLength, function));
            controllers[i] =
                    new Reconciler(chip, new ChipState(lineLength, function), new ChipState(lineLength, function));
            controllers[i].wanted.fillDdram(ChipState.SPACE);
            controllers[i].wantModes(function, Instructions.displayControl(true, false, false), 0, 0);
        }
    }

    String cannotRead() {
        return "The LCD (" + bus + ") cannot be read: the busy flag and read-back need its R/W line wired";
    }

    /** Returns one controller. */
    public Reconciler controller(int index) {
        return controllers[index];
    }

    /** Wants the backlight in this colour. */
    public void wantBacklight(int rgb) {
        backlight = rgb;
    }

    /** Returns the colour that the backlight should have. */
    public int backlight() {
        return backlight;
    }

    /** Returns the bus's clock. */
    public Clock clock() {
        return bus.clock();
    }

    /** Wants this contrast. */
    public void wantContrast(int contrast) {
        this.contrast = profile.checkContrast(contrast);
    }

    /** Takes the bus, until {@link #close}. */
    public void claim() {
        if (!BUSES_IN_USE.add(bus)) {
            throw new IllegalStateException("The bus (" + bus + ") belongs to an LCD that is still open");
        }
    }

    /** Brings the bus to rest. The wait that follows, for power-up if {@code cold}, is left to whatever is sent next. */
    public void connect(boolean cold) {
        needsRepair = true;
        // Whoever had the controller before may have left a clear running.
        link.connect(
                backlight,
                Math.max(link.clearNanos, cold ? profile.timing().powerUp().toNanos() : 0));
        sentBacklight = backlight;
    }

    /** Starts the controllers, once connected. If either step fails, the next commit shows what is wanted by then. */
    public void start(boolean keepContents) {
        initialize(true, keepContents);
        for (Reconciler controller : controllers) {
            if (!keepContents) {
                controller.chip.execute(Instructions.displayControl(false, false, false));
                controller.chip.execute(Instructions.CLEAR);
                if (profile.family() == Family.WS0010) {
                    // Its datasheet does not trust a clear to do this too.
                    controller.chip.execute(Instructions.HOME);
                }
            } else if (readBack) {
                controller.chip.readAllMemory();
            }
            int[] found = controller.chip.known.memory;
            System.arraycopy(found, 0, controller.wanted.memory, 0, found.length);
        }
        sendDifference();
    }

    /** Sends what has changed, after a repair if the last transfer failed. */
    public void commit() {
        commit(link.isVerifying() && isBehind());
    }

    /** The same. With {@code writing}, something will be sent, so a glitch since the last transfer matters. */
    void commit(boolean writing) {
        // A cable that was out has probably cut the power too.
        if (needsRepair || (writing && link.isVerifying() && !isInSync())) {
            repair();
        }
        sendOrRepair();
    }

    private void sendOrRepair() {
        try {
            sendDifference();
        } catch (DeviceException e) {
            if (!link.mayRepair()) {
                throw e;
            }
            // If it was no glitch but a lasting fault, the repair meets it again.
            repair();
            sendDifference();
        }
    }

    /** Makes the next commit a repair. */
    public void requestRepair() {
        needsRepair = true;
    }

    /** Says that the panel will be healed, so that nothing is sent from now on that a round would visibly disturb. */
    public void expectHealing() {
        healed = true;
        link.startVerifying();
    }

    /** Begins to put right whatever may be wrong, with no sign of it on a healthy screen. See {@link #continueRound}. */
    public int beginRound() {
        expectHealing();
        for (Reconciler controller : controllers) {
            controller.chip.scheduleMemoryCheck(true);
        }
        boolean trusted = !needsRepair;
        needsRepair = true;
        if (trusted && !readBack) {
            // No wait for power-up, which would hold up the application: if it was needed, the next round succeeds.
            connect(false);
            initialize(false, true);
        }
        if (!trusted || !checkSlice()) {
            repair();
        } else if (readBack) {
            // Modes cannot be read, but sending them again changes nothing that is right.
            for (Reconciler controller : controllers) {
                startUp.configure(controller.chip.index, controller.chip.known.function, contrast, false);
                controller.chip.known.forgetModes();
            }
        }
        return endSlice();
    }

    /** Does the next slice of a round, and returns how many are left. There are several only while a cursor shows. */
    public int continueRound() {
        if (needsRepair || !checkSlice()) {
            repair();
        }
        return endSlice();
    }

    private boolean checkSlice() {
        // Status first: it shows a lost nibble without a write, which would then be taken for something else.
        if (readBack && !isInSync()) {
            return false;
        }
        needsRepair = true;
        try {
            for (Reconciler controller : controllers) {
                if (!controller.chip.checkSlice(readBack, controller.wanted.displayControl)) {
                    return false;
                }
            }
            return true;
        } catch (DeviceException e) {
            // Out of sync, the busy flag can seem stuck. If the fault is real, the repair meets it again.
            return false;
        }
    }

    private int endSlice() {
        sendOrRepair();
        int left = 0;
        for (Reconciler controller : controllers) {
            left = Math.max(left, controller.chip.slicesLeft());
        }
        return left;
    }

    private boolean isBehind() {
        for (Reconciler controller : controllers) {
            controller.chooseTarget(healed);
            if (controller.isBehind()) {
                return true;
            }
        }
        return false;
    }

    private boolean isInSync() {
        needsRepair = true;
        // An expander may have lost power. If setting it up ends a cycle, the status shows that too.
        link.drain();
        bus.connect(sentBacklight);
        for (Reconciler controller : controllers) {
            if (!controller.chip.isInSync()) {
                return false;
            }
        }
        return true;
    }

    private void repair() {
        connect(true);
        for (Reconciler controller : controllers) {
            controller.chip.known.forgetMemory();
            controller.chip.scheduleMemoryCheck(false);
        }
        initialize(true, false);
    }

    private void initialize(boolean cold, boolean inUse) {
        for (Reconciler controller : controllers) {
            ChipState known = controller.chip.known;
            known.forgetModes();
            known.function = controller.wanted.function;
            startUp.run(controller.chip.index, known.function, contrast, cold, inUse);
        }
        sentContrast = contrast;
    }

    private void sendDifference() {
        needsRepair = true;
        for (Reconciler controller : controllers) {
            controller.chooseTarget(healed);
            controller.hideFirst();
        }
        for (Reconciler controller : controllers) {
            controller.reconcile();
            if (contrast != sentContrast) {
                startUp.setContrast(controller.chip.index, controller.wanted.function, contrast);
            }
            if (readBack && !controller.locationMatters) {
                controller.chip.parkCounterForSyncCheck();
            }
        }
        if (backlight != sentBacklight) {
            bus.backlightColor(backlight);
        }
        link.endUpdate();
        sentBacklight = backlight;
        sentContrast = contrast;
        needsRepair = false;
    }

    /** Runs transfers that bypass the difference. */
    int transfer(Chip chip, IntSupplier transfers) {
        needsRepair = true;
        int result = transfers.getAsInt();
        if (ChipState.isDdram(chip.known.location)) {
            chip.setCounterIfUncertain();
        }
        link.flush();
        needsRepair = false;
        return result;
    }

    /** Throws if the panel is closed. */
    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The LCD is closed");
        }
    }

    /** Returns whether the panel is closed. */
    public boolean isClosed() {
        return closed;
    }

    /** Releases the bus, and leaves the display as it is. Never throws. */
    public void close() {
        if (!closed) {
            closed = true;
            BUSES_IN_USE.remove(bus);
            Claims.close("The LCD", bus);
        }
    }
}
