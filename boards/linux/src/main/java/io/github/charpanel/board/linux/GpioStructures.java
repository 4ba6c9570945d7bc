package io.github.charpanel.board.linux;

import io.github.charpanel.board.Pull;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** The requests of {@code linux/gpio.h}, version 2. Their layout is the same on 32 and 64 bits. */
final class GpioStructures {
    static final int GET_CHIP_INFO = 0x8044B401;
    static final int GET_LINE_INFO = 0xC100B405;
    static final int GET_LINE = 0xC250B407;
    static final int SET_CONFIG = 0xC110B40D;
    static final int GET_VALUES = 0xC010B40E;
    static final int SET_VALUES = 0xC010B40F;

    private static final int INPUT = 1 << 2;
    private static final int OUTPUT = 1 << 3;
    private static final int BOTH_EDGES = 1 << 4 | 1 << 5;
    private static final int PULL_UP = 1 << 8;
    private static final int PULL_DOWN = 1 << 9;
    private static final int NO_PULL = 1 << 10;

    static final int EVENT_SIZE = 48;
    static final int EVENT_TIME = 0;
    static final int EVENT_KIND = 8;
    static final int EVENT_OFFSET = 12;
    static final int EVENT_LINE_SEQUENCE = 20;
    static final int RISING_EDGE = 1;

    /** Enough for a second of a bouncing knob. An output gets the default of 16. */
    private static final int INPUT_EVENTS = 512;

    private static final int NAME_SIZE = 32;

    /** Of gpiochip_info, its count of lines; of gpio_v2_line_info, its offset. Two names come first in both. */
    private static final int INFO_NUMBER = 64;

    private static final int CONFIG_ATTRIBUTE_COUNT = 8;
    private static final int FIRST_ATTRIBUTE = 32;
    private static final int SECOND_ATTRIBUTE = 56;
    private static final int ATTRIBUTE_VALUE = 8;
    private static final int ATTRIBUTE_MASK = 16;
    private static final int FLAGS = 1;
    private static final int OUTPUT_VALUES = 2;

    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_CONFIG = 288;
    private static final int REQUEST_LINE_COUNT = 560;
    private static final int REQUEST_EVENT_BUFFER = 564;
    private static final int REQUEST_DESCRIPTOR = 588;

    private static final int VALUES_MASK = 8;
    private static final int LOWEST_BYTE = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? 0 : Long.BYTES - 1;

    private GpioStructures() {}

    static byte[] chipInfo() {
        return blank(GET_CHIP_INFO);
    }

    static byte[] lineInfo(int offset) {
        byte[] info = blank(GET_LINE_INFO);
        fields(info).putInt(INFO_NUMBER, offset);
        return info;
    }

    /** Returns the name in a chip's or a line's info. */
    static String name(byte[] info) {
        return text(info, 0);
    }

    /** Returns a chip's label, or that of a line's consumer. */
    static String label(byte[] info) {
        return text(info, NAME_SIZE);
    }

    static int lineCount(byte[] chipInfo) {
        return fields(chipInfo).getInt(INFO_NUMBER);
    }

    static int inputFlags(Pull pull, boolean edges) {
        return INPUT | (pull == Pull.NONE ? NO_PULL : bias(pull)) | (edges ? BOTH_EDGES : 0);
    }

    /** With no pull, the line keeps whichever it had. */
    static int outputFlags(Pull pull) {
        return OUTPUT | bias(pull);
    }

    static boolean isOutput(int flags) {
        return (flags & OUTPUT) != 0;
    }

    private static int bias(Pull pull) {
        return pull == Pull.UP ? PULL_UP : pull == Pull.DOWN ? PULL_DOWN : 0;
    }

    /**
     * Returns a configuration for some lines of a request. The others get no direction, so the kernel leaves them as they
     * are. The levels go with the direction, or an output would start low.
     */
    static byte[] config(int mask, int flags, int levels) {
        byte[] config = blank(SET_CONFIG);
        long lines = Integer.toUnsignedLong(mask);
        fields(config)
                .putInt(CONFIG_ATTRIBUTE_COUNT, 2)
                .putInt(FIRST_ATTRIBUTE, FLAGS)
                .putLong(FIRST_ATTRIBUTE + ATTRIBUTE_VALUE, flags)
                .putLong(FIRST_ATTRIBUTE + ATTRIBUTE_MASK, lines)
                .putInt(SECOND_ATTRIBUTE, OUTPUT_VALUES)
                .putLong(SECOND_ATTRIBUTE + ATTRIBUTE_VALUE, levels & lines)
                .putLong(SECOND_ATTRIBUTE + ATTRIBUTE_MASK, lines);
        return config;
    }

    /** The consumer is cut to whole characters that leave room for the final zero. */
    static byte[] lineRequest(int[] offsets, String consumer, byte[] config, boolean forInputs) {
        byte[] request = blank(GET_LINE);
        ByteBuffer fields = fields(request)
                .put(REQUEST_CONFIG, config)
                .putInt(REQUEST_LINE_COUNT, offsets.length)
                .putInt(REQUEST_EVENT_BUFFER, forInputs ? INPUT_EVENTS : 0);
        for (int offset : offsets) {
            fields.putInt(offset);
        }
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(consumer), ByteBuffer.wrap(request, REQUEST_CONSUMER, NAME_SIZE - 1), true);
        return request;
    }

    static int descriptor(byte[] lineRequest) {
        return fields(lineRequest).getInt(REQUEST_DESCRIPTOR);
    }

    /** Fills in a gpio_v2_line_values. It is on the path of every read and write, so it works on the bare array. */
    static byte[] values(byte[] values, int mask, int levels) {
        for (int i = 0; i < Integer.BYTES; i++) {
            values[i ^ LOWEST_BYTE] = (byte) (levels >> (i * Byte.SIZE));
            values[VALUES_MASK + (i ^ LOWEST_BYTE)] = (byte) (mask >> (i * Byte.SIZE));
        }
        return values;
    }

    static int levels(byte[] values) {
        int levels = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            levels |= (values[i ^ LOWEST_BYTE] & 0xFF) << (i * Byte.SIZE);
        }
        return levels;
    }

    /** A request's number holds the size of its structure. */
    static byte[] blank(int request) {
        return new byte[request >> 16 & 0x3FFF];
    }

    static ByteBuffer fields(byte[] structure) {
        return ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
    }

    private static String text(byte[] structure, int start) {
        int length = 0;
        while (length < NAME_SIZE && structure[start + length] != 0) {
            length++;
        }
        return new String(structure, start, length, StandardCharsets.UTF_8).strip();
    }
}
