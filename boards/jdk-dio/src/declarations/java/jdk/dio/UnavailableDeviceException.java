package jdk.dio;

import java.io.IOException;

/** Someone else has the device. */
public class UnavailableDeviceException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Creates one. */
    public UnavailableDeviceException(String message) {
        super(message);
    }
}
