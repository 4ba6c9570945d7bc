package io.github.charpanel.board.linux;

import io.github.charpanel.board.Pull;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** The requests of {@code linux/gpio.h}, version 2, for one line at a time. Their layout is the same on 32 and 64 bits. */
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

    private static final int NAME_SIZE = 32;

    /** Of gpiochip_info, its count of lines; of gpio_v2_line_info, its offset. Two names come first in both. */
    private static final int INFO_NUMBER = 64;

    private static final int CONFIG_ATTRIBUTE_COUNT = 8;
    private static final int CONFIG_ATTRIBUTE_ID = 32;
    private static final int CONFIG_ATTRIBUTE_VALUES = 40;
    private static final int CONFIG_ATTRIBUTE_MASK = 48;
    private static final int OUTPUT_VALUES = 2;

    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_CONFIG = 288;
    private static final int REQUEST_LINE_COUNT = 560;
    private static final int REQUEST_DESCRIPTOR = 588;

    private static final int VALUES_MASK = 8;

    private static final byte[][] PULLED_UP = inputConfigs(PULL_UP);
    private static final byte[][] PULLED_DOWN = inputConfigs(PULL_DOWN);
    private static final byte[][] FLOATING = inputConfigs(NO_PULL);

    private GpioStructures() {}

    static byte[] chipInfo() {
        return blank(GET_CHIP_INFO).array();
    }

    static byte[] lineInfo(int offset) {
        return blank(GET_LINE_INFO).putInt(INFO_NUMBER, offset).array();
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

    /** The result is shared, so that a scan allocates nothing. */
    static byte[] inputConfig(Pull pull, boolean edges) {
        byte[][] configs = pull == Pull.UP ? PULLED_UP : pull == Pull.DOWN ? PULLED_DOWN : FLOATING;
        return configs[edges ? 1 : 0];
    }

    private static byte[][] inputConfigs(int bias) {
        return new byte[][] {
            blank(SET_CONFIG).putLong(0, INPUT | bias).array(),
            blank(SET_CONFIG).putLong(0, INPUT | bias | BOTH_EDGES).array()
        };
    }

    /** The level goes with the direction, or the line would start low. */
    static byte[] outputConfig(boolean high) {
        return blank(SET_CONFIG)
                .putLong(0, OUTPUT)
                .putInt(CONFIG_ATTRIBUTE_COUNT, 1)
                .putInt(CONFIG_ATTRIBUTE_ID, OUTPUT_VALUES)
                .putLong(CONFIG_ATTRIBUTE_VALUES, high ? 1 : 0)
                .putLong(CONFIG_ATTRIBUTE_MASK, 1)
                .array();
    }

    /** The consumer is cut to whole characters that leave room for the final zero. */
    static byte[] lineRequest(int offset, String consumer, byte[] config) {
        byte[] request = blank(GET_LINE)
                .putInt(0, offset)
                .put(REQUEST_CONFIG, config)
                .putInt(REQUEST_LINE_COUNT, 1)
                .array();
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(consumer), ByteBuffer.wrap(request, REQUEST_CONSUMER, NAME_SIZE - 1), true);
        return request;
    }

    static int descriptor(byte[] lineRequest) {
        return fields(lineRequest).getInt(REQUEST_DESCRIPTOR);
    }

    static byte[] values(boolean high) {
        return blank(SET_VALUES)
                .putLong(0, high ? 1 : 0)
                .putLong(VALUES_MASK, 1)
                .array();
    }

    static boolean isHigh(byte[] values) {
        return (values[ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? 0 : Long.BYTES - 1] & 1) != 0;
    }

    /** A request's number holds the size of its structure. */
    private static ByteBuffer blank(int request) {
        return fields(new byte[request >> 16 & 0x3FFF]);
    }

    private static ByteBuffer fields(byte[] structure) {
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
