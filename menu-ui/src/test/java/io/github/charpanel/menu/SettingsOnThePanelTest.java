package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.entry.Entry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsOnThePanelTest {
    private final Bench bench = new Bench(20, 4, Input.KEYS_AND_KNOB);
    private final List<String> warnings = new ArrayList<>();
    private final Path file;
    private final Settings settings;
    private final BoilerSettings boiler;

    SettingsOnThePanelTest(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("boiler"), SettingsFormatTest.sample());
        settings = Settings.open(file, warnings::add);
        boiler = new BoilerSettings(settings);
    }

    @AfterEach
    void close() {
        settings.close();
        bench.close();
    }

    private void makeSavesFail() throws IOException {
        Files.createDirectories(file.resolveSibling("boiler.new/obstacle"));
    }

    private Item service() {
        return Item.menu("Service", Item.setting(Entry.secret("New PIN"), boiler.pin::set))
                .lockedBy(boiler.pin);
    }

    @Test
    void aValueIsSavedWhenItIsConfirmedAndNotAtEachDetent() throws IOException {
        bench.open(Item.setting(boiler.setPoint));

        bench.type("! + + + ");
        assertThat(file).content().isEqualTo(SettingsFormatTest.sample());

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Set point 24.0");
        assertThat(file).content().contains("set-point = 24.0");
    }

    @Test
    void aRowFollowsAValueThatTheProgramSets() {
        bench.open(Item.setting(boiler.offset));
        bench.at(Duration.ofSeconds(1), () -> boiler.offset.set(12));

        bench.pass(2.5);

        assertThat(bench.marked()).isEqualTo("Offset 12");
    }

    @Test
    void aFailedSaveShowsAnErrorInThePanelsLanguageAndThenTheOldValue() throws IOException {
        bench.open(Menu.of("Menu", Item.setting(boiler.setPoint))
                .translateAll(Map.of("Not saved", "Nicht gespeichert")::get));
        makeSavesFail();

        bench.type("!19# ");
        assertThat(bench.rows()).map(String::strip).startsWith("Error", "Nicht gespeichert");

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Set point 22.5");
        assertThat(bench.errors).singleElement().isInstanceOf(UncheckedIOException.class);
        assertThat(file).content().isEqualTo(SettingsFormatTest.sample());
    }

    @Test
    void aListenerThatThrowsIsLoggedAndTheSaveCounts() {
        RuntimeException trouble = new IllegalStateException("No pump");
        List<Object> heard = new ArrayList<>();
        boiler.pump.onChange(on -> {
            throw trouble;
        });
        boiler.pump.onChange(heard::add);
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(record -> !heard.add(record.getThrown()));
        try {
            bench.open(Item.toggle(boiler.pump));
            bench.type("! ");
        } finally {
            logger.setFilter(null);
        }

        assertThat(heard).containsExactly(trouble, false);
        assertThat(bench.marked()).isEqualTo("Pump Off");
    }

    /** The sample's hash of 2468 was computed with Python's {@code hashlib}. */
    @Test
    void theSamplesPinOpensTheMenuAndEachHashHasItsOwnSalt() throws IOException {
        bench.open(service());

        bench.type("! 0420# ");
        assertThat(file).content().contains("pin.wrong-tries = 1");
        bench.type("2468# !2468#  ");

        List<String> pinLines = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("pin"))
                .toList();
        assertThat(pinLines).hasSize(2).contains("pin.wrong-tries = 0");
        assertThat(pinLines.get(0))
                .startsWith("pin = pbkdf2-sha256:1000:")
                .isNotIn(SettingsFormatTest.sample().lines().toList());
    }

    @Test
    void aDiskThatTakesNothingNeitherShutsTheOwnerOutNorEndsTheLockout() throws IOException {
        bench.open(service());
        makeSavesFail();

        bench.type("! 1# 2# 3# ");
        assertThat(String.join("", bench.rows())).contains("Wait");
        bench.pass(30);
        bench.type("! 2468# ");

        assertThat(bench.marked()).isEqualTo("New PIN");
        assertThat(warnings).containsExactly(file + ": pin.wrong-tries: Not saved; a restart will forget wrong tries");
    }

    @Test
    void aSettingWithNoEntrySaysHowToMakeItsItem() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Item.setting(boiler.filterChanged))
                .withMessageContaining("setting::get, setting::set");
    }
}
