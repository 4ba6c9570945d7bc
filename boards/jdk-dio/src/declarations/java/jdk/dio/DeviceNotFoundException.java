package jdk.dio;

import java.io.IOException;

/** There is no such device. */
public class DeviceNotFoundException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Creates one. */
    public DeviceNotFoundException(String message) {
        super(message);
    }
}
