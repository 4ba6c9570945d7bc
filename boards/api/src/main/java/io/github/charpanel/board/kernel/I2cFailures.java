package io.github.charpanel.board.kernel;

import io.github.charpanel.board.claims.Claims;
import java.util.Optional;

/** Explains the failed transfers of one I2C device, and learns from them how long a write its adapter takes. */
public final class I2cFailures {
    // Linux's error numbers. Bus drivers differ in which of the first three means "no acknowledge".
    private static final int EIO = 5;
    private static final int ENXIO = 6;
    private static final int EREMOTEIO = 121;
    private static final int EAGAIN = 11;
    private static final int EOPNOTSUPP = 95;
    private static final int ETIMEDOUT = 110;

    private volatile int longest = Claims.LONGEST_TRANSFER;

    /** Starts with no known limit. */
    public I2cFailures() {}

    /** Implements {@code I2cDevice.longestTransfer}. */
    public int longestTransfer() {
        return longest;
    }

    /** Says why a transfer of this length failed, for the error numbers that have a known remedy. */
    public Optional<String> explain(int errorNumber, int length) {
        return Optional.ofNullable(
                switch (errorNumber) {
                    case EIO, ENXIO, EREMOTEIO ->
                        "nothing answers; check the address, the power, and the SDA and SCL wires";
                    case ETIMEDOUT ->
                        "the bus timed out; check that SDA and SCL have pull-ups and that nothing holds them low";
                    case EAGAIN ->
                        "arbitration was lost, to noise or to another master; shorten the SDA and SCL wires, and check"
                                + " their pull-ups";
                    case EOPNOTSUPP -> refused(length);
                    default -> null;
                });
    }

    /** Linux gives one error for a message that is too long and for an adapter that takes none. */
    private String refused(int length) {
        if (length == 1) {
            return "this bus speaks only SMBus; use one that has true I2C";
        }
        longest = Math.min(longest, length / 2);
        return "the adapter refuses a message of " + length + " bytes: it limits their length, or speaks only SMBus";
    }
}
