package io.github.charpanel.lcd.bus;

/** A PCF8574: no registers, each byte is the port, and a pin that is put high is an input as well. */
final class Pcf8574Port implements Port {
    private final I2cStream stream;
    private final int enable;
    private final int readWrite;
    private final int data;
    private final int light;

    Pcf8574Port(I2cStream stream, Pinout pinout) {
        this.stream = stream;
        enable = ExpanderBus.mask(pinout.enable);
        readWrite = ExpanderBus.mask(pinout.readWrite);
        data = ExpanderBus.mask(pinout.data);
        light = ExpanderBus.mask(pinout.backlight);
    }

    @Override
    public void connect(int levels) {
        stream.connect();
        int found = stream.readByte();
        if ((found & enable) != 0) {
            // The chip wakes with every pin high, and a failed transfer can leave E so too. The cycle must end with
            // nothing else moving. In a read cycle the data pins show the LCD's levels, not the port's.
            int held = (found & readWrite) == 0 ? found : found | data;
            stream.put((held & ~enable & ~light) | (levels & light));
        }
        stream.put(levels);
        stream.flush();
    }

    @Override
    public void put(int levels) {
        stream.put(levels);
    }

    @Override
    public long stateNanos() {
        return stream.byteNanos();
    }

    @Override
    public void flush() {
        stream.flush();
    }

    @Override
    public void listenOn(int pins) {
        // Putting them high is all that it takes.
    }

    @Override
    public int read() {
        return stream.readByte();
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
