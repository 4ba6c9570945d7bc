package jdk.dio.gpio;

import jdk.dio.DeviceConfig;

/**
 * Says which pin to open, and refuses what the real type refuses. The compiler copies the constants, so their values
 * must be the real ones; the checks write their numbers out, and so test them.
 */
public record GPIOPinConfig(int controller, int pin, int direction, int mode, int trigger, boolean initialValue)
        implements DeviceConfig<GPIOPin> {
    /** An input. */
    public static final int DIR_INPUT_ONLY = 0;

    /** An output. */
    public static final int DIR_OUTPUT_ONLY = 1;

    /** The input rests high. */
    public static final int MODE_INPUT_PULL_UP = 1;

    /** The input rests low. */
    public static final int MODE_INPUT_PULL_DOWN = 2;

    /** The output drives both levels. */
    public static final int MODE_OUTPUT_PUSH_PULL = 4;

    /** No edge is reported. */
    public static final int TRIGGER_NONE = 0;

    /** Every edge is reported. */
    public static final int TRIGGER_BOTH_EDGES = 3;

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
