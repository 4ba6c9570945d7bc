package io.github.charpanel.lcd;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.Claims;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls one listener with each new picture. It has a thread of its own, so that the listener holds up nobody. */
final class SnapshotListener {
    final Consumer<? super Snapshot> listener;
    final Worker worker;
    private final Lcd lcd;
    private @Nullable Snapshot last;

    SnapshotListener(Lcd lcd, Consumer<? super Snapshot> listener, Clock clock) {
        this.lcd = lcd;
        this.listener = listener;
        worker = clock.start("charpanel-lcd-listener", this::step);
    }

    private long step(long now) {
        Snapshot snapshot = lcd.snapshot();
        if (!snapshot.equals(last)) {
            last = snapshot;
            try {
                listener.accept(snapshot);
            } catch (RuntimeException e) {
                Claims.log("The LCD", "a listener failed", e);
            }
        }
        return Clock.NEVER;
    }
}
