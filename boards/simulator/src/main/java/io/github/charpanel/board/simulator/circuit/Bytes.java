package io.github.charpanel.board.simulator.circuit;

import io.github.charpanel.board.claims.Claims.Claim;
import java.util.List;
import java.util.stream.IntStream;

/** Bytes as the API shows them. */
public final class Bytes {
    private static final int LONGEST_TRANSFER = 8192;

    private Bytes() {}

    /** Copies the first bytes, as numbers from 0 to 255. */
    public static List<Integer> unsigned(byte[] bytes, int length) {
        return IntStream.range(0, length).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    /** Writes a byte as {@code 0x2A}. */
    public static String hex(int value) {
        return "0x%02X".formatted(value);
    }

    /** Refuses a length that the array or a bus cannot carry. */
    public static void checkTransfer(Claim claim, byte[] bytes, int length) {
        int most = Math.min(bytes.length, LONGEST_TRANSFER);
        if (length < 1 || length > most) {
            throw new IllegalArgumentException(claim + ": the length is " + length + ", but must be from 1 to " + most);
        }
    }
}
