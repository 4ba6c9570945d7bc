package jdk.dio.gpio;

import java.io.IOException;
import jdk.dio.Device;

/** An open pin. */
public interface GPIOPin extends Device<GPIOPin> {
    /** Returns whether the pin is high. */
    boolean getValue() throws IOException;

    /** Sets the level of an output. */
    void setValue(boolean high) throws IOException;

    /** Chooses the edges that an input reports. */
    void setTrigger(int trigger) throws IOException;

    /** Gives an input its one listener. */
    void setInputListener(PinListener listener) throws IOException;
}
