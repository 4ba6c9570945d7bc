package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Controls.Input;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Region;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of field is entered with a mistake, corrected, confirmed and cancelled, with no bindings. */
class EveryInputTest {
    private static final String FRAME = "+".repeat(20);
    private static final Entry<?> SET_POINT =
            Entry.number("Set point", 5, 30, 1).step(0.5).unit("°C").initial(new BigDecimal("21.0"));

    /** One value, and the way to it on twelve keys, on sixteen, and by steps. */
    record Case(Entry<?> entry, String value, String twelve, String sixteen, String steps) {}

    private static final List<Case> CASES = List.of(
            new Case(Entry.digits("No."), "09", "5*09#", "05D9#", "+o ++o O -o o"),
            new Case(Entry.secret("PIN"), "10", "5*10#", "15D0#", "++o --o O +o o"),
            new Case(Entry.text("Name"), "BA", "223*2#", "223D2#", "++o -o O +o o"),
            new Case(Entry.steppedText("Name", "XYZ"), "YZ", "8868*2#", "88B8D2#", "++o +o O -o o"),
            new Case(Entry.number("Offset", -30, 30), "2", "3*2#", "3D2#", "++++- o"),
            new Case(SET_POINT, "22.5", "22*4*5#", "22B4D5#", "++++- o"),
            new Case(Entry.choice("Mode", List.of("Heat", "Cool", "Off", "Fan")), "Off", "8882#", "BBBA#", "+++- o"),
            new Case(Entry.onOff("Beep"), "true", "8#", "B#", "+ o"),
            new Case(Entry.time("Time").initial(LocalTime.NOON), "13:59", "134*59#", "134D59#", "++o - O - o o"),
            new Case(
                    Entry.date("Date").initial(LocalDate.of(2023, 1, 31)),
                    "2024-02-29",
                    "202403*229#",
                    "2024B3D2B29#",
                    "+o ++o O - o o"),
            new Case(Entry.ipv4("Address"), "0.1.255.0", "0000012*255000#", "0B1B24D550B#", "+o +o O +o -o +o"));

    static Stream<Arguments> panels() {
        return Stream.of(Input.values())
                .flatMap(input -> Stream.of(
                        Arguments.of(input, 8, 1),
                        Arguments.of(input, 8, 2),
                        Arguments.of(input, 16, 1),
                        Arguments.of(input, 20, 4)));
    }

    @ParameterizedTest
    @MethodSource("panels")
    void everyFieldWorks(Input input, int columns, int rows) {
        try (Controls controls = new Controls(input, columns, rows)) {
            for (Case each : CASES) {
                List<String> scripts = switch (input) {
                    case TWELVE_KEYS -> List.of(each.twelve());
                    case SIXTEEN_KEYS -> List.of(each.sixteen());
                    case KEYS_AND_KNOB -> List.of(each.twelve(), each.steps());
                    default -> List.of(each.steps());
                };
                for (String script : scripts) {
                    assertThat(controls.values(each.entry(), script))
                            .as("%s by %s", each.entry().prompt(), script)
                            .map(EveryInputTest::text)
                            .containsExactly(each.value());
                    assertCancels(controls, input, each.entry(), script.substring(0, 2));
                }
            }
        }
    }

    private static <T> void assertCancels(Controls controls, Input input, Entry<T> entry, String begun) {
        try (Field<T> field = controls.open(entry)) {
            controls.play(field, begun.replaceAll("[#*]", ""));
            List<Outcome<T>> outcomes = switch (input) {
                case TWELVE_KEYS -> controls.bench.hold(field, '*', 2100);
                case SIXTEEN_KEYS -> controls.play(field, "C");
                default -> controls.hold(field, NavKey.SELECT, 2100);
            };
            assertThat(outcomes).as(entry.prompt()).singleElement().hasToString("cancelled");
        }
    }

    /** In any region and under any keys, a field stays inside, shows what a new drawing would, and confirms what shows. */
    @ParameterizedTest
    @EnumSource(names = {"SIXTEEN_KEYS", "FIVE_BUTTONS", "KEYS_AND_KNOB"})
    void randomKeysKeepTheDisplayTrue(Input input) {
        Random random = new Random(input.name().hashCode());
        try (Controls controls = new Controls(input, 20, 4)) {
            for (int round = 0; round < 110; round++) {
                Region region = Region.of(1, 1, 4 + random.nextInt(15)).withRows(1 + random.nextInt(2));
                controls.bench.lcd.show(FRAME, FRAME, FRAME, FRAME);
                playAtRandom(
                        controls,
                        CASES.get(round % CASES.size()).entry().prompt("№").in(region),
                        region,
                        random);
            }
        }
    }

    private static <T> void playAtRandom(Controls controls, Entry<T> entry, Region region, Random random) {
        List<?> keys = controls.keypad.keys().stream()
                .sorted(Comparator.comparing(Object::toString))
                .toList();
        Bench bench = controls.bench;
        try (Field<T> field = controls.open(entry)) {
            long time = bench.board.clock().after(Duration.ofHours(1));
            for (int i = 0; i < 40; i++, time += 100_000_000) {
                Object key = keys.get(random.nextInt(keys.size()));
                Optional<Outcome<T>> outcome = field.handle(KeyEvent.pressed(key, time));
                Optional<Outcome<T>> late = field.handle(KeyEvent.released(key, time, Duration.ZERO, i % 9 == 8));

                List<String> glass = bench.rows();
                String inside = "(?s)\\+{21}.{%d}\\+{%d}".formatted(region.columns(), 59 - region.columns());
                String twoRows =
                        "(?s)\\+{20}(\\+.{%d}\\+{%d}){2}\\+{20}".formatted(region.columns(), 19 - region.columns());
                assertThat(String.join("", glass)).matches(region.rows() == 1 ? inside : twoRows);
                assertThat(bench.panel.cursors())
                        .allMatch(cell -> cell.column() >= 1 && cell.column() <= region.columns());
                field.redraw();
                assertThat(bench.rows()).isEqualTo(glass);
                outcome.or(() -> late).flatMap(Outcome::value).ifPresent(value -> {
                    if (value instanceof Temporal && region.columns() >= 10) {
                        assertThat(glass.get(region.rows())).contains(value.toString());
                    }
                    field.reset();
                });
            }
        }
    }

    /** What is left of the thermostat's scripts once its menu has opened the field. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TWELVE_KEYS   | Set point | 22*5#         | 22.5
            TWELVE_KEYS   | Mode      | 8#            | Cool
            TWELVE_KEYS   | Time      | 0730#         | 07:30
            TWELVE_KEYS   | PIN       | 0420#         | 0420
            TWELVE_KEYS   | Address   | 192168001010# | 192.168.1.10
            THREE_BUTTONS | Set point | +o            | 21.5
            KNOB          | Set point | ---o          | 19.5
            """)
    void theThermostatsFields(Input input, String prompt, String script, String value) {
        Entry<?> entry = CASES.stream()
                .map(Case::entry)
                .filter(each -> each.prompt().equals(prompt))
                .findFirst()
                .orElseThrow();
        try (Controls controls = new Controls(input)) {
            assertThat(controls.values(entry, script)).map(EveryInputTest::text).containsExactly(value);
        }
    }

    private static String text(Object value) {
        if (value instanceof Secret secret) {
            return new String(secret.toCharArray());
        }
        return value instanceof Inet4Address address ? address.getHostAddress() : value.toString();
    }
}
