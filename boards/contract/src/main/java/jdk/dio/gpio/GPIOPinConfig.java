package jdk.dio.gpio;

import jdk.dio.DeviceConfig;

/** Refuses what the real type refuses. Its numbers are written out, to check those that the board was compiled with. */
public record GPIOPinConfig(int controller, int pin, int direction, int mode, int trigger, boolean initialValue)
        implements DeviceConfig<GPIOPin> {
    private static final int INPUT_MODES = 1 | 2;
    private static final int OUTPUT_MODES = 4 | 8;

    /** Checks that the direction, mode and trigger go together. */
    public GPIOPinConfig {
        boolean hasInputMode = (mode & INPUT_MODES) != 0;
        boolean hasOutputMode = (mode & OUTPUT_MODES) != 0;
        boolean modeFits = switch (direction) {
            case 0 -> hasInputMode && !hasOutputMode;
            case 1 -> hasOutputMode && !hasInputMode;
            case 2, 3 -> hasOutputMode;
            default -> throw new IllegalArgumentException("direction " + direction);
        };
        if (mode != -1 && !modeFits) {
            throw new IllegalArgumentException("mode " + mode + " with direction " + direction);
        }
        if (direction == 1 && trigger != 0) {
            throw new IllegalArgumentException("a trigger on an output");
        }
    }
}
