package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedRom;
import io.github.charpanel.lcd.text.Characters;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnicodeTest extends Bench {
    private static final String EIGHT_DRAWN = "éèêëáàâã";

    @Test
    void theShortCutsForCommonCharactersAgreeWithUnicode() {
        Pattern cluster = Pattern.compile("\\X");
        for (char character = ' '; character < '\u3000'; character++) {
            String text = "a" + character;
            String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
            Characters characters = new Characters(text);
            characters.next();

            assertThat(characters.next())
                    .as("%s", text)
                    .isEqualTo(!cluster.matcher(text).matches());
            if (!composed.equals(text)) {
                assertThat(Preview.of(Rom.ASCII, Geometry.of(8, 1), text).rows())
                        .isEqualTo(Preview.of(Rom.ASCII, Geometry.of(8, 1), composed)
                                .rows());
            }
        }
    }

    @Test
    void backslashAndTildeAreDrawnWhereTheRomHasYenAndAnArrow() {
        open(16, 2);

        lcd.show("\\~¥→°");

        assertThat(panel.cells().get(0).subList(0, 5))
                .extracting(GlassCell::code)
                .containsExactly(0, 1, 0x5C, 0x7E, 0xDF);
        assertThat(dotsAt(0, 0))
                .containsExactly(".....", "#....", ".#...", "..#..", "...#.", "....#", ".....", ".....");
    }

    @ParameterizedTest
    @EnumSource(names = {"A00", "A02"})
    void whateverTheSimulatedRomShowsForACodeIsEncodedBackToIt(SimulatedRom rom) {
        panel = board.lcd(8, 2).rom(rom).onPcf8574();
        lcd = Lcd.builder(LcdWiring.PCF8574.bus(board), Geometry.of(8, 2))
                .rom(rom == SimulatedRom.A00 ? Rom.A00 : Rom.A02)
                .open();
        for (int code = 0x10; code <= 0xFF; code++) {
            lcd.showCode(0, 0, code);
            String character = panel.cell(0, 0).text();

            lcd.showRow(1, character + "|");

            assertThat(panel.rows().get(1)).as("code %02X", code).startsWith(character + "|");
        }
    }

    @Test
    void cyrillicUsesLookAlikesBeforeSlots() {
        open(16, 2);

        lcd.show("МОСКВА сахар Дом");

        assertThat(panel.rows().get(0)).isEqualTo("MOCKBA caxap ₀o₁");
    }

    @Test
    void oneCharacterAsAPersonSeesItTakesOneCell() {
        open(16, 2);
        String text = "a\u0308|👨‍👩‍👧|🇳🇱|q\u0323\u0307|1\uFE0F\u20E3|\u200B👍🏽|";

        lcd.showRow(0, text);
        lcd.moveTo(1, 0);
        text.chars().forEach(half -> lcd.append((char) half));

        assertThat(panel.rows()).containsOnly("ä|?|?|q|1|?|    ");
    }

    @Test
    void kanaAreWrittenAsTheRomWritesThem() {
        open(16, 2);

        lcd.show("ガス がす ｶﾞｽ", "カ\u3099 x\u0304 s⁻¹");

        assertThat(panel.rows()).containsExactly("ｶﾞｽ ｶﾞｽ ｶﾞｽ     ", "ｶﾞ x\u0304 s⁻¹         ");
    }

    @Test
    void aControlCharacterIsNeverSentAsACode() {
        open(16, 2);

        lcd.show("a\0\1\7\u001B\u007F\u0085b\tc\r\nd");
        lcd.printAt(1, 0, "a\0\1\7\u001B\u007F\u0085b\tc");

        assertThat(panel.rows()).containsExactly("ab c d          ", "ab c            ");
    }

    @Test
    void aCharacterWithNoBaseLetterGetsItsSlotBeforeThoseThatHaveOne() {
        open(16, 2);

        lcd.show(EIGHT_DRAWN, "5 €");

        assertThat(panel.rows()).containsExactly("₁₂₃₄₅₆₇a        ", "5 ₀             ");
        assertThat(dotsAt(1, 2)).isEqualTo(dots(builtIn('€')));
    }

    @Test
    void withNoSlotALetterLosesItsAccentUntilOneIsFree() {
        open(16, 2);
        lcd.show(EIGHT_DRAWN, "čłő≢é");
        assertThat(panel.rows()).containsExactly("₀₁₂₃₄₅₆₇        ", "clo?₀           ");

        lcd.showRow(0, "éèêëáàâ");

        assertThat(panel.rows()).containsExactly("₀₁₂₃₄₅₆         ", "₇lo?₀           ");
        assertThat(dotsAt(1, 0)).isEqualTo(dots(builtIn('č')));
    }

    @Test
    void aSlotChangesOnlyOnceItsGlyphHasLeftTheDisplay() {
        open(LcdWiring.FOUR_PINS, 8, 2, options -> options);
        lcd.show(EIGHT_DRAWN);
        Set<List<String>> firstCell = new HashSet<>();
        Set<List<String>> belowIt = new HashSet<>();
        board.pin(24).onChange(state -> {
            firstCell.add(dotsAt(0, 0));
            belowIt.add(dotsAt(1, 0));
        });

        lcd.show("", "čšžřěďťň");

        List<String> blank = dotsAt(0, 0);
        assertThat(firstCell).containsOnly(dots(builtIn('é')), blank);
        assertThat(belowIt).containsOnly(blank, dots(builtIn('č')));
        assertThat(panel.rows()).containsExactly("        ", "₀₁₂₃₄₅₆₇");
    }

    @Test
    void eightGlyphsFillTheirSlotsInOrder() {
        open(16, 2);
        for (int slot = 0; slot < 8; slot++) {
            lcd.define('\uE000' + slot, Glyph.of(".....\n".repeat(slot) + "#####"));
        }

        lcd.print("\uE000\uE001\uE002\uE003\uE004\uE005\uE006\uE007Z");

        assertThat(panel.rows().get(0)).isEqualTo("₀₁₂₃₄₅₆₇Z       ");
        assertThat(panel.registers().cgram())
                .isEqualTo(IntStream.range(0, 64)
                        .mapToObj(i -> i % 9 == 0 ? 0x1F : 0)
                        .toList());
    }

    @Test
    void definingAGlyphAgainChangesItInPlaceAndSendsOnlyTheRowsThatDiffer() {
        open(16, 2);
        lcd.define('♥', HEART);
        lcd.show("♥ ♥");
        forgetTraffic();
        Glyph beat = Glyph.of(".....", ".#.#.", "#####", "#####", ".###.", ".....", ".....", ".....");

        lcd.define('♥', beat);

        assertThat(List.of(dotsAt(0, 0), dotsAt(0, 2))).containsOnly(dots(beat));
        assertThat(panel.activity().data()).containsExactly(0);
    }

    @Test
    void aGlyphReplacesTheRomsCharacter() {
        open(16, 2);
        lcd.define('0', BOX);

        lcd.show("a0");

        assertThat(panel.rows().get(0)).startsWith("a₀");
    }

    @Test
    void theTallFontShowsElevenRowsAndTheOrdinaryOneRefusesThem() {
        Glyph ladder = Glyph.of("#...#\n#####\n".repeat(5) + "#...#");
        open(LcdWiring.PCF8574, 8, 1, LcdBuilder::tallFont);
        lcd.define('H', ladder);
        lcd.define('♥', HEART);

        lcd.show("♥H");

        assertThat(dotsAt(0, 1)).isEqualTo(dots(ladder));
        lcd.close();
        Lcd ordinary =
                Lcd.builder(LcdWiring.PCF8574.bus(board), Geometry.of(8, 1)).open();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ordinary.define('H', ladder))
                .withMessageContaining("11 rows");
    }

    @Test
    void aUsersOwnTableDecidesTheCodes() {
        Rom own = Rom.ASCII.with(0xA0, "БГ").withAliases(0xA1, "Γ").with(0x24, "¤");
        open(LcdWiring.PCF8574, 8, 2, options -> options.rom(own));

        lcd.show("БГΓ¤$");

        assertThat(panel.activity().data()).containsExactly(0xA0, 0xA1, 0xA1, 0x24, (int) '?');
        assertThatIllegalArgumentException()
                .isThrownBy(() -> own.with(0xFF, "ab"))
                .withMessageContaining("0x100");
    }

    @Test
    void badArtIsRefusedWithItsRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Glyph.of(".....", "..#."))
                .withMessageContaining("Row 1");
    }

    @Test
    void aFallbackNeverChangesANumber() {
        open(40, 2);
        "01234567".chars().forEach(digit -> lcd.define(0xE000 + digit - '0', BOX));

        lcd.showRow(1, "\uE000\uE001\uE002\uE003\uE004\uE005\uE006\uE007");
        lcd.showRow(0, "10⁶ CO₂ ½ ① ７ 1⅓ ЗА Ч5 ВЗОР");

        assertThat(panel.rows().get(0)).startsWith("10? CO2 ? (1) 7 1(1/3) ZA C5 B3OP ");
    }

    @Test
    void aSequenceOfOrdinaryCharactersCanBeOneCode() {
        open(LcdWiring.PCF8574, 8, 2, options -> options.rom(Rom.A00.withAliases(0xF4, "kg")));

        lcd.show("1kg k g");

        assertThat(panel.rows().get(0)).isEqualTo("1Ω k g  ");
    }

    @Test
    void aVoicedKanaIsNeverCutInHalfAndCountsTwiceInAMarquee() {
        open(8, 2);

        lcd.show(Region.of(0, 0, 3), "アイガ");
        lcd.showRow(1, Marquee.of("ガギグゲゴ", 8).frame(2));

        assertThat(panel.rows()).containsExactly("ｱｲ      ", "ｷﾞｸﾞｹﾞｺﾞ");
    }

    @Test
    void clearingForgetsHalfACharacterAndFreesSlotsUsedBeyondTheEdge() {
        open(16, 2);
        lcd.print("\uD83D");
        lcd.controller().ddramAddress(0x10);
        "\0\1\2\3\4\5\6\7".chars().forEach(lcd.controller()::write);

        lcd.clear();
        lcd.print("é");

        assertThat(dotsAt(0, 0)).isEqualTo(dots(builtIn('é')));
    }
}
