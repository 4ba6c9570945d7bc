package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    private HandDriver driver(SimulatedLcdBuilder lcd) {
        return HandDriver.eightBit(board, lcd.startIn8BitMode());
    }

    @ParameterizedTest
    @CsvSource({"16, 0x10, 0x50", "20, 0x14, 0x54"})
    void theLowerRowsGoOnWhereTheUpperOnesEnd(int columns, int third, int fourth) {
        HandDriver driver = driver(board.lcd(columns, 4));

        driver.print("0").command(0xC0).print("1");
        driver.command(0x80 | third).print("2").command(0x80 | fourth).print("3");

        assertThat(driver.panel.rows()).map(String::stripTrailing).containsExactly("0", "1", "2", "3");
    }

    @Test
    void aSixteenByOneIsSplit() {
        HandDriver driver = driver(board.lcd(16, 1));

        driver.print("01234567xx").command(0xC0).print("89ABCDEF");

        assertThat(driver.panel.rows()).containsExactly("0123456789ABCDEF");
    }

    @Test
    void aLinearOneIsOneRun() {
        assertThat(driver(board.lcd(16, 1).linear()).print("0123456789ABCDEF").panel)
                .hasToString("|0123456789ABCDEF|");
    }

    @Test
    void rowsMayBeginAnywhere() {
        HandDriver driver = driver(board.lcd(4, 2).rowAddresses(0x44, 0x02));

        driver.print("abcdef").command(0xC0).print("ABCDEFGH");

        assertThat(driver.panel.rows()).containsExactly("EFGH", "cdef");
    }

    @Test
    void eachHalfOfALargePanelHasItsOwnController() {
        HandDriver driver = HandDriver.twoControllers(board, board.lcd(40, 4).startIn8BitMode());
        driver.command(0x0E).print("both");

        driver.selected = driver.enables.subList(1, 2);
        driver.command(0xC0).print("lower");

        assertThat(driver.panel.rows()).map(String::stripTrailing).containsExactly("both", "", "both", "lower");
        assertThat(driver.panel.cursors())
                .extracting(GlassCell::row, GlassCell::column)
                .containsExactly(tuple(0, 4), tuple(3, 5));
        assertThat(driver.panel.registers(1).addressCounter()).isEqualTo(0x45);
    }

    @Test
    void aGlyphShowsItsSlotAndItsExactDots() {
        HandDriver driver = driver(board.lcd(4, 1));

        driver.command(0x40 | 3 * 8).write(0x10, 0x08, 0x04, 0x02, 0x01, 0xE0, 0x1F, 0x15);
        driver.command(0x80).write(3, 11, 0);

        assertThat(driver.panel.rows()).containsExactly("₃₃₀ ");
        assertThat(driver.panel.cell(0, 1).isGlyph()).isTrue();
        assertThat(driver.panel.cell(0, 1).dots())
                .contains(List.of("#....", ".#...", "..#..", "...#.", "....#", ".....", "#####", "#.#.#"));
    }

    @Test
    void aTallGlyphHasElevenRowsAndTwoCodes() {
        HandDriver driver = driver(board.lcd(4, 1)).command(0x34, 0x40 | 16);

        driver.write(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1F).command(0x80).write(2, 3);

        assertThat(driver.panel.rows()).containsExactly("₁₁  ");
        assertThat(driver.panel.cell(0, 0).dots().orElseThrow())
                .hasSize(11)
                .startsWith("....#")
                .endsWith("#####");
        assertThat(driver.command(0x3C).panel.registers().isTallFont()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"A00; A¥→← °ä⁻¹x̄÷█", "A02; A\\~⌂▶ßáéøýÿ"})
    void theRomDecidesWhatACodeShows(SimulatedRom rom, String shown) {
        HandDriver driver = driver(board.lcd(11, 1).rom(rom));

        driver.write(0x41, 0x5C, 0x7E, 0x7F, 0x10, 0xDF, 0xE1, 0xE9, 0xF8, 0xFD, 0xFF);

        assertThat(driver.panel.rows()).containsExactly(shown);
    }

    @Test
    void theCyrillicRomHasADrawingOfItsOwnForEachRussianLetter() {
        HandDriver driver = driver(board.lcd(8, 1).rom(SimulatedRom.CYRILLIC));
        assertThat(driver.write(0xA8, 0x70, 0xB8, 0xB3, 0x65, 0xBF, 0xE2, 0xB5)
                        .panel
                        .rows())
                .containsExactly("ПpивeтЩё");
        Set<List<String>> drawings = new HashSet<>();

        for (int code = 0x80; code <= 0xFF; code++) {
            GlassCell cell = driver.command(0x80).write(code).panel.cell(0, 0);
            if (cell.text().matches("[А-яЁё]")) {
                drawings.add(cell.dots().orElseThrow());
            }
        }

        // Of the 66 letters, 19 borrow a Latin one.
        assertThat(drawings).hasSize(47);
    }

    @Test
    void everyAsciiCharacterReadsAsItselfAndHasADrawingOfItsOwn() {
        HandDriver driver = driver(board.lcd(8, 1).rom(SimulatedRom.A02));
        Set<List<String>> drawings = new HashSet<>();

        for (char letter = ' '; letter <= '~'; letter++) {
            GlassCell cell = driver.command(0x80).write(letter).panel.cell(0, 0);
            assertThat(cell.text()).isEqualTo(String.valueOf(letter));
            assertThat(cell.dots().orElseThrow()).hasSize(8).allMatch(row -> row.matches("[#.]{5}"));
            drawings.add(cell.dots().orElseThrow());
        }

        assertThat(drawings).hasSize(95);
    }

    @Test
    void commonSymbolsAreDrawnAndTheRestSayThatTheyAreNot() {
        HandDriver driver = driver(board.lcd(11, 1));

        driver.write('L', 0xFF, 0xDF, 0x7E, 0x7F, 0x5C, 0xFD, 0xE1, 0xEF, 0xF5, 0xB1);

        List<GlassCell> cells = driver.panel.cells().get(0);
        assertThat(cells.get(0).dots())
                .contains(List.of("#....", "#....", "#....", "#....", "#....", "#....", "#####", "....."));
        assertThat(cells.get(1).dots()).contains(Collections.nCopies(8, "#####"));
        assertThat(cells)
                .filteredOn(cell -> cell.dots().isEmpty())
                .map(GlassCell::text)
                .containsExactly("ｱ");
    }
}
