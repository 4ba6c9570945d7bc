package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.entry.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings as a program sees them. */
class SettingsTest {
    private final Settings settings = Settings.inMemory();
    private final BoilerSettings boiler = new BoilerSettings(settings);
    private final List<Object> heard = new ArrayList<>();

    @Test
    void aListenerHearsEachChangeAndNothingElse() {
        boiler.offset.onChange(heard::add);

        boiler.offset.set(1);
        boiler.offset.set(1);
        boiler.pump.set(true);
        settings.reset();
        settings.reset();

        assertThat(heard).containsExactly(1, 0);
    }

    @Test
    void aValueThatThePanelWouldRefuseIsRefused() {
        Setting<Integer> even = settings.add("even", Entry.number("Even", 0, 8).validate(n -> n % 2 == 0, "Odd"), 0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> even.set(10))
                .withMessage("even cannot have this value: The value 10 is out of range; give 0 to 8");
        assertThatIllegalArgumentException().isThrownBy(() -> even.set(3)).withMessageEndingWith("Odd");
        assertThat(even.get()).isZero();
    }

    @Test
    void aWrongDeclarationFailsAtOnce() {
        for (String name : List.of("", "a b", "a.b", "größe", "a=b", "x".repeat(101), "format", "Set_Point", "timer")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> settings.add(name, Entry.onOff("Any"), true))
                    .withMessageContaining(name);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> settings.pin("other", "12 34"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.list("empty", fields -> "no fields").add())
                .withMessageContaining("has no fields");
    }

    @Test
    void noLockIsHeldWhileTheUsersCodeRuns() {
        Runnable changeFromAnotherThread =
                () -> CompletableFuture.runAsync(() -> boiler.offset.set(boiler.offset.get() + 1))
                        .orTimeout(30, TimeUnit.SECONDS)
                        .join();
        Setting<String> own = settings.add("own", "", text -> text, text -> {
            changeFromAnotherThread.run();
            return text;
        });
        own.onChange(text -> changeFromAnotherThread.run());
        SettingList<Setting<Boolean>> list = settings.list("list", fields -> {
            changeFromAnotherThread.run();
            return fields.add("on", Entry.onOff("On"), true);
        });

        own.set("new");
        list.add(on -> changeFromAnotherThread.run());

        assertThat(boiler.offset.get()).isEqualTo(4);
    }

    @Test
    void aListenerThatSetsAValueDoesNotReorderWhatOthersHear() {
        boiler.offset.onChange(value -> boiler.offset.set(Math.min(value, 10))).onChange(heard::add);

        boiler.offset.set(99);

        assertThat(heard).containsExactly(99, 10);
    }

    @Test
    void changesFromManyThreadsAreAllSavedAndHeardInOrder(@TempDir Path folder) {
        List<Object> last;
        try (Settings stored = Settings.open(folder.resolve("boiler"))) {
            BoilerSettings shared = new BoilerSettings(stored);
            shared.timers.onChange(timers -> heard.add(timers.size()));

            IntStream.range(0, 20)
                    .mapToObj(minute -> CompletableFuture.runAsync(
                            () -> shared.timers.add(timer -> timer.start().set(LocalTime.of(6, minute))),
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            last = shared.values();
        }

        assertThat(heard).isEqualTo(IntStream.rangeClosed(1, 20).boxed().toList());
        try (Settings stored = Settings.open(folder.resolve("boiler"))) {
            assertThat(new BoilerSettings(stored).values()).isEqualTo(last);
        }
    }

    @Test
    void aListsListenerHearsOfRecordsAndOfTheirFields() {
        boiler.timers.onChange(timers ->
                heard.add(timers.stream().map(timer -> timer.start().get()).toList()));

        BoilerSettings.Timer timer = boiler.timers.add(draft -> draft.start().set(LocalTime.MIDNIGHT));
        timer.start().set(LocalTime.NOON);
        boiler.timers.remove(timer);
        boiler.timers.remove(timer);

        assertThat(heard).containsExactly(List.of(LocalTime.MIDNIGHT), List.of(LocalTime.NOON), List.of());
    }

    @Test
    void aRemovedRecordCannotBeChangedNorChangeAnother() {
        BoilerSettings.Timer removed = boiler.timers.add();
        settings.reset();
        BoilerSettings.Timer next = boiler.timers.add();

        assertThatIllegalStateException()
                .isThrownBy(() -> removed.start().set(LocalTime.MIDNIGHT))
                .withMessage("The record timer.1 was removed");
        assertThat(boiler.timers.get()).containsExactly(next);
    }

    @Test
    void aResetLeavesCommentsAndUnknownNames(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("boiler"), SettingsFormatTest.sample());

        try (Settings stored = Settings.open(file)) {
            BoilerSettings used = new BoilerSettings(stored);
            stored.reset();

            assertThat(used.values()).isEqualTo(boiler.values());
        }
        assertThat(file).hasContent("format = 1\n\n# The boiler in the cellar\nfrom-a-later-version = 12\n");
    }

    @Test
    void closedSettingsCanBeReadButNotSet() {
        boiler.offset.set(1);

        settings.close();
        settings.close();

        assertThatIllegalStateException().isThrownBy(() -> boiler.offset.set(2));
        assertThat(boiler.offset.get()).isOne();
    }
}
