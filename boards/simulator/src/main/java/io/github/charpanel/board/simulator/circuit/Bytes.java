package io.github.charpanel.board.simulator.circuit;

import java.util.List;
import java.util.stream.IntStream;

/** Bytes as the API shows them. */
public final class Bytes {
    private Bytes() {}

    /** Copies the first bytes, as numbers from 0 to 255. */
    public static List<Integer> unsigned(byte[] bytes, int length) {
        return IntStream.range(0, length).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    /** Writes a byte as {@code 0x2A}. */
    public static String hex(int value) {
        return "0x%02X".formatted(value);
    }
}
