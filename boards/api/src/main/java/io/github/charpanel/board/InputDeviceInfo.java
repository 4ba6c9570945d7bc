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

    /** Returns the path, such as {@code /dev/input/event0}. It can change when the device is plugged in again. */
    public String path() {
        return path;
    }

    /** Returns the name that the device gives itself, which stays. */
    public String name() {
        return name;
    }

    /** Returns, for example, {@code /dev/input/event0 [Number Pad]}. */
    @Override
    public String toString() {
        return path + " [" + name + "]";
    }
}
