package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.KeyMap;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretTest {
    private static final Entry<Secret> PIN = Entry.secret("PIN");

    private final Bench bench = Bench.repeating(KeyMap.MEMBRANE);

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void onlyStarsEverReachTheLcd() throws InterruptedException {
        List<String> shown = new ArrayList<>();

        try (Secret secret = bench.read(
                PIN.onAccepted(() -> shown.add(bench.panel.rows().get(1).strip())), "0429D0#")) {
            assertThat(secret.toCharArray()).containsExactly('0', '4', '2', '0');
        }

        assertThat(shown).containsExactly("*", "**", "***", "****", "***", "****", "****");
    }

    @Test
    void aHeldDigitIsAddedOnce() throws InterruptedException {
        bench.pad.type("7", Duration.ofMillis(1050), Duration.ofMillis(60));

        assertThat(bench.read(PIN, "#").matches("7")).isTrue();
    }

    @Test
    void noTextTellsOfTheDigits() throws InterruptedException {
        Outcome<Secret> outcome = bench.ask(PIN, "0420#");

        assertThat(outcome).hasToString("confirmed");
        assertThat(outcome.value()).hasToString("Optional[(secret)]");
    }

    @ParameterizedTest
    @CsvSource({
        "0420, 0420, true",
        "0420, 0421, false",
        "0420, 1420, false",
        "042, 0420, false",
        "04200, 0420, false",
        "000, 0, false",
        "'', 0, false",
        "0, '', false",
        "'', '', true"
    })
    void itMatchesOnlyTheSameDigits(String typed, String expected, boolean same) {
        Secret secret = new Secret(typed.toCharArray());

        assertThat(secret.matches(expected)).isEqualTo(same);
        assertThat(secret.matches(new Secret(expected.toCharArray()))).isEqualTo(same);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0420", "9420", "0429", "9", "042000000"})
    void aComparisonReadsAsMuchWhateverItFinds(String expected) {
        CountedText code = new CountedText(expected);

        assertThat(new Secret("0420".toCharArray()).matches(code)).isEqualTo(expected.equals("0420"));

        assertThat(code.reads).isEqualTo(4);
    }

    @Test
    void closingWipesTheDigits() {
        char[] digits = "0420".toCharArray();
        Secret secret = new Secret(digits);

        secret.close();

        assertThat(digits).containsOnly('\0');
        assertThatIllegalStateException().isThrownBy(() -> secret.matches("\0\0\0\0"));
    }

    @Test
    void aRuleCannotKeepTheSecret() throws InterruptedException {
        List<Secret> kept = new ArrayList<>();
        Entry<Secret> entry = PIN.validate(secret -> kept.add(secret) && secret.length() == 2, "Two digits");

        assertThat(bench.read(entry, "1#2#").matches("12")).isTrue();

        assertThat(kept)
                .hasSize(2)
                .allSatisfy(secret -> assertThatIllegalStateException().isThrownBy(secret::length));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "C", "*", "DDDD", "A,A,A,A"})
    void theBufferIsWipedByEachKeyThatEndsIt(String keys) throws ReflectiveOperationException {
        Field<Secret> field = bench.open(PIN.timeout(Duration.ofSeconds(1)));
        List<char[]> buffers = typeInto(field);

        bench.type(field, keys);

        assertWiped(buffers);
    }

    @Test
    void theBufferIsWipedByResetAndByClose() throws ReflectiveOperationException {
        Field<Secret> field = bench.open(PIN);

        List<char[]> beforeReset = typeInto(field);
        field.reset();
        assertWiped(beforeReset);

        List<char[]> beforeClose = typeInto(field);
        field.close();
        assertWiped(beforeClose);
    }

    @Test
    void aConfirmedSecretThatNobodyGotIsWipedToo() throws ReflectiveOperationException {
        Field<Secret> field = bench.open(PIN);
        typeInto(field);
        bench.board.unplug(1, 0x27);
        bench.queue("#");
        assertThatThrownBy(field::await).isInstanceOf(DeviceException.class);
        List<char[]> buffers = buffersOf(field);
        assertThat(buffers).anyMatch(buffer -> new String(buffer).equals("0420"));

        field.close();

        assertWiped(buffers);
    }

    private List<char[]> typeInto(Field<Secret> field) throws ReflectiveOperationException {
        bench.type(field, "0420");
        List<char[]> buffers = buffersOf(field);
        assertThat(buffers).anyMatch(buffer -> new String(buffer).startsWith("0420"));
        return buffers;
    }

    private static void assertWiped(List<char[]> buffers) {
        assertThat(buffers).allSatisfy(buffer -> assertThat(buffer).containsOnly('\0'));
    }

    /** Finds the arrays that the widget's own objects hold, as a heap dump would. */
    private static List<char[]> buffersOf(Field<?> field) throws ReflectiveOperationException {
        List<char[]> buffers = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>(List.of(field));
        while (!waiting.isEmpty()) {
            Object object = waiting.remove();
            if (!seen.add(object)) {
                continue;
            }
            if (object instanceof char[] buffer) {
                buffers.add(buffer);
            } else if (object instanceof Collection<?> collection) {
                waiting.addAll(collection);
            }
            for (Class<?> type = object.getClass();
                    type.getPackageName().startsWith(Entry.class.getPackageName());
                    type = type.getSuperclass()) {
                for (java.lang.reflect.Field member : type.getDeclaredFields()) {
                    member.setAccessible(true);
                    Optional.ofNullable(member.get(object)).ifPresent(waiting::add);
                }
            }
        }
        return buffers;
    }

    private static final class CountedText implements CharSequence {
        private final String text;
        private int reads;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
