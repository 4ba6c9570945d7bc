package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @Test
    void impossibleFieldsAreRefusedAtTheCallThatIsWrong() {
        refused(() -> Entry.number("", 5, 4), "from 5 to 4 is empty");
        refused(() -> Entry.number("", BigDecimal.ZERO, HALF, -1), "-1 decimals");
        refused(() -> Entry.number("", BigDecimal.ZERO, HALF, 0), "The maximum 0.5 cannot be typed");
        refused(() -> Entry.number("", BigDecimal.ZERO, new BigDecimal("1E+999999999"), 0), "100 whole digits");
        refused(() -> Entry.number("", HALF, BigDecimal.ONE, 0), "The minimum 0.5 cannot be typed");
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
    void aFieldThatCannotBeSteppedIsRefused() {
        try (Bench bench = new Bench()) {
            for (Entry<?> entry : List.of(Entry.onOff("Beep"), Entry.steppedText("Name", "AB"))) {
                refused(() -> bench.open(entry.unbind(Action.NEXT).unbind(Action.PREVIOUS)), "No key does NEXT");
            }
        }
    }

    @Test
    void impossibleStepsAndPartsAreRefused() {
        refused(() -> Entry.number("", 0, 9).step(0), "give more than zero");
        refused(() -> Entry.number("", 0, 9).step(0.5), "The step 0.5 cannot be typed");
        refused(() -> Entry.number("", 0, Double.NaN, 1), "The maximum is NaN");
        refused(() -> Entry.number("", 30, 5.5, 1), "from 30 to 5.5 is empty");
        refused(() -> Entry.text("", Collections.nCopies(10, "")), "No key has a letter");
        refused(() -> Part.number(-1, 5), "from -1 to 5");
        refused(() -> Part.number(6, 5), "from 6 to 5");
        refused(() -> Part.number(0, 1_000_000_000), "0 to 999999999");
        refused(() -> Part.number(1, 5).startingAt(0), "give 1 to 5");
        refused(() -> Part.number(1, 5).startingAt(6), "give 1 to 5");
        refused(() -> Part.oneOf(List.of()), "at least one label");
        refused(() -> Part.oneOf(List.of("A", "")), "none that is empty");
        refused(() -> parts(0), "no parts");
        refused(() -> parts(2).initial(List.of(1)), "split into 1 numbers; the field has 2 parts");
        refused(() -> parts(2).initial(List.of(1, 10)), "for its 10 give 0 to 9");
        refused(() -> Entry.date("").initial(LocalDate.of(1899, 12, 31)), "give 1900 to 2199");
    }

    @Test
    void everyTextAndListHasALimit() {
        String huge = "1".repeat(10_001);
        Entry<String> entry = Entry.digits(huge.substring(1));
        for (Runnable call : List.<Runnable>of(
                () -> Entry.digits(huge),
                () -> entry.prompt(huge),
                () -> entry.validate(digits -> true, huge),
                () -> entry.limitMessage(huge),
                () -> entry.keysLostMessage(huge),
                () -> Entry.text("").initial(huge),
                () -> Entry.steppedText("", huge),
                () -> Entry.number("", 0, 9).unit(huge),
                () -> Entry.choice("", List.of(huge)),
                () -> Entry.onOff("").translate(english -> huge).format(true),
                () -> Part.oneOf(List.of(huge)),
                () -> Part.number(0, 9).followedBy(huge))) {
            refused(call, "has 10001 characters; give at most 10000");
        }
        refused(() -> Entry.choice("", Collections.nCopies(Integer.MAX_VALUE, "")), "give at most 100000");
        refused(() -> Part.oneOf(Collections.nCopies(Integer.MAX_VALUE, "A")), "give at most 100000");
        refused(() -> parts(101), "101 parts; give at most 100");
        refused(() -> endlessly(more -> more.validate(digits -> true, "")), "1001 rules");
        refused(() -> endlessly(more -> more.bind(Action.LEFT, '4')), "1001 bindings");
        refused(() -> Entry.choice("", Collections.nCopies(21, "a")).initial("b"), "a] and so on");
    }

    private static void endlessly(UnaryOperator<Entry<String>> option) {
        Stream.iterate(Entry.digits(""), option).limit(2000).forEach(entry -> {});
    }

    private static Entry<List<Integer>> parts(int count) {
        return Entry.parts("", Collections.nCopies(count, Part.number(0, 9)), numbers -> numbers, numbers -> numbers);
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
    void anOptionIsRefusedByAKindThatHasNoUseForIt() {
        assertThatIllegalStateException().isThrownBy(() -> Entry.time("").step(5));
        assertThatIllegalStateException().isThrownBy(() -> Entry.digits("").unit("m"));
        assertThatIllegalStateException().isThrownBy(() -> Entry.text("").withLetters());
        assertThatIllegalStateException()
                .isThrownBy(() -> Entry.number("", 0, 9).length(1, 2));
        assertThatIllegalStateException()
                .isThrownBy(() -> Entry.choice("", List.of(1)).confirmWhenFull());
    }

    private static void refused(Runnable call, String reason) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(reason);
    }
}
