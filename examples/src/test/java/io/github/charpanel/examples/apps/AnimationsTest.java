package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.examples.Run;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationsTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @TempDir
    Path root;

    @Test
    void theStickmanChangesPoseAndThenMovesOn() {
        SimulatedLcd panel = board.lcd(16, 2).onPcf8574();
        List<GlassCell> seen = new ArrayList<>();
        for (int millis : new int[] {200, 400, 600}) {
            board.after(
                    Duration.ofMillis(millis),
                    () -> panel.cells().get(1).stream()
                            .filter(GlassCell::isGlyph)
                            .forEach(seen::add));
        }

        Run.on(board, "stickman --seconds 1").lines();

        assertThat(seen).extracting(GlassCell::column).containsExactly(0, 0, 1);
        assertThat(seen.get(0).dots())
                .isNotEqualTo(seen.get(1).dots())
                .isEqualTo(seen.get(2).dots());
    }

    @Test
    void glyphsBeginsWithTheArabicWordAndDrawnLetters() {
        assertThat(Run.of("glyphs").lines()).containsExactly("|₀₁₂ salam       |", "|₄₅d₆ 5 ₃        |");
    }

    @ParameterizedTest
    @CsvSource({"8, 1, 170", "16, 2, 50", "20, 4, 20"})
    void glyphsShowsEveryCodeOfTheRom(int columns, int rows, int seconds) {
        SimulatedLcd panel = board.lcd(columns, rows).onPcf8574();
        Set<Integer> codes = new HashSet<>();
        for (int second = 1; second < seconds; second += 2) {
            board.after(
                    Duration.ofSeconds(second),
                    () -> panel.cells().forEach(row -> row.forEach(cell -> codes.add(cell.code()))));
        }

        Run.on(board, "glyphs --size " + columns + "x" + rows + " --seconds " + seconds)
                .lines();

        assertThat(codes).containsAll(IntStream.rangeClosed(0x10, 0xFF).boxed().toList());
    }

    @Test
    void theDashboardShowsTheSensors() throws IOException {
        Files.writeString(
                Files.createDirectories(root.resolve("proc")).resolve("loadavg"), "0.00 0.50 0.25 1/99 4242\n");
        Files.writeString(
                Files.createDirectories(root.resolve("sys/class/thermal/thermal_zone0"))
                        .resolve("temp"),
                "60000\n");

        assertThat(dashboardAfter(Duration.ofMillis(200), 20, 4))
                .startsWith("09:05:00            ", "Load 0.00           ", "Temp 60°C ██████    ");
    }

    @Test
    void onTwoRowsTheReadingsTakeTurnsAndAMissingOneSaysSo() {
        List<String> rows = dashboardAfter(Duration.ofSeconds(4), 16, 2);

        assertThat(rows.get(0)).startsWith("09:05:00 ");
        assertThat(rows.get(1)).isEqualTo("Temp n/a        ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stickman --size 8x1",
                "dashboard --size 8x1",
                "dashboard --size 8x2",
                "dashboard --size 40x4",
                "keys --size 8x1"
            })
    void theSmallestAndLargestPanelsShowSomething(String commandLine) {
        assertThat(Run.of(commandLine + " --keys ,,,,,").lines()).anyMatch(row -> row.matches("\\|.*\\S.*\\|"));
    }

    private List<String> dashboardAfter(Duration time, int columns, int rows) {
        SimulatedLcd panel = board.lcd(columns, rows).onPcf8574();
        try (board;
                Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(columns, rows))
                        .open()) {
            board.after(time, Thread.currentThread()::interrupt);
            assertThatThrownBy(() -> Dashboard.run(lcd, board.clock(), new Sensors(root, () -> LocalTime.of(9, 5))))
                    .isInstanceOf(InterruptedException.class);
        }
        return panel.rows();
    }
}
