package io.github.charpanel.lcd.controller.driver;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.lcd.bus.LcdBus;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;

/**
 * The controllers on one bus, kept as they are wanted. Repair is no special case: it resynchronises, forgets what the
 * controllers hold, and sends the difference. Callers hold this object's monitor.
 */
public final class Panel {
    /** The backlight fully on. */
    public static final int WHITE = 0xFFFFFF;

    /** The ST7032 datasheet's example. */
    private static final int DEFAULT_CONTRAST = 40;

    /** Two owners of one bus would each be wrong about the glass. */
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
    private boolean broken;

    private boolean closed;

    /** Checks that the parts fit together, and touches no pin. With {@code readBack}, healing reads the LCD first. */
    public Panel(LcdBus bus, ChipProfile profile, int function, boolean readBack) {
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
            controllers[i] = new Reconciler(chip, new ChipState(lineLength, function));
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

    /** Starts the controllers. If that fails, a blank screen is wanted, and the next commit starts them. */
    public void start(boolean keepContents) {
        for (Reconciler controller : controllers) {
            controller.wanted.fillDdram(ChipState.SPACE);
        }
        resynchronise(true);
        for (Reconciler controller : controllers) {
            if (!keepContents) {
                controller.chip.execute(Instructions.displayControl(false, false, false));
                controller.chip.execute(Instructions.CLEAR);
            } else if (readBack) {
                controller.chip.learn();
            }
            int[] found = controller.chip.known.memory;
            System.arraycopy(found, 0, controller.wanted.memory, 0, found.length);
        }
        sendDifference();
    }

    /** Sends what has changed, after a repair if the last transfer failed. */
    public void commit() {
        if (broken) {
            // A cable that was out has probably cut the power too.
            resynchronise(true);
        }
        sendDifference();
    }

    /** Makes the next commit a repair. */
    public void distrust() {
        broken = true;
    }

    /** Puts right whatever may be wrong, with no sign of it on a healthy screen. */
    public void heal() {
        if (broken) {
            resynchronise(true);
        } else if (!readBack) {
            // No wait for power-up, which would hold up the application: if it was needed, the next round succeeds.
            resynchronise(false);
        } else if (readsBackRight()) {
            // Modes cannot be read, but sending them again changes nothing that is right.
            for (Reconciler controller : controllers) {
                startUp.configure(controller.chip.index, controller.chip.known.function, contrast, false);
                controller.chip.known.forgetModes();
            }
        } else {
            resynchronise(true);
        }
        sendDifference();
    }

    private boolean readsBackRight() {
        broken = true;
        link.drain();
        link.connect(backlight, link.instructionNanos);
        try {
            for (Reconciler controller : controllers) {
                if (!controller.chip.readsBackRight()) {
                    return false;
                }
            }
            return true;
        } catch (DeviceException e) {
            // Out of step, the busy flag can seem stuck. If the fault is real, the repair meets it again.
            return false;
        }
    }

    private void resynchronise(boolean cold) {
        broken = true;
        // Whoever had the controller before may have left a clear running.
        link.connect(
                backlight,
                Math.max(link.clearNanos, cold ? profile.timing().powerUp().toNanos() : 0));
        for (Reconciler controller : controllers) {
            ChipState known = controller.chip.known;
            known.forgetMemory();
            known.forgetModes();
            known.function = controller.wanted.function;
            startUp.run(controller.chip.index, known.function, contrast, cold);
        }
        sentBacklight = backlight;
        sentContrast = contrast;
    }

    private void sendDifference() {
        broken = true;
        for (Reconciler controller : controllers) {
            controller.hideFirst();
        }
        for (Reconciler controller : controllers) {
            controller.reconcile();
            if (contrast != sentContrast) {
                startUp.setContrast(controller.chip.index, controller.wanted.function, contrast);
            }
            if (readBack && !controller.locationMatters) {
                controller.chip.restWhereSlipsShow();
            }
        }
        if (backlight != sentBacklight) {
            bus.backlightColor(backlight);
        }
        link.flush();
        sentBacklight = backlight;
        sentContrast = contrast;
        broken = false;
    }

    /** Runs transfers that bypass the difference. */
    int transfer(IntSupplier transfers) {
        broken = true;
        int result = transfers.getAsInt();
        link.flush();
        broken = false;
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

    /** Closes after a failure, which a second one must not hide. */
    public void closeAfter(Throwable failure) {
        try {
            close();
        } catch (Throwable e) {
            if (!e.equals(failure)) {
                failure.addSuppressed(e);
            }
        }
    }

    /** Releases the bus, and leaves the glass as it is. */
    public void close() {
        if (!closed) {
            closed = true;
            BUSES_IN_USE.remove(bus);
            bus.close();
        }
    }
}
