package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Controls.Input;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private static final Entry<LocalTime> TIME = Entry.time("Time").initial(LocalTime.of(21, 45, 59));
    private static final Entry<LocalDate> DATE = Entry.date("Date").initial(LocalDate.of(2023, 1, 31));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''     | Time      | 21:45 | line 1,1
            0      | Time      | 0_:__ | blink 1,1
            07     | Time      | 07:__ | blink 1,3
            0730   | Time      | 07:30 | line 1,4
            07301# | Too long  | 07:30 | line 1,4
            130#   | Too short | 13:0_ | blink 1,4
            07#    | Too short | 07:__ | blink 1,3
            2400#  | Max 23    | 24:00 | line 1,1
            0760#D | Time      | 07:6_ | blink 1,4
            D      | Time      | 21:4_ | blink 1,4
            *      | Time      | __:__ | blink 1,0
            DDD    | Time      | 2_:__ | blink 1,1
            DDDDD  | Time      | __:__ | blink 1,0
            B3     | Time      | 21:3_ | blink 1,4
            7B     | Time      | 07:__ | blink 1,3
            07BB   | Time      | 07:__ | blink 1,3
            0730A1 | Time      | 1_:30 | blink 1,1
            7B*07A | Time      | 07:__ | line 1,1
            7B*073#| Too short | 07:3_ | blink 1,4
            """)
    void typing(String keys, String heading, String input, String cursor) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            assertThat(controls.play(controls.open(TIME), keys)).isEmpty();

            assertThat(controls.rows()).containsExactly(heading, input);
            assertThat(controls.bench.cursor()).isEqualTo(cursor);
        }
    }

    @ParameterizedTest
    @CsvSource({"'#', 21:45", "2359#, 23:59", "0000#, 00:00", "2500#07#, 07:00", "7B5#, 07:05", "B30#, 21:30"})
    void aTimeIsWhatTheDisplayShows(String keys, LocalTime time) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            assertThat(controls.values(TIME, keys)).containsExactly(time);
            assertThat(controls.rows().get(1)).isEqualTo(time.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "20240230#, Max 29",
        "20230229#, Max 28",
        "21000229#, Max 28",
        "20240431#, Max 30",
        "20241301#, Max 12",
        "20240001#, Min 01",
        "20240100#, Min 01",
        "18991231#, Min 1900",
        "B02#, Max 28"
    })
    void aDayThatDoesNotExistIsRefusedAndNeverMended(String keys, String message) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            assertThat(controls.play(controls.open(DATE), keys + "#")).isEmpty();

            assertThat(controls.rows().get(0)).isEqualTo(message);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "o+, 2023-02-28",
        "o++, 2023-03-31",
        "o+O+, 2024-02-29",
        "o+o+, 2023-02-01",
        "o+o-O+, 2023-03-27",
        "o-, 2023-12-31",
        "oo+-, 2023-01-31",
        "20240230+, 2024-02-29",
        "20240200-, 2024-02-01",
        "20241331O+, 2024-12-31",
        "20240199O+, 2024-02-99",
        "20231O+, 2024-1_-__"
    })
    void steppingNeverShowsADayThatDoesNotExist(String script, String shown) {
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            controls.play(controls.open(DATE), script);

            assertThat(controls.rows().get(1)).isEqualTo(shown);
        }
    }

    @Test
    void blankPartsStepFromTheirStartOrFromAnEnd() {
        try (Controls controls = new Controls(Input.KNOB)) {
            assertThat(controls.values(Entry.date("Date"), "o -o +-o o -o"))
                    .containsExactly(LocalDate.of(2025, 12, 31));
        }
    }

    @Test
    void anAddressCanBeTypedWithAKeyForItsDots() {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            Entry<Inet4Address> address = Entry.ipv4("Address");

            Inet4Address typed = controls.values(address, "192B168B1B10#").get(0);
            assertThat(controls.rows()).containsExactly("Address", "192.168.001.010");
            assertThat(address.format(typed)).contains("192.168.1.10");

            assertThat(controls.values(address.initial(typed), "192168110#")).isEmpty();
            assertThat(controls.values(address.initial(typed), "BBB256#254#"))
                    .map(Inet4Address::getHostAddress)
                    .containsExactly("192.168.1.254");
        }
    }

    @Test
    void aUserCanMakeADuration() {
        Entry<Duration> runFor = Entry.parts(
                "Run for",
                List.of(Part.number(0, 9).followedBy("h "), Part.number(0, 59).followedBy("min")),
                numbers -> Duration.ofHours(numbers.get(0)).plusMinutes(numbers.get(1)),
                time -> List.of((int) time.toHours(), time.toMinutesPart()));
        try (Controls controls = new Controls(Input.TWELVE_KEYS)) {
            assertThat(controls.values(runFor, "2*130#")).containsExactly(Duration.ofMinutes(90));
            assertThat(controls.rows()).containsExactly("Run for", "1h 30min");
            assertThat(runFor.format(Duration.ofMinutes(605))).contains("10h 05min");
        }
    }

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, 86*8606#", "TWELVE_KEYS, 2606#", "TWELVE_KEYS, 5282606#", "KNOB, -o +++++++o"})
    void aUserCanMakeASerialNumberWithLetters(Input input, String script) {
        List<String> series = List.of("A", "B", "XL");
        Entry<String> serial = Entry.parts(
                "Serial",
                List.of(Part.oneOf(series).followedBy("/"), Part.number(0, 99)),
                numbers -> series.get(numbers.get(0)) + numbers.get(1),
                text -> List.of(0, 0));
        try (Controls controls = new Controls(input)) {
            assertThat(controls.values(serial, script)).containsExactly("XL6");
            assertThat(controls.rows().get(1)).isEqualTo("XL/06");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "255B255B255B0#, 255.255.255.0",
        "192B168B178B25#, 192.168.178.25",
        "192168B1B1#, 192.168.1.1",
        "10B0B100B7#, 10.0.100.7"
    })
    void aSeparatorAfterAFullPartIsTakenAsOne(String keys, String address) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            assertThat(controls.values(Entry.ipv4("Address"), keys)).hasToString("[/" + address + "]");
        }
    }
}
