package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.Claims;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Lines on an expander, active low. While its interrupt pin says that nothing has changed, the bus is left alone. */
public final class ExpanderLines implements Lines {
    /** A PCF857x loses an interrupt that falls into a read, so moving contacts are read whatever its pin says. */
    private static final long CALM_NANOS = 30_000_000;

    /** A PCF857x that is reset stops driving, and raises no interrupt to say so. */
    private static final long RESET_CHECK_NANOS = 120_000_000_000L;

    private final Clock clock;
    private final Expander expander;
    private final Port port;
    private final @Nullable Pin interrupt;
    private final int[] portBits;
    private int driven;
    private int active;
    private long changedAt;
    private long trustedUntil;
    private boolean closed;

    private ExpanderLines(Clock clock, Expander expander, Port port, @Nullable Pin interrupt, int[] portBits) {
        this.clock = clock;
        this.expander = expander;
        this.port = port;
        this.interrupt = interrupt;
        this.portBits = portBits.clone();
    }

    /** Claims the chip and its interrupt pin, or neither. Line {@code n} is on the bit {@code portBits[n]}. */
    public static Lines open(Board board, Expander expander, int[] portBits, boolean pulled, OptionalInt interrupt) {
        Pin pin = interrupt.isEmpty() ? null : board.input("keypad interrupt", interrupt.getAsInt(), Pull.UP);
        try {
            Port port = expander.claim(board, bitsOf(Lines.range(0, portBits.length), portBits), pulled, pin != null);
            return new ExpanderLines(board.clock(), expander, port, pin, portBits);
        } catch (Throwable e) {
            Claims.close(Expander.ROLE, pin);
            throw e;
        }
    }

    @Override
    public synchronized void drive(int lines) {
        checkOpen();
        trustedUntil = 0;
        changedAt = clock.now();
        driven = lines;
        port.drive(bitsOf(lines, portBits));
    }

    @Override
    public synchronized int read(int lines) {
        checkOpen();
        boolean signalled = isSignalled();
        if (signalled || clock.now() >= trustedUntil) {
            trustedUntil = 0;
            int before = active;
            active = linesOf(port.read());
            if (active == 0 && Integer.bitCount(driven) == portBits.length) {
                throw expander.fault("every line that was driven low reads high; check that this is the right chip");
            }
            long now = clock.now();
            if (signalled || active != before) {
                changedAt = now;
            } else if (now - changedAt >= CALM_NANOS) {
                trustedUntil = expander.chip().hasRegisters || driven == 0 ? Clock.NEVER : now + RESET_CHECK_NANOS;
            }
        }
        return active & lines;
    }

    @Override
    public boolean readsDrivenLines() {
        return true;
    }

    @Override
    public boolean activateAll() {
        drive(Lines.range(0, portBits.length));
        return true;
    }

    @Override
    public boolean watch(int lines, LongConsumer onEdge) {
        return interrupt != null && interrupt.watchWithAge(onEdge);
    }

    @Override
    public synchronized long edgesSufficeUntil() {
        return trustedUntil;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Claims.close(Expander.ROLE, port::close);
            Claims.close(Expander.ROLE, interrupt);
        }
    }

    /** With no interrupt pin, anything may have changed. */
    private boolean isSignalled() {
        return interrupt == null || interrupt.read() == expander.chip().isInterruptActiveHigh();
    }

    /** An LCD may keep the address open, so the board would not refuse. */
    private void checkOpen() {
        if (closed) {
            throw expander.fault("used after it was closed");
        }
    }

    private int linesOf(int bits) {
        int lines = 0;
        for (int line = 0; line < portBits.length; line++) {
            lines |= (bits >> portBits[line] & 1) << line;
        }
        return lines;
    }

    private static int bitsOf(int lines, int[] portBits) {
        int bits = 0;
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            bits |= 1 << portBits[Integer.numberOfTrailingZeros(rest)];
        }
        return bits;
    }
}
