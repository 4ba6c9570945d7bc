package io.github.charpanel.benchmarks.stalls;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.keypad.KeyEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Types codes of four strokes at a person's pace, and counts how each came out. */
final class Tally {
    private static final int STROKES = 4;

    int codes;
    /** Every key arrived, and some event was in doubt. A field refuses such a code. */
    int needless;
    /** The keys were wrong, and some event was in doubt. */
    int caught;
    /** The keys were wrong, and no event was in doubt. */
    int silent;

    /** One key of a code. Times are nanoseconds from when the code was planned. */
    record Stroke(Object key, long down, long up, long next) {}

    /** Arranges taps of 60 to 150 ms with gaps of 50 to 400 ms, beginning after a delay. */
    static List<Stroke> plan(SimulatedBoard board, Input.Rig rig, long delay, Random random) {
        List<Stroke> code = new ArrayList<>();
        for (long down = delay;
                code.size() < STROKES;
                down = code.get(code.size() - 1).next()) {
            code.add(planStroke(board, rig, down, random));
        }
        return code;
    }

    static Stroke planStroke(SimulatedBoard board, Input.Rig rig, long down, Random random) {
        Object key = rig.keys().get(random.nextInt(rig.keys().size()));
        long length = random.nextLong(60_000_000, 150_000_000);
        board.after(Duration.ofNanos(down), () -> rig.stroke().accept(key, Duration.ofNanos(length)));
        return new Stroke(key, down, down + length, down + length + random.nextLong(50_000_000, 400_000_000));
    }

    /** Judges the queued events against the code that was typed. */
    void add(Input.Rig rig, List<Stroke> code) {
        List<? extends KeyEvent<?>> events = Stream.generate(rig.keypad()::poll)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        List<Object> pressed = events.stream()
                .filter(event -> event.type() == KeyEvent.Type.PRESSED)
                .<Object>map(KeyEvent::key)
                .toList();
        boolean held = events.stream().anyMatch(event -> event.type() == KeyEvent.Type.HELD);
        boolean right = !held && pressed.equals(code.stream().map(Stroke::key).toList());
        boolean warned = events.stream().anyMatch(KeyEvent::isInDoubt);
        codes++;
        needless += right && warned ? 1 : 0;
        caught += !right && warned ? 1 : 0;
        silent += !right && !warned ? 1 : 0;
    }

    boolean isWithinOnePercent() {
        return 100 * needless <= codes && 100 * silent <= codes;
    }
}
