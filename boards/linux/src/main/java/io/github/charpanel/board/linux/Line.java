package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.kernel.GpioLines;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One requested line, which changes direction in place. Its {@link ClaimedPin} guards it. */
final class Line implements ClaimedPin.Opener, ClaimedPin.Input, ClaimedPin.Output {
    private static final int NONE = -1;
    private static final long POLL_NANOS = 5_000_000;

    private static final byte[] LOW_OUTPUT = GpioStructures.outputConfig(false);
    private static final byte[] HIGH_OUTPUT = GpioStructures.outputConfig(true);
    private static final byte[] LOW = GpioStructures.values(false);
    private static final byte[] HIGH = GpioStructures.values(true);

    private final SystemCalls calls;
    private final Edges edges;
    private final Claim claim;
    private final int line;
    private final byte[] reading = GpioStructures.values(false);

    private int descriptor = NONE;
    private Pull pull = Pull.NONE;
    private boolean isInput;
    private boolean interrupts;
    private boolean listening;
    private @Nullable Worker poller;

    Line(SystemCalls calls, Edges edges, Claim claim, int line) {
        this.calls = calls;
        this.edges = edges;
        this.claim = claim;
        this.line = line;
    }

    @Override
    public ClaimedPin.Input input(Pull pull) {
        this.pull = pull;
        isInput = false;
        configure(GpioStructures.inputConfig(pull, interrupts), "could not be made an input");
        isInput = true;
        return this;
    }

    @Override
    public ClaimedPin.Output output(boolean high) {
        isInput = false;
        configure(high ? HIGH_OUTPUT : LOW_OUTPUT, "could not be made an output");
        return this;
    }

    private void configure(byte[] config, String problem) {
        if (descriptor == NONE) {
            request(config);
        } else {
            check(calls.ioctl(descriptor, GpioStructures.SET_CONFIG, config), problem);
        }
    }

    private void request(byte[] config) {
        int chip = check(calls.open("gpiochip" + PinNumbers.chip(line)), "could not be opened");
        try {
            byte[] request = GpioStructures.lineRequest(PinNumbers.offset(line), claim.role(), config);
            int result = calls.ioctl(chip, GpioStructures.GET_LINE, request);
            if (result == Failure.EBUSY) {
                byte[] info = GpioStructures.lineInfo(PinNumbers.offset(line));
                calls.ioctl(chip, GpioStructures.GET_LINE_INFO, info);
                throw claim.fault(GpioLines.busy(GpioStructures.label(info)), null);
            }
            check(result, "could not be opened, perhaps because the pin has another function");
            descriptor = GpioStructures.descriptor(request);
        } finally {
            calls.close(chip);
        }
    }

    @Override
    public boolean read() {
        check(calls.ioctl(descriptor, GpioStructures.GET_VALUES, reading), "could not be read");
        return GpioStructures.isHigh(reading);
    }

    @Override
    public void set(boolean high) {
        check(calls.ioctl(descriptor, GpioStructures.SET_VALUES, high ? HIGH : LOW), "could not be set");
    }

    /** Only an input can be asked whether it has an interrupt. */
    @Override
    public boolean hasEdges() {
        return !isInput || askForInterrupts();
    }

    private boolean askForInterrupts() {
        if (!interrupts) {
            interrupts =
                    calls.ioctl(descriptor, GpioStructures.SET_CONFIG, GpioStructures.inputConfig(pull, true)) >= 0;
            if (!interrupts) {
                input(pull);
            }
        }
        return interrupts;
    }

    @Override
    public void listen(LongConsumer onEdge) {
        if (listening) {
            return;
        }
        if (askForInterrupts()) {
            check(edges.add(descriptor, onEdge), "could not be watched");
        } else {
            // The watch began on an output, and its promise must be kept all the same.
            poller = Clock.system().start("charpanel-polled-line", now -> {
                onEdge.accept(0);
                return now + POLL_NANOS;
            });
        }
        listening = true;
    }

    /** Does nothing: the line is kept for the other direction. */
    @Override
    public void close() {}

    @Override
    public void giveBack() {
        try {
            edges.remove(descriptor);
            if (poller != null) {
                poller.close();
            }
        } finally {
            if (descriptor != NONE) {
                calls.close(descriptor);
            }
        }
    }

    private int check(int result, String problem) {
        if (result < 0) {
            throw claim.fault(problem + ": " + Failure.describe(result), null);
        }
        return result;
    }
}
