package io.github.charpanel.board.expanders;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.LateI2c;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One claimed MCP230xx: who holds which of its bits, and what they have asked of them. */
final class SharedChip {
    /** Weak, so that a board which is dropped with its devices still open can be collected. */
    private static final List<WeakReference<SharedChip>> CLAIMED = new ArrayList<>();

    final SharedAddress address;
    final String place;
    final String claimedAs;
    final int ports;

    volatile @Nullable Mcp230xx display;
    volatile @Nullable Mcp230xx keys;
    volatile boolean everShared;
    /** False until every register has been set, and again once the chip is known to have lost them. */
    volatile boolean configured;

    // These outlast the display, so that its E stays low and its backlight as it was.
    volatile int displayOutputs;
    volatile int displayLevels;

    volatile int keyOutputs;

    private final Board board;

    private SharedChip(Board board, String role, int bus, int address, int ports) {
        this.board = board;
        this.place = Claims.i2c(bus, address);
        this.claimedAs = role;
        this.ports = ports;
        this.address = new SharedAddress(LateI2c.claim(board, role, bus, address), board.clock());
    }

    /** Gives a share of the chip at this address, and claims the address unless the other side has. */
    static Mcp230xx share(Board board, int bus, int address, int ports, Mcp230xx.Usage usage) {
        String place = Claims.i2c(bus, address);
        synchronized (CLAIMED) {
            for (Iterator<WeakReference<SharedChip>> each = CLAIMED.iterator(); each.hasNext(); ) {
                SharedChip chip = each.next().get();
                if (chip == null || (chip.display == null && chip.keys == null)) {
                    each.remove();
                } else if (chip.board.equals(board) && chip.place.equals(place) && chip.isFreeFor(usage)) {
                    chip.checkFits(ports, usage);
                    chip.everShared = true;
                    return chip.addShare(usage);
                }
            }
            SharedChip chip = new SharedChip(board, usage.role(), bus, address, ports);
            CLAIMED.add(new WeakReference<>(chip));
            return chip.addShare(usage);
        }
    }

    /** Removes a share. After the last one, it runs {@code last} and releases the address. */
    void removeShare(Mcp230xx share, Runnable last) {
        synchronized (CLAIMED) {
            if (share.equals(keys)) {
                keys = null;
            } else {
                display = null;
            }
            if (keys != null || display != null) {
                return;
            }
        }
        try {
            last.run();
        } finally {
            address.device.close();
        }
    }

    int outputs() {
        return displayOutputs | keyOutputs;
    }

    private boolean isFreeFor(Mcp230xx.Usage usage) {
        return (usage.forKeys() ? keys : display) == null;
    }

    private void checkFits(int wantedPorts, Mcp230xx.Usage usage) {
        Mcp230xx other = usage.forKeys() ? display : keys;
        if (other == null) {
            return;
        }
        String prefix = usage.role() + ", " + place + ": the " + other.usage.role();
        if (wantedPorts != ports) {
            throw new DeviceException(
                    prefix + " takes this chip for an " + (ports == 1 ? "MCP23008" : "MCP23017") + "; give the same");
        }
        int both = other.usage.bits() & usage.bits();
        if (both != 0) {
            throw new DeviceException(
                    prefix + " already uses bit " + Integer.numberOfTrailingZeros(both) + "; each part needs its own");
        }
    }

    private Mcp230xx addShare(Mcp230xx.Usage usage) {
        Mcp230xx share = new Mcp230xx(this, usage);
        if (usage.forKeys()) {
            displayOutputs &= ~usage.bits();
            keyOutputs = 0;
            keys = share;
        } else {
            display = share;
        }
        return share;
    }
}
