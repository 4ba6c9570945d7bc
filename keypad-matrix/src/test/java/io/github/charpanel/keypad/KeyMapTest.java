package io.github.charpanel.keypad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeyMapTest {
    @Test
    void thePresetsReadFromTheTop() {
        assertThat(List.of(KeyMap.PHONE, KeyMap.MEMBRANE, KeyMap.PMOD, KeyMap.HEX, KeyMap.HEX_REVERSED))
                .map(map -> map.toString().replace(" ", ""))
                .containsExactly(
                        "123/456/789/*0#",
                        "123A/456B/789C/*0#D",
                        "123A/456B/789C/0FED",
                        "123C/456D/789E/A0BF",
                        "123F/456E/789D/A0BC");
        assertThat(KeyMap.of("123", "456", "789", "*0#"))
                .isEqualTo(KeyMap.PHONE)
                .hasSameHashCodeAs(KeyMap.PHONE)
                .isNotEqualTo(KeyMap.MEMBRANE);
    }

    @Test
    void sevenInHexIsColumns1110AndRows1011AtIndexTwo() {
        PatternTable<Character> table = KeyMap.HEX.patterns(Polarity.ACTIVE_LOW);

        assertThat(List.of(table.columnPattern('7'), table.rowPattern('7'), table.indexOf('7')))
                .containsExactly(0b1110, 0b1011, 2);
        assertThat(table.keyOf(0b1110, 0b1011)).contains('7');
        assertThat(table.keyAt(2)).contains('7');
        assertThat(KeyMap.HEX.patterns(Polarity.ACTIVE_HIGH).rowBits('7')).isEqualTo("0100");
    }

    @Test
    void patternsOfNoKeySeveralKeysOrAGapNameNothing() {
        PatternTable<Character> table = KeyMap.of("12", "3 ").patterns(Polarity.ACTIVE_LOW);

        assertThat(List.of(table.keyOf(0b11, 0b11), table.keyOf(0b00, 0b10), table.keyOf(0b01, 0b01)))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void aTablePrintsInTheOrderOfItsIndex() {
        assertThat(KeyMap.of("123", "4 6").patterns(Polarity.ACTIVE_LOW)).hasToString("""
                index  columns  rows  key
                    0  110      10    1
                    1  110      01    4
                    2  101      10    2
                    4  011      10    3
                    5  011      01    6""");
    }

    @ParameterizedTest
    @EnumSource
    void aTableBuiltFromPatternsIsTheMapThatGaveThem(Polarity polarity) {
        KeyMap<Integer> numbers = KeyMap.of("123", "456", "789", " 0 ").map(key -> key - '0');
        PatternTable<Integer> table = numbers.patterns(polarity);
        PatternTable.Builder<Integer> builder = PatternTable.builder(3, 4, polarity);

        IntStream.range(0, 10).forEach(key -> builder.key(key, table.columnPattern(key), table.rowPattern(key)));

        assertThat(builder.build().keyMap()).isEqualTo(numbers).hasToString("1 2 3 / 4 5 6 / 7 8 9 / _ 0 _");
    }

    @Test
    void aBadMapIsRefusedWithItsCause() {
        refused(() -> KeyMap.of("123", "45"), "Row 1 has 2 positions but row 0 has 3");
        refused(() -> KeyMap.of("121"), "Key 1 appears twice");
        refused(() -> KeyMap.of(), "0 columns x 0 rows");
        refused(() -> KeyMap.of("abcdefghijklmnopq"), "17 columns x 1 row is impossible; give 1 to 16");
        refused(() -> KeyMap.of("  "), "only gaps");
        refused(() -> KeyMap.of("123\n456"), "Row 0 has a line break");
        refused(() -> KeyMap.of("1\uD83D\uDD11"), "no single char");
        refused(() -> KeyMap.PHONE.rowOf('A'), "Key A is not in the map");
        refused(() -> KeyMap.PHONE.keyAt(0, 3), "columns 0 to 2");
    }

    @Test
    void aBadPatternIsRefusedWithItsCause() {
        PatternTable.Builder<Character> builder =
                PatternTable.<Character>builder(3, 4, Polarity.ACTIVE_LOW).key('1', 0b110, 0b1110);

        refused(() -> builder.key('2', 0b010, 0b1110), "pattern 010; under ACTIVE_LOW exactly one bit must be 0");
        refused(() -> builder.key('2', 0b1101, 0b1110), "at most 3 bits");
        refused(() -> builder.key('2', 0b110, 0b1110), "the patterns of key 1");
        refused(() -> builder.build().keyAt(12), "0 to 11");
    }

    static void refused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
