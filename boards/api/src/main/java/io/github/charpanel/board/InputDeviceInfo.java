package io.github.charpanel.board;

import java.util.Objects;

/** An input device that is plugged in. {@link Board#inputDevice} takes either its path or its name. Immutable. */
public final class InputDeviceInfo {
    private final String path;
    private final String name;

    /** Describes a device, for an implementation of {@link Board#inputDevices()}. */
    public InputDeviceInfo(String path, String name) {
        this.path = Objects.requireNonNull(path, "path");
        this.name = Objects.requireNonNull(name, "name");
    }

    /**
     * Returns the path and the name, such as {@code /dev/input/event0 [Number Pad]}. The path can change when the device
     * is plugged in again. The name comes from the device, and stays.
     */
    @Override
    public String toString() {
        return path + " [" + name + "]";
    }
}
