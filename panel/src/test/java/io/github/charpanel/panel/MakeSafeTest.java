package io.github.charpanel.panel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MakeSafeTest implements BoardProvider {
    private final SimulatedBoard board = SimulatedBoard.create();

    @TempDir
    Path folder;

    @Override
    public String name() {
        return "linux";
    }

    @Override
    public Board open() {
        return board;
    }

    @Test
    void eachOutputGoesStraightToItsLevelAndNoOtherPinMoves() throws IOException {
        List<SimulatedPin.State> pump = new ArrayList<>();
        board.pin(27).onChange(pump::add);

        assertThat(run("strike=low", "Water_Pump=HIGH")).isEmpty();

        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
        assertThat(pump).containsExactly(SimulatedPin.State.HIGH);
        assertThat(board.pin(14).state()).isEqualTo(SimulatedPin.State.INPUT);
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void anOutputThatFailsDoesNotStopTheOthers() throws IOException {
        board.output("another program", 14, true);

        assertThat(run("fan=low", "stirke=low", "strike", "water-pump=high"))
                .satisfiesExactly(
                        busy -> assertThat(busy).contains("GPIO 14"),
                        unknown -> assertThat(unknown).contains("stirke", "gives no pin"),
                        noLevel -> assertThat(noLevel).contains("NAME=low or NAME=high"));

        assertThat(board.pin(27).state()).isEqualTo(SimulatedPin.State.HIGH);
    }

    @Test
    void aMissingFileOrOutputIsNamed() throws IOException {
        assertThat(MakeSafe.run(List.of("absent.conf", "strike=low"), name -> this))
                .singleElement()
                .asString()
                .contains("absent.conf: no such file");
        assertThat(run()).singleElement().asString().contains("each output's safe level");
    }

    private List<String> run(String... outputs) throws IOException {
        Path file = Files.writeString(
                folder.resolve("panel.conf"),
                "board = Linux\nstrike = 26\nwater-pump = GPIO27\nfan = 14\ngreeting = Hi");
        List<String> arguments = new ArrayList<>(List.of(file.toString()));
        arguments.addAll(List.of(outputs));
        return MakeSafe.run(arguments, name -> {
            assertThat(name).isEqualTo(name());
            return this;
        });
    }
}
