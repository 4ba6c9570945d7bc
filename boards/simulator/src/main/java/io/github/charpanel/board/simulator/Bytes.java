package io.github.charpanel.board.simulator;

import io.github.charpanel.board.claims.Claims.Claim;
import java.util.List;
import java.util.stream.IntStream;

/** Bytes as the API shows them. */
final class Bytes {
    private static final int LONGEST_TRANSFER = 8192;

    private Bytes() {}

    static List<Integer> unsigned(byte[] bytes, int length) {
        return IntStream.range(0, length).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    static String hex(int value) {
        return "0x%02X".formatted(value);
    }

    static void checkTransfer(Claim claim, byte[] bytes, int length) {
        int most = Math.min(bytes.length, LONGEST_TRANSFER);
        if (length < 1 || length > most) {
            throw new IllegalArgumentException(claim + ": the length is " + length + ", but must be from 1 to " + most);
        }
    }
}
