package io.github.charpanel.menu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFormatTest {
    private static final List<Object> SAMPLE_VALUES = List.of(
            new BigDecimal("22.5"),
            -3,
            true,
            BoilerSettings.Mode.ECO,
            "Küche",
            "007",
            LocalTime.of(6, 30),
            LocalDate.of(2028, 2, 29),
            BoilerSettings.address("192.168.1.10"),
            Duration.ofMinutes(105),
            " a \"b\" #1\\",
            Instant.parse("2027-03-01T12:00:00Z"),
            List.of(List.of(LocalTime.of(7, 15), Set.of(MONDAY, FRIDAY)), List.of(LocalTime.of(21, 0), Set.of())));

    private final List<String> warnings = new ArrayList<>();
    private final Path file;

    SettingsFormatTest(@TempDir Path folder) {
        file = folder.resolve("boiler");
    }

    /** Never change that file: every later version must read it. */
    static String sample() throws IOException {
        try (InputStream in = SettingsFormatTest.class.getResourceAsStream("first-format.settings")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private List<Object> run(Consumer<BoilerSettings> program) {
        try (Settings settings = Settings.open(file, text -> warnings.add(text.replace(file.toString(), "FILE")))) {
            BoilerSettings boiler = new BoilerSettings(settings);
            program.accept(boiler);
            return boiler.values();
        }
    }

    private List<Object> load() {
        return run(boiler -> {});
    }

    @Test
    void theFirstFormatLoads() throws IOException {
        Files.writeString(file, sample());

        assertThat(load()).isEqualTo(SAMPLE_VALUES);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "ar-EG", "tr-TR", "th-TH-u-nu-thai"})
    void everyKindIsWrittenAsInTheSampleInAnyLocale(String language) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            run(SettingsFormatTest::setSampleValues);
            assertThat(load()).isEqualTo(SAMPLE_VALUES);
        } finally {
            Locale.setDefault(usual);
        }

        assertThat(Files.readString(file))
                .isEqualTo(
                        sample().replaceAll("(?m)^(#.*|pin .*|from-.*|)\n", "").replace(" # warmer in winter", ""));
    }

    private static void setSampleValues(BoilerSettings boiler) {
        boiler.setPoint.set(new BigDecimal("22.50"));
        boiler.offset.set(-3);
        boiler.pump.set(true);
        boiler.mode.set(BoilerSettings.Mode.ECO);
        boiler.room.set("Küche");
        boiler.code.set("007");
        boiler.wake.set(LocalTime.of(6, 30));
        boiler.service.set(LocalDate.of(2028, 2, 29));
        boiler.address.set(BoilerSettings.address("192.168.1.10"));
        boiler.runTime.set(Duration.ofMinutes(105));
        boiler.password.set(" a \"b\" #1\\");
        boiler.filterChanged.set(Instant.parse("2027-03-01T12:00:00Z"));
        boiler.timers.add(timer -> {
            timer.start().set(LocalTime.of(7, 15));
            timer.days().set(Set.of(FRIDAY, MONDAY));
        });
        boiler.timers.remove(boiler.timers.add());
        BoilerSettings.Timer evening = boiler.timers.add();
        evening.start().set(LocalTime.of(21, 0));
        evening.days().set(Set.of());
    }

    @Test
    void aSaveChangesOneLineAndKeepsCommentsAndUnknownNames() throws IOException {
        Files.writeString(file, sample());

        run(boiler -> boiler.setPoint.set(new BigDecimal("19")));

        assertThat(Files.readString(file)).isEqualTo(sample().replace("22.5 #", "19.0 #"));
    }

    @Test
    void filesAsOtherEditorsSaveThemLoad() throws IOException {
        for (byte[] content : List.of(
                ("\uFEFF" + sample().replace("\n", "\r\n")).getBytes(UTF_8),
                ("\uFEFF" + sample()).getBytes(UTF_16LE),
                sample().replace("\n", "\r").getBytes(UTF_8),
                sample().replace(" = ", "\u00A0=\t")
                        .replace("\n", " \n  ")
                        .strip()
                        .getBytes(UTF_8),
                sample().replace("set-point", "Set_Point")
                        .replace("Küche", "'Küche'; old")
                        .getBytes(UTF_8),
                sample().replace("format = 1", "").getBytes(UTF_8))) {
            Files.write(file, content);

            assertThat(load()).isEqualTo(SAMPLE_VALUES);
            List<Object> changed = run(boiler -> boiler.room.set("Hall"));
            assertThat(load()).isEqualTo(changed).contains("Hall");
            assertThat(Files.readString(file)).containsPattern("format.=.1");
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void windowsLineEndsStay() throws IOException {
        Files.writeString(file, "format = 1\r\n");

        run(boiler -> boiler.offset.set(2));

        assertThat(Files.readString(file)).isEqualTo("format = 1\r\noffset = 2\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    set-point = 31       | set-point: The value 31 is out of range
                    set-point = 21.3     | set-point: Steps of 0.5
                    set-point = 21,5     | set-point:
                    offset = 1,234       | offset:
                    offset =             | offset:
                    mode = TURBO         | mode:
                    wake = 24:00         | wake:
                    service = 2027-02-29 | service:
                    code = "12           | code: the closing quote is missing
                    code = "12" 3        | code: there is text after the closing quote
                    code = "1\\2"        | code: a backslash in quotes must be doubled
                    password = short     | password: Too short
                    filter-changed = now | filter-changed: Text 'now' could not be parsed
                    pin = 1234           | pin: this is not the hash of a PIN
                    offset: 3            | this line is ignored; write name = value
                    """)
    void aBadLineGetsItsDefaultAndAWarningAndStaysInTheFile(String line, String warning) throws IOException {
        List<Object> expected = new BoilerSettings(Settings.inMemory()).values();
        Files.writeString(file, "format = 1\n" + line + "\npump = on\n");

        List<Object> loaded = run(boiler -> {
            assertThat(boiler.pump.get()).isTrue();
            boiler.pump.set(false);
        });

        assertThat(loaded).isEqualTo(expected);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("FILE:2: " + warning)
                .doesNotContain("= short");
        assertThat(Files.readString(file)).isEqualTo("format = 1\n" + line + "\npump = off\n");
    }

    @Test
    void confirmingTheDefaultMendsADamagedLine() throws IOException {
        Files.writeString(file, "format = 1\noffset = lots\n");

        run(boiler -> boiler.offset.set(0));

        assertThat(Files.readString(file)).isEqualTo("format = 1\noffset = 0\n");
    }

    @Test
    void aValueInAnotherEncodingIsNotMisreadAndItsBytesStay() throws IOException {
        Files.write(file, "format = 1\n# für\nroom = Küche\n".getBytes(ISO_8859_1));

        assertThat(run(boiler -> boiler.offset.set(1))).contains("Hall");

        assertThat(warnings).containsExactly("FILE:3: room: the value is not UTF-8; the default is used");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("format = 1\n# für\nroom = Küche\noffset = 1\n");
    }

    @Test
    void theLastOfTwoLinesCounts() throws IOException {
        Files.writeString(file, "format = 1\noffset = 1\noffset = 2\n");

        run(boiler -> assertThat(boiler.offset.get()).isEqualTo(2));

        assertThat(warnings).containsExactly("FILE:2: offset is set again on line 3, which counts");
    }

    @Test
    void aDamagedFieldCostsOnlyThatField() throws IOException {
        Files.writeString(
                file, "format = 1\ntimer.10.start = 8\u0000\ntimer.10.days = MONDAY\ntimer.9.start = 09:00\n");

        assertThat(load())
                .last()
                .isEqualTo(
                        List.of(List.of(LocalTime.of(9, 0), Set.of(SUNDAY)), List.of(LocalTime.NOON, Set.of(MONDAY))));
        assertThat(warnings).singleElement().asString().startsWith("FILE:2: timer.10.start: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    format = 2   | it has format 2, and this version reads only format 1
                    format = one | line 1 should be format = 1
                    <settings/>  | it has no line of the form name = value in UTF-8
                    """)
    void aFileThatThisVersionCannotReadIsRefusedAndLeftAlone(String content, String reason) throws IOException {
        Files.writeString(file, content);

        assertThatThrownBy(this::load)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("Cannot use the settings file " + file + ": " + reason);

        assertThat(file).hasContent(content);
        Files.delete(file);
        assertThat(load()).as("the refusal left no lock behind").contains("Hall");
    }

    @Test
    void aFileOverTheLimitIsRefused() throws IOException {
        Files.writeString(file, "#".repeat((4 << 20) + 1));

        assertThatThrownBy(this::load).hasMessageEndingWith("it is over the limit of 4 MiB");
    }
}
