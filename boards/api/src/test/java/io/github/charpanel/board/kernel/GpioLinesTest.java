package io.github.charpanel.board.kernel;

import static io.github.charpanel.board.claims.PinNumbers.ofLine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.claims.Claims;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpioLinesTest {
    private static final IntFunction<String> UNNAMED = offset -> "";
    private static final GpioChip SHIFTED = chip(1, "board", 32, offset -> offset < 4 ? "" : "GPIO" + (offset - 4));

    @ParameterizedTest
    @ValueSource(strings = {"board:9", "BOARD:9", "1:9", "gpiochip1:9", " board : 9 ", "board:gpio5"})
    void everySpellingOfALineGivesItsGpioNumber(String name) {
        GpioLines lines = lines(chip(0, "other", 16, UNNAMED), SHIFTED);

        assertThat(lines.pin(name)).isEqualTo(5);
        assertThat(line(lines, 5)).isEqualTo(ofLine(1, 9));
    }

    @Test
    void aLineWithNoNumberIsReachedAndNamedByItsChip() {
        GpioLines lines = lines(chip(0, "other", 16, offset -> offset == 2 ? "LED" : ""), SHIFTED);

        assertThat(lines.pin("led")).isEqualTo(lines.pin("0:2"));
        assertThat(line(lines, lines.pin("led"))).isEqualTo(ofLine(0, 2));
        assertThat(lines.place(lines.pin("0:2"))).isEqualTo("other:2 (LED)");
        assertThatThrownBy(() -> line(lines, 28)).hasMessageContaining("no such pin");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, 15})
    void aPisHeaderIsFoundByItsLabel(int header) {
        GpioLines lines = lines(
                chip(header == 0 ? 10 : 0, "gpio-brcmstb@107d508500", 64, offset -> "GPIO" + offset),
                chip(header, "pinctrl-rp1", 54, offset -> "PIN" + (offset + 24)));

        assertThat(line(lines, 5)).isEqualTo(ofLine(header, 5));
        assertThat(lines.pin("PIN29")).isEqualTo(5);
        assertThat(lines.place(5)).isEqualTo("GPIO 5");
        assertThatThrownBy(() -> line(lines, 60)).hasMessageContaining("no such pin");
    }

    @Test
    void onTheOnlyChipOfUnnamedLinesANumberIsTheOffset() {
        GpioLines lines = lines(chip(2, "board", 32, UNNAMED));

        assertThat(lines.pin("board:5")).isEqualTo(5);
        assertThat(lines.place(5)).isEqualTo("GPIO 5 or board:5");
    }

    @Test
    void aNumberThatCouldMeanTwoLinesIsRefusedWithBoth() {
        GpioLines unnamed = lines(chip(0, "other", 8, UNNAMED), chip(1, "board", 32, UNNAMED));
        GpioLines twins = lines(chip(0, "board", 8, offset -> "GPIO" + offset), SHIFTED);

        assertThatThrownBy(() -> line(unnamed, 5)).hasMessageEndingWith("other:5, board:5");
        assertThatThrownBy(() -> line(unnamed, 12)).hasMessageEndingWith("board:12, board:4");
        assertThatThrownBy(() -> line(twins, 5))
                .hasMessage(
                        "lamp, GPIO 5: could mean 2 lines; give one of them as CHIP:LINE: 0:5 (GPIO5), 1:9 (GPIO5)");
        assertThatThrownBy(() -> twins.pin("board:5")).hasMessageContainingAll("Pin board:5", "0:5", "1:5");
        assertThat(line(twins, twins.pin("1:9"))).isEqualTo(ofLine(1, 9));
    }

    @Test
    void offsetsAreNotTrustedWhileAChipCannotBeRead() {
        GpioLines lines =
                new GpioLines(List.of(chip(1, "other", 8, UNNAMED)), Optional.of("no permission"), Map.of(), Map.of());

        assertThatThrownBy(() -> line(lines, 5)).hasMessage("lamp, GPIO 5: no permission");
    }

    @Test
    void aPlatformsKnowledgeComesBeforeNamesAndItsGuessesAfter() {
        Map<Integer, Integer> table = Map.of(5, ofLine(1, 0), 100, ofLine(1, 1), 101, ofLine(7, 0));
        GpioLines known = new GpioLines(List.of(SHIFTED), Optional.empty(), table, Map.of());
        GpioLines guessed = new GpioLines(List.of(SHIFTED), Optional.empty(), Map.of(), table);

        assertThat(line(known, 5)).isEqualTo(ofLine(1, 0));
        assertThat(line(guessed, 5)).isEqualTo(ofLine(1, 9));
        assertThat(line(guessed, 100)).isEqualTo(ofLine(1, 1));
        assertThatThrownBy(() -> line(known, 101)).hasMessageContaining("no such pin");
    }

    @Test
    void unnamedLinesAnswerToTheirMakersNames() {
        GpioLines allwinner = lines(chip(0, "7022000.pinctrl", 64, UNNAMED), chip(1, "300b000.pinctrl", 256, UNNAMED));
        GpioLines rockchip = lines(chip(0, "gpio0", 32, UNNAMED), chip(1, "gpio1", 32, UNNAMED));

        assertThat(line(allwinner, allwinner.pin("PA12"))).isEqualTo(ofLine(1, 12));
        assertThat(line(allwinner, allwinner.pin("pg7"))).isEqualTo(ofLine(1, 199));
        assertThat(line(allwinner, allwinner.pin("PL10"))).isEqualTo(ofLine(0, 10));
        assertThat(line(rockchip, rockchip.pin("GPIO1_C6"))).isEqualTo(ofLine(1, 22));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PA12", "board:32", "board:", ":5", "2:5", "board:-1", "-1", "board:99999999999", "board"})
    void aNameThatMeansNothingIsRefusedWithTheChips(String name) {
        assertThatThrownBy(() -> lines(SHIFTED).pin(name))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("Pin " + name, "gpiochip1 [board] (32 lines)");
    }

    private static GpioChip chip(int number, String label, int lines, IntFunction<String> names) {
        return new GpioChip(
                number, label, IntStream.range(0, lines).mapToObj(names).toList());
    }

    private static GpioLines lines(GpioChip... chips) {
        return new GpioLines(List.of(chips), Optional.empty(), Map.of(), Map.of());
    }

    private static int line(GpioLines lines, int pin) {
        int[] line = new int[1];
        new Claims().open("lamp", lines.place(pin), claim -> {
            line[0] = lines.line(pin, claim);
            return claim::release;
        });
        return line[0];
    }
}
