package jdk.dio.gpio;

import java.io.IOException;
import jdk.dio.Device;

/** A stand-in for the real type. */
public interface GPIOPin extends Device<GPIOPin> {
    /** Reads either kind of pin. */
    boolean getValue() throws IOException;

    /** Refused on an input. */
    void setValue(boolean value) throws IOException;

    /** Refused on an output. */
    void setTrigger(int trigger) throws IOException;

    /** Refused on an output, and on a pin that has a listener. Null removes that. */
    void setInputListener(PinListener listener) throws IOException;
}
