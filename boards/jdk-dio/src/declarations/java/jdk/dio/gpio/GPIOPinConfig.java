package jdk.dio.gpio;

import jdk.dio.DeviceConfig;

/** Says which pin to open, and how. The compiler copies the constants, so their values must be the real ones. */
public final class GPIOPinConfig implements DeviceConfig<GPIOPin> {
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

    /** Describes a pin. */
    public GPIOPinConfig(int controller, int pin, int direction, int mode, int trigger, boolean initialValue) {}
}
