package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
    @Test
    void itAdds() {
        assertThat(Run.of("calculator --keys 12A7#").lines())
                .containsExactly("result: 19", "|=19             |", "|                |");
    }

    @Test
    void theTotalSoFarStandsAboveTheNumberBeingTyped() {
        assertThat(Run.of("calculator --keys 12A8D2*5").lines())
                .containsExactly("|20÷             |", "|2.5             |");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *1A*2#                       | 0.3                          | =0.3
            3B10#                        | -7                           | =-7
            B5C2#                        | -10                          | =-10
            2A3C4#                       | 20                           | =20
            1D8#                         | 0.125                        | =0.125
            1D3C3#                       | 1                            | =1
            1D3A1#                       | 1.333333333333333            | =1.3333333333333
            2D3#                         | 0.6666666666666667           | =0.6666666666667
            10C100#                      | 1000                         | =1000
            0D5#                         | 0                            | =0
            9AC2#                        | 18                           | =18
            6C{down 0},{up 0}7#          | -42                          | =-42
            6C7{down *},{up *}A1#        | 1                            | =1
            99999999999999C99999999999999# | 9999999999999800000000000001 | =1E+28
            123456789C1000000001#        | 123456789123456789           | =1.234567891E+17
            1D30000000000000#            | 0.00000000000003333333333333333 | =3.333333333E-14
            """)
    void resultsAreExactAndTheDisplayShowsWhatFits(String keys, String result, String glass) {
        assertThat(Run.of("calculator --keys '" + keys + "'").lines())
                .startsWith("result: " + result, "|%-16s|".formatted(glass));
    }

    @Test
    void anOperatorGoesOnFromTheResultAndADigitStartsAgain() {
        assertThat(Run.of("calculator --keys 12A7##C2#5A1#").lines())
                .startsWith("result: 19", "result: 38", "result: 6");
    }

    @Test
    void divisionByZeroIsAMessage() {
        assertThat(Run.of("calculator --keys 7D0*0#").lines())
                .containsExactly("|Division by zero|", "|                |");
        assertThat(Run.of("calculator --keys 7D0#2A2#").lines()).startsWith("result: 4");
    }

    @Test
    void oneSmallRowIsEnough() {
        assertThat(Run.of("calculator --size 8x1 --keys 2D3#").lines()).endsWith("|=0.66667|");
    }

    @Test
    void aKeypadWithoutItsKeysIsRefused() {
        assertThat(Run.of("calculator --layout phone").error()).contains("--layout membrane");
    }
}
