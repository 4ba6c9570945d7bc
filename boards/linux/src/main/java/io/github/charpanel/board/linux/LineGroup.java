package io.github.charpanel.board.linux;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.claims.Claims.Claim;

/**
 * Reads or sets the pins of one {@link LineRequest} in one call. Whatever that cannot do is done pin by pin: a change of
 * direction, and a second try after a failure, so that the fault names its pin.
 */
final class LineGroup implements PinGroup {
    private final LineRequest request;
    private final PinGroup pins;
    private final Claim[] claims;

    LineGroup(LineRequest request, PinGroup pins, Claim[] claims) {
        this.request = request;
        this.pins = pins;
        this.claims = claims;
    }

    @Override
    public Pin pin(int index) {
        return pins.pin(index);
    }

    @Override
    public int read(int mask) {
        long levels = request.areInputs(mask) ? request.read(mask) : -1;
        return levels < 0 ? pins.read(mask) : (int) levels;
    }

    @Override
    public void drive(int mask, int levels) {
        synchronized (request) {
            if (request.areOutputs(mask)) {
                for (int rest = mask; rest != 0; rest &= rest - 1) {
                    claims[Integer.numberOfTrailingZeros(rest)].checkChange();
                }
                if (request.set(mask, levels) >= 0) {
                    return;
                }
            }
        }
        pins.drive(mask, levels);
    }

    @Override
    public void close() {
        pins.close();
    }
}
