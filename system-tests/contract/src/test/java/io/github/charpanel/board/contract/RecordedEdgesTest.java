package io.github.charpanel.board.contract;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordedEdgesTest {
    private final List<Long> ages = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(names = {"SIMULATOR", "LINUX"})
    void aTapDuringAStallIsReadOnceWithItsTimes(Platform platform) {
        try (SimulatedBoard wires = SimulatedBoard.create();
                Board board = platform.open(wires)) {
            Pin pin = tapDuringAStall(wires, board);

            assertThat(EdgeNotes.read(pin, ofMillis(50).toNanos())).containsExactly("low at 10");
            assertThat(EdgeNotes.read(pin, board.clock().now())).containsExactly("high at 70");
            assertThat(EdgeNotes.read(pin, board.clock().now())).isEmpty();
            assertThat(ages).containsExactly(90L, 30L);
        }
    }

    @Test
    void withoutStampsTheWatcherIsLateAndLearnsNothing() {
        try (SimulatedBoard wires =
                SimulatedBoard.builder().withoutEdgeTimestamps().open()) {
            Pin pin = tapDuringAStall(wires, wires);

            assertThat(pin.recordEdges()).isFalse();
            assertThat(ages).containsExactly(0L, 0L);
        }
    }

    @Test
    void aFullBufferSaysWhereEdgesAreMissing() {
        try (SimulatedBoard wires = SimulatedBoard.builder().edgeBuffer(1).open()) {
            Pin pin = tapDuringAStall(wires, wires);

            assertThat(EdgeNotes.read(pin, wires.clock().now())).containsExactly("low at 10", "lost");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPinThatIsNotWatchedRecordsNothing(Platform platform) {
        try (SimulatedBoard wires = SimulatedBoard.create();
                Board board = platform.open(wires)) {
            assertThat(board.input("button", 7, Pull.UP).recordEdges()).isFalse();
        }
    }

    private Pin tapDuringAStall(SimulatedBoard wires, Board board) {
        SimulatedButton button = wires.button(7);
        Pin pin = board.input("button", 7, Pull.UP);
        pin.watchWithAge(age -> ages.add(Duration.ofNanos(age).toMillis()));
        pin.recordEdges();
        wires.after(ofMillis(10), button::press);
        wires.after(ofMillis(70), button::release);
        wires.manualClock().stall(ofMillis(100));
        return pin;
    }
}
