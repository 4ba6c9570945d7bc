package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Clock;

/**
 * A controller with its own I2C port, where a control byte says what follows. Every byte can have a control byte of
 * its own, which also doubles the time between bytes; the last run of a transaction can share one.
 */
final class NativeI2cBus implements LcdBus {
    private static final int DATA = 0x40;

    private final I2cStream stream;
    private final Clock clock;
    /** Each entry is a byte, with its RS bit placed as in a control byte one byte higher. */
    private final int[] queue;

    private int count;
    private int lastRunStart;
    private long owedNanos;

    NativeI2cBus(I2cStream stream, Clock clock) {
        this.stream = stream;
        this.clock = clock;
        this.queue = new int[stream.greatestCapacity()];
    }

    @Override
    public void connect(int backlight) {
        count = 0;
        lastRunStart = 0;
        stream.connect();
    }

    @Override
    public void write(int controller, boolean data, int bits) {
        int control = data ? DATA : 0;
        boolean extendsRun = count > 0 && queue[count - 1] >> 8 == control && owedNanos <= stream.byteNanos();
        int runStart = extendsRun ? lastRunStart : count;
        // Two bytes for each entry before the run; then the run's control byte, its entries, and this one.
        if (runStart + count + 2 > stream.capacity()) {
            // A new transaction spends its address and a control byte first, which is any wait that was queued.
            flush();
            runStart = 0;
        }
        lastRunStart = runStart;
        queue[count++] = control << 8 | bits;
    }

    @Override
    public boolean queueWait(long nanos) {
        owedNanos = nanos;
        return nanos <= 2 * stream.byteNanos();
    }

    @Override
    public void flush() {
        for (int i = 0; i < count; i++) {
            if (i <= lastRunStart) {
                stream.put(queue[i] >> 8 | (i < lastRunStart ? I2cStream.ONE_BYTE_FOLLOWS : 0));
            }
            stream.put(queue[i]);
        }
        count = 0;
        lastRunStart = 0;
        stream.flush();
    }

    @Override
    public int dataLines() {
        return 8;
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public boolean isClaimed() {
        return stream.isClaimed();
    }

    @Override
    public void close() {
        stream.close();
    }

    @Override
    public String toString() {
        return stream.toString();
    }
}
