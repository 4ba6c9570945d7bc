package io.github.charpanel.lcd.font;

import java.util.List;
import java.util.Optional;

/** The former name of {@link Transcriber}. */
public final class Reading {
    private Reading() {}

    /** See {@link Transcriber#ofDots}. */
    public static Optional<String> ofDots(List<String> dots) {
        return Transcriber.ofDots(dots);
    }

    /** See {@link Transcriber#ofRows}. */
    public static List<String> ofRows(List<String> rows) {
        return Transcriber.ofRows(rows);
    }
}
