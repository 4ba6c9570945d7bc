package io.github.charpanel.keypad;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened on a keypad. Immutable. The factories let tests and other sources of keys make events.
 *
 * @param <K> the type of the keys
 */
public final class KeyEvent<K> {
    /** What happened. A later version may add types, so ignore those that you do not know. */
    public enum Type {
        /** A key went down. */
        PRESSED,
        /** A key has been down for the hold time. It comes at most once for each press. */
        HELD,
        /** A key is still down, and repeating was asked for. A reader that is behind gets only the latest. */
        REPEATED,
        /** A key came up. Its press always came before. */
        RELEASED,
        /**
         * So many keys are down that the newest cannot be told from ghost keys, and are held back. It has no key.
         *
         * <p>Keys that were already down stay down, and the event comes once. A key that is still down when the doubt
         * ends is reported then; one that lifts before is not. The check covers all that was seen within the press
         * debounce time, so bounce cannot hide a corner of the rectangle. It also comes when a line of the matrix
         * breaks, since the keys on that line are lost, and when edges or a scan show a tap that could not be read in time.
         */
        AMBIGUOUS,
        /** The queue was full, and events are missing at this point. It has no key. */
        OVERFLOW
    }

    private final Type type;
    private final @Nullable K key;
    private final long time;
    private final Duration downFor;
    private final boolean wasHeld;
    private final boolean inDoubt;

    private KeyEvent(Type type, @Nullable K key, long time, Duration downFor, boolean wasHeld) {
        this(type, key, time, downFor, wasHeld, key == null);
    }

    private KeyEvent(Type type, @Nullable K key, long time, Duration downFor, boolean wasHeld, boolean inDoubt) {
        if (downFor.isNegative()) {
            throw new IllegalArgumentException("A key cannot be down for " + downFor + "; give zero or more");
        }
        this.type = type;
        this.key = key;
        this.time = time;
        this.downFor = downFor;
        this.wasHeld = wasHeld;
        this.inDoubt = inDoubt;
    }

    /** Makes a {@link Type#PRESSED} event. */
    public static <K> KeyEvent<K> pressed(K key, long time) {
        return new KeyEvent<>(Type.PRESSED, Objects.requireNonNull(key, "key"), time, Duration.ZERO, false);
    }

    /** Makes a {@link Type#HELD} event. */
    public static <K> KeyEvent<K> held(K key, long time, Duration downFor) {
        return new KeyEvent<>(Type.HELD, Objects.requireNonNull(key, "key"), time, downFor, false);
    }

    /** Makes a {@link Type#REPEATED} event. */
    public static <K> KeyEvent<K> repeated(K key, long time, Duration downFor) {
        return new KeyEvent<>(Type.REPEATED, Objects.requireNonNull(key, "key"), time, downFor, false);
    }

    /** Makes a {@link Type#RELEASED} event. */
    public static <K> KeyEvent<K> released(K key, long time, Duration downFor, boolean wasHeld) {
        return new KeyEvent<>(Type.RELEASED, Objects.requireNonNull(key, "key"), time, downFor, wasHeld);
    }

    /** Makes an {@link Type#AMBIGUOUS} event. */
    public static <K> KeyEvent<K> ambiguous(long time) {
        return new KeyEvent<>(Type.AMBIGUOUS, null, time, Duration.ZERO, false);
    }

    /** Makes an {@link Type#OVERFLOW} event. */
    public static <K> KeyEvent<K> overflow(long time) {
        return new KeyEvent<>(Type.OVERFLOW, null, time, Duration.ZERO, false);
    }

    /** Returns what happened. */
    public Type type() {
        return type;
    }

    /** Returns whether this event is about one key. */
    public boolean hasKey() {
        return key != null;
    }

    /**
     * Returns the key.
     *
     * @throws IllegalStateException unless {@link #hasKey()}
     */
    public K key() {
        if (key == null) {
            throw new IllegalStateException("An event of type " + type + " has no key; check type() or hasKey() first");
        }
        return key;
    }

    /** Returns when it happened, after debouncing, in nanoseconds on {@link Keypad#clock()}. An event that a stall made late may carry a time well in the past. */
    public long time() {
        return time;
    }

    /** Returns the time since this key's press event: zero for the press itself, and for an event with no key. */
    public Duration downFor() {
        return downFor;
    }

    /** Returns whether this is the release of a key that was down long enough for a {@link Type#HELD} event. */
    public boolean wasHeld() {
        return wasHeld;
    }

    /**
     * Returns whether the keys up to here may not be those that the person meant, so that they should be told before
     * anything is confirmed. It is true of {@link Type#AMBIGUOUS} and {@link Type#OVERFLOW}, and of a press that
     *
     * <ul>
     *   <li>comes while the keypad {@linkplain Keypad#isInDoubt() is in doubt};
     *   <li>is the first after an outage or a broken line, and comes within 2 s of its end;
     *   <li>is likewise the first after a {@linkplain KeypadBuilder#stallThreshold long stall} in which the lines were
     *       neither scanned nor watched, if a key came in the 2 s before it or this one was down when it ended;
     *   <li>overlaps a neighbouring key of a matrix as a short between their lines would, and as no rolling finger does.
     * </ul>
     *
     * <p>Where such an overlap shows only as the keys come up, it is true of that release and of the next press.
     *
     * <p>A loss that leaves no evidence is not reported, such as that of a key on a cut wire.
     */
    public boolean isInDoubt() {
        return inDoubt;
    }

    /** Returns the same event, but {@linkplain #isInDoubt() in doubt}. */
    public KeyEvent<K> withDoubt() {
        return new KeyEvent<>(type, key, time, downFor, wasHeld, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyEvent<?> event
                && type == event.type
                && Objects.equals(key, event.key)
                && time == event.time
                && downFor.equals(event.downFor)
                && wasHeld == event.wasHeld
                && inDoubt == event.inDoubt;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, key, time, downFor, wasHeld, inDoubt);
    }

    /** Returns the type and the key, such as {@code pressed 7} or {@code ambiguous}. Keep a secret's keys out of logs. */
    @Override
    public String toString() {
        return type.name().toLowerCase(Locale.ROOT) + (key == null ? "" : " " + key);
    }
}
