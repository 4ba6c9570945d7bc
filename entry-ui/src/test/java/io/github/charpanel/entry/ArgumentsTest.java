package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @Test
    void impossibleFieldsAreRefusedAtTheCallThatIsWrong() {
        refused(() -> Entry.number("", 5, 4), "from 5 to 4 is empty");
        refused(() -> Entry.number("", BigDecimal.ZERO, HALF, -1), "-1 decimals");
        refused(() -> Entry.number("", BigDecimal.ZERO, HALF, 0), "The maximum 0.5 cannot be typed");
        refused(() -> Entry.number("", BigDecimal.ZERO, new BigDecimal("1E+999999999"), 0), "100 whole digits");
        refused(() -> Entry.choice("Mode", List.of()), "no options");
        refused(() -> Entry.text("", List.of("A")), "give ten strings");
        refused(() -> Entry.steppedText("", ""), "at least one character");
        refused(() -> Entry.steppedText("", "ABA"), "none twice");
        refused(() -> Entry.digits("").length(5, 4), "5 to 4");
        refused(() -> Entry.digits("").length(0, 0), "0 to 0");
        refused(() -> Entry.digits("").length(-1, 4), "-1 to 4");
        refused(() -> Entry.digits("").length(0, Integer.MAX_VALUE), "1 to 1024");
        refused(() -> Entry.digits("").timeout(Duration.ZERO), "more than zero");
    }

    @Test
    void anInitialValueMustBeOneThatTheFieldCanHold() {
        refused(() -> Entry.digits("").initial("12a"), "only the digits");
        refused(() -> Entry.number("", 1, 9).initial(10), "give 1 to 9");
        refused(() -> Entry.number("", BigDecimal.ZERO, BigDecimal.ONE, 0).initial(HALF), "0 decimals");
        refused(() -> Entry.steppedText("", "AB").initial("ABC"), "only characters of \"AB\"");
        refused(() -> Entry.choice("", List.of("a")).initial("b"), "not one of the options [a]");
        refused(() -> Entry.secret("").initial(new Secret(new char[1])), "no initial value");
        refused(() -> Entry.text("").initial("a\nb"), "U+000A");
        refused(() -> Entry.text("").initial("😀"), "U+1F600");
        refused(() -> Entry.text("").initial("ガ"), "U+30AC");
    }

    @Test
    void anInitialValueIsMeasuredAgainstTheFinalLength() {
        try (Bench bench = new Bench()) {
            Entry<String> forty = Entry.digits("").initial("1".repeat(40));

            refused(() -> bench.open(forty), "40 characters; the field holds at most 32");
            bench.open(forty.length(0, 40));
            assertThat(bench.panel.rows().get(0)).isEqualTo("111111111111111 ");
        }
    }

    @Test
    void numbersAndChoicesHaveNoLength() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Entry.number("", 0, 9).length(1, 2));
        assertThatIllegalStateException()
                .isThrownBy(() -> Entry.choice("", List.of(1)).confirmWhenFull());
    }

    private static void refused(Runnable call, String reason) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(reason);
    }
}
