package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.EdgeSink;
import io.github.charpanel.board.kernel.GpioLines;
import org.jspecify.annotations.Nullable;

/** One line of a {@link LineRequest}, which changes direction in place. Its {@link ClaimedPin} guards it. */
final class Line implements ClaimedPin.Opener, ClaimedPin.Input, ClaimedPin.Output {
    private static final long POLL_NANOS = 5_000_000;

    private final LineRequest request;
    private final int index;
    private final int mask;
    private final Claim claim;
    private final Pull outputPull;

    // The latest configuration as an input, a high output and a low one, so that a scan builds none.
    private final byte[][] configs = new byte[3][];
    private final int[] configFlags = new int[3];

    /** True until the first direction is set, if the group's request has set it already. */
    private boolean preset;

    private Pull pull = Pull.NONE;
    private boolean interrupts;
    private boolean listening;
    private @Nullable Worker poller;

    Line(LineRequest request, int index, Claim claim, Pull outputPull) {
        this.request = request;
        this.index = index;
        this.mask = 1 << index;
        this.claim = claim;
        this.outputPull = outputPull;
        this.preset = request.isOpen();
    }

    @Override
    public ClaimedPin.Input input(Pull pull) {
        this.pull = pull;
        if (interrupts && !request.areOutputs(mask)) {
            // On Allwinner's A64 and D1, setting the direction disables the interrupt. Switching edges off and on
            // restores it.
            configure(GpioStructures.inputFlags(pull, false), false, "could not be made an input");
        }
        configure(GpioStructures.inputFlags(pull, interrupts), false, "could not be made an input");
        return this;
    }

    @Override
    public ClaimedPin.Output output(boolean high) {
        configure(GpioStructures.outputFlags(outputPull), high, "could not be made an output");
        return this;
    }

    private void configure(int flags, boolean high, String problem) {
        if (preset) {
            preset = false;
        } else if (request.isOpen()) {
            check(reconfigure(flags, high), problem);
        } else {
            int result = request.open(claim.role(), flags, high ? mask : 0);
            if (result == Errno.EBUSY) {
                throw claim.fault(GpioLines.busy(request.consumer()), null);
            }
            check(result, "could not be opened, perhaps because the pin has another function");
        }
    }

    private int reconfigure(int flags, boolean high) {
        int slot = !GpioStructures.isOutput(flags) ? 0 : high ? 1 : 2;
        if (configFlags[slot] != flags) {
            configs[slot] = GpioStructures.config(mask, flags, high ? mask : 0);
            configFlags[slot] = flags;
        }
        return request.configure(mask, flags, configs[slot]);
    }

    @Override
    public boolean read() {
        return check(request.read(mask), "could not be read") != 0;
    }

    @Override
    public void set(boolean high) {
        check(request.set(mask, high ? mask : 0), "could not be set");
    }

    /** Only an input can be asked whether it has an interrupt. */
    @Override
    public boolean hasEdges() {
        return !request.areInputs(mask) || tryEnableEdges();
    }

    @Override
    public boolean hasEdgeTimestamps() {
        return interrupts;
    }

    @Override
    public void fetchEdges(long upTo) {
        request.fetchEdges(upTo);
    }

    private boolean tryEnableEdges() {
        if (!interrupts) {
            interrupts = reconfigure(GpioStructures.inputFlags(pull, true), false) >= 0;
            if (!interrupts) {
                input(pull);
            }
        }
        return interrupts;
    }

    @Override
    public void listen(EdgeSink sink) {
        if (listening) {
            return;
        }
        if (tryEnableEdges()) {
            check(request.watch(index, sink), "could not be watched");
        } else {
            // watch() returned true while the pin was an output, but it has no interrupt, so poll it.
            poller = Clock.system().start("charpanel-polled-line", now -> {
                sink.notifyWatcher(0);
                return now + POLL_NANOS;
            });
        }
        listening = true;
    }

    /** Does nothing: the line is kept for the other direction. */
    @Override
    public void close() {}

    @Override
    public void dispose() {
        try {
            if (poller != null) {
                poller.close();
            }
        } finally {
            request.dispose(mask);
        }
    }

    private long check(long result, String problem) {
        if (result < 0) {
            throw claim.fault(problem + ": " + Errno.describe((int) result), null);
        }
        return result;
    }
}
