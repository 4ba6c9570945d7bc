package io.github.charpanel.board.claims;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.faults.Outage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who owns which pin or address of one board, so that all boards refuse and report in the same words. */
public final class Claims {
    /** What to say of a pin that does not exist. */
    public static final String NO_SUCH_PIN =
            "this board has no such pin; give the GPIO number, not the position on the header";

    /** Linux refuses a longer I2C transaction. */
    public static final int LONGEST_TRANSFER = 8192;

    private static final String I2C = "i2c-";

    private final CloseSequence closing = new CloseSequence(this);
    private final Map<String, Claim> byPlace = new LinkedHashMap<>();
    private final BusPins busPins;
    private volatile boolean closed;

    /** Makes the claims of a board whose buses' pins are unknown. */
    public Claims() {
        this(BusPins.UNKNOWN);
    }

    /** Makes claims that never give a pin and the bus on it to two owners. */
    public Claims(BusPins busPins) {
        this.busPins = busPins;
    }

    /** Names a pin. */
    public static String gpio(int gpio) {
        return PinNumbers.isLine(gpio)
                ? "line " + PinNumbers.chip(gpio) + ":" + PinNumbers.offset(gpio)
                : "GPIO " + gpio;
    }

    /** Names an I2C address, and refuses one that cannot exist. */
    public static String i2c(int bus, int address) {
        if (bus < 0 || address < 0x03 || address > 0x77) {
            throw new IllegalArgumentException(
                    "I2C bus %d, address 0x%02x: buses count from 0, and addresses run from 0x03 to 0x77"
                            .formatted(bus, address));
        }
        return I2C + bus + (address < 0x10 ? " address 0x0" : " address 0x") + Integer.toHexString(address);
    }

    /** Names an SPI chip select. */
    public static String spi(int bus, int chipSelect) {
        return "SPI " + bus + "." + chipSelect;
    }

    /** Refuses an SPI clock that cannot be. */
    public static void checkSpiClock(String role, int hertz) {
        if (hertz <= 0) {
            throw new IllegalArgumentException(role + ": an SPI clock of " + hertz + " Hz; it must be above 0");
        }
    }

    /** Returns a claim that is not in force, or throws if the place is not free. */
    public synchronized Claim check(String role, String place) {
        Claim claim = new Claim(role, place);
        claim.checkOpen();
        Claim owner = byPlace.get(place);
        if (owner != null) {
            throw claim.fault("already in use as " + owner.role + "; each part needs its own", null);
        }
        for (Claim other : byPlace.values()) {
            if (busPins.carries(place, other.place)) {
                throw claim.fault("this pin carries the bus of " + other + "; choose another pin", null);
            }
            if (busPins.carries(other.place, place)) {
                throw claim.fault(
                        "its bus needs " + other.place + ", which is in use as " + other.role
                                + "; give that another pin, and reboot to get the bus back",
                        null);
            }
        }
        Optional<String> device = busPins.kernelDeviceBehind(place);
        if (device.isPresent()) {
            throw claim.fault(
                    "this pin carries the bus of the kernel's device " + device.get() + "; choose another pin", null);
        }
        return claim;
    }

    /** Opens a device at a free place. The device calls {@link Claim#release()} when it is closed. */
    public synchronized <T extends AutoCloseable> T open(String role, String place, Function<Claim, T> opener) {
        Claim claim = check(role, place);
        T device = opener.apply(claim);
        claim.device = device;
        byPlace.put(place, claim);
        countDevicesOnSameBus(claim, 1);
        return device;
    }

    private void countDevicesOnSameBus(Claim claim, int change) {
        if (claim.place.startsWith(I2C)) {
            String bus = claim.place.substring(0, claim.place.indexOf(' ') + 1);
            for (Claim other : byPlace.values()) {
                if (other != claim && other.place.startsWith(bus)) {
                    other.devicesOnSameBus.addAndGet(change);
                    claim.devicesOnSameBus.addAndGet(change);
                }
            }
        }
    }

    /** Makes an output that was just opened at its safe level return to it when it or the board is closed. */
    public Pin keepSafe(String role, Pin pin, boolean safeHigh, Clock clock) {
        return closing.keepSafe(role, pin, safeHigh, clock);
    }

    /** Lists what is claimed, as "role, place". */
    public synchronized List<String> names() {
        return byPlace.values().stream().map(Claim::toString).toList();
    }

    /** Keeps an action for {@link #close()}. */
    public void beforeClose(Runnable action) {
        closing.add(action);
    }

    /**
     * Makes the safe outputs safe, runs the last actions, closes every device that is still claimed, and refuses further
     * claims. No failure skips the rest.
     */
    public void close() {
        closing.close();
    }

    void closeDevices() {
        List<Claim> open;
        synchronized (this) {
            closed = true;
            open = new ArrayList<>(byPlace.values());
        }
        for (Claim claim : open) {
            close(claim, claim.device);
        }
    }

    /** Closes the safe outputs alone, or completes a close that has begun. */
    public void closeSafeOutputs() {
        if (closing.isUnderWay()) {
            closing.close();
        } else {
            closing.closeSafeOutputs();
        }
    }

    /** Closes a device, and logs any failure under its owner's name. */
    public static void close(Object owner, @Nullable AutoCloseable device) {
        try {
            if (device != null) {
                device.close();
            }
        } catch (Throwable e) {
            log(owner, "could not be closed", e);
        }
    }

    /** Logs a failure that must not stop what comes after it. Never throws. */
    public static void log(Object owner, String problem, @Nullable Throwable cause) {
        try {
            String message = owner + ": " + problem + (cause == null ? "" : ": " + cause);
            if (ShutdownHook.isShuttingDown()) {
                // Logging shuts down at the same time.
                System.err.println(message);
            } else {
                Outage.log(new DeviceException(message, cause));
            }
        } catch (Throwable e) {
            // Out of memory, or a broken logger: there is nobody left to tell.
        }
    }

    /** One owner's hold on one place. */
    public final class Claim {
        private final String role;
        private final String place;
        private final AtomicInteger devicesOnSameBus = new AtomicInteger();
        private @Nullable AutoCloseable device;
        private volatile boolean released;
        private volatile boolean setByClosingAction;

        private Claim(String role, String place) {
            this.role = role;
            this.place = place;
        }

        /** Returns what the owner uses the place for. */
        public String role() {
            return role;
        }

        /** Returns an exception that names this role and place. */
        public DeviceException fault(String problem, @Nullable Throwable cause) {
            return closed
                    ? DeviceException.boardClosed(this + ": the board is closed")
                    : new DeviceException(this + ": " + problem, cause);
        }

        /** Throws if the device or its board is closed. */
        public void checkOpen() {
            if (closed || released) {
                throw fault("used after it was closed", null);
            }
        }

        /**
         * Like {@link #checkOpen()}, before a pin's level or direction changes. Once a closing action has set the pin,
         * other threads are refused. Call it under the lock that guards the change, or theirs could still land later.
         */
        public void checkChange() {
            checkOpen();
            if (closing.isClosingThread()) {
                setByClosingAction = true;
            } else if (setByClosingAction) {
                throw DeviceException.boardClosed(
                        this + ": the board is closing, and has given this pin its last level");
            }
        }

        /** Like {@link #checkOpen()}, and refuses a length that one I2C transaction cannot have. */
        public void checkTransfer(byte[] bytes, int length) {
            checkTransfer(length, Math.min(bytes.length, LONGEST_TRANSFER));
        }

        /** Like {@link #checkOpen()}, and refuses a length that is not from 1 to {@code most}. */
        public void checkTransfer(int length, int most) {
            checkOpen();
            if (length < 1 || length > most) {
                throw new IllegalArgumentException(
                        this + ": the length is " + length + ", but must be from 1 to " + most);
            }
        }

        /** Returns whether another address on this claim's I2C bus is claimed. */
        public boolean sharesBus() {
            return devicesOnSameBus.get() > 0;
        }

        /** Returns whether the board has begun to close its devices. */
        public boolean isBoardClosed() {
            return closed;
        }

        /** Frees the place. May be repeated. */
        public void release() {
            synchronized (Claims.this) {
                released = true;
                if (byPlace.remove(place, this)) {
                    countDevicesOnSameBus(this, -1);
                }
            }
        }

        @Override
        public String toString() {
            return role + ", " + place;
        }
    }
}
