package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyMap;
import java.math.BigDecimal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTest {
    private static final Entry<BigDecimal> CELSIUS =
            Entry.number("Celsius", new BigDecimal("-40"), new BigDecimal("125.5"), 2);

    private final Bench bench = new Bench();

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21*5#      | 21.50
            _040#      | -40.00
            4_00#      | -40.00
            _0_07#     | 7.00
            _00#       | 0.00
            *05#       | 0.05
            7*#        | 7.00
            0007#      | 7.00
            1*2*3456## | 1.34
            12345*5#   | 123.50
            125*5#     | 125.50
            _09*9_*3#  | 3.00
            12*5*7#    | 12.70
            12*5***7#  | 17.00
            12**3*4#   | 123.40
            1*******5# | 5.00
            1*2**_**5# | 0.50
            """)
    void decimals(String keys, BigDecimal number) throws InterruptedException {
        assertThat(bench.read(CELSIUS, keys)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            125*51#  | Max 125.5 | 125.51
            _041#    | Min -40   | -41
            _0#      | No number | -
            """)
    void aNumberOutOfRangeIsKeptAndTheLimitShown(String keys, String message, String input) {
        assertThat(bench.type(bench.open(CELSIUS), keys)).isEmpty();

        assertThat(bench.panel.rows()).map(String::stripTrailing).containsExactly(message, input);
    }

    @Test
    void whereNoNumberBeginsWithItsPointStarDeletesFromAnInitialOne() throws InterruptedException {
        Entry<BigDecimal> setPoint = Entry.number("Set point", 5, 30, 1).initial(new BigDecimal("21.0"));

        assertThat(bench.read(setPoint, "*5#")).isEqualTo("21.5");
        assertThat(bench.read(Entry.number("", 1, 9, 1).initial(new BigDecimal("2.0")), "*5#"))
                .isEqualTo("2.5");
        assertThat(bench.read(Entry.number("", -9, -1, 1).initial(new BigDecimal("-2.0")), "*5#"))
                .isEqualTo("-2.5");
    }

    @Test
    void aValueIsWrittenWithAllItsDecimalsAndNeverRounded() {
        Entry<BigDecimal> setPoint = Entry.number("Set point", 5, 30, 1).unit("°C");

        assertThat(setPoint.format(new BigDecimal("21"))).contains("21.0°C");
        assertThat(setPoint.format(new BigDecimal("-99.250"))).contains("-99.25°C");
        assertThat(setPoint.format(new BigDecimal("1E+999999999"))).contains("1E+999999999°C");
        assertThat(Entry.number("", 0, 9).unit(" rpm").format(7)).contains("7 rpm");
    }

    @Test
    void aWholeNumberHasBackspaceInPlaceOfThePoint() throws InterruptedException {
        assertThat(bench.read(Entry.number("Speed", 0, 999), "12*3_0#")).isEqualTo(130);
    }

    @Test
    void theEndsOfIntCanBeTyped() throws InterruptedException {
        Entry<Integer> any = Entry.number("Any", Integer.MIN_VALUE, Integer.MAX_VALUE);

        assertThat(bench.read(any, "2147483648#_0#")).isEqualTo(Integer.MIN_VALUE);
    }

    @Test
    void backspaceTakesTheSignLast() throws InterruptedException {
        assertThat(bench.read(Entry.number("Offset", -9, 9).initial(-3), "**4#"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"1E+2, 100", "-0.5, -0.5", "3.5000, 3.50", "0E+9, 0"})
    void anInitialValueShowsAsItWouldBeTyped(BigDecimal initial, String shown) throws InterruptedException {
        assertThat(bench.read(CELSIUS.initial(initial), "#")).isEqualByComparingTo(initial);

        assertThat(bench.panel.rows().get(1).stripTrailing()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"25#, 25.00", "*5#, 0.50", "#, -20.50", "_0#, 20.50", "_07#, -7.00", "_0*5#, -0.50", "_0_07#, 7.00"})
    void typingReplacesAnInitialNumberWhicheverKeyComesFirst(String keys, BigDecimal number)
            throws InterruptedException {
        assertThat(bench.read(CELSIUS.initial(new BigDecimal("-20.5")), keys)).isEqualTo(number);
    }

    @Test
    void backspaceKeepsTheRestOfAnInitialNumber() throws InterruptedException {
        assertThat(bench.read(Entry.number("Set", 5, 30).initial(20), "*5#")).isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource({"_0#, 5", "3#, 3", "_03#, -3", "_0_03#, 3"})
    void theKeysOfANumberMeanTheSameOverANegativeInitialOne(String keys, int value) throws InterruptedException {
        assertThat(bench.read(Entry.number("Offset", -30, 30).initial(-5), keys))
                .isEqualTo(value);
    }

    @Test
    void theSignAndADigitOverAnInitialNumberGiveThatNumber() throws InterruptedException {
        assertThat(bench.read(Entry.number("Offset", -30, 30).initial(2), "_05#"))
                .isEqualTo(-5);
        try (Bench sixteen = new Bench(16, 2, KeyMap.MEMBRANE)) {
            assertThat(sixteen.read(Entry.number("Offset", -30, 30).initial(2), "A5#"))
                    .isEqualTo(-5);
        }
    }
}
