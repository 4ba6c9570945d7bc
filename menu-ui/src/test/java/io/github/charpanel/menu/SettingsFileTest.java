package io.github.charpanel.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalTime;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The file on the disk. The kernel test has the power cut, the full disk and the second process. */
class SettingsFileTest {
    private final Path folder;
    private final Path file;

    SettingsFileTest(@TempDir Path folder) {
        this.folder = folder;
        this.file = folder.resolve("boiler");
    }

    private static void setOffset(Path path, int offset) {
        try (Settings settings = Settings.open(path)) {
            new BoilerSettings(settings).offset.set(offset);
        }
    }

    @Test
    void nothingIsWrittenWhenNothingChanges() throws IOException {
        setOffset(file, 0);
        assertThat(file).doesNotExist();

        Files.writeString(file, "set-point=22.50");
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        try (Settings settings = Settings.open(file)) {
            BoilerSettings boiler = new BoilerSettings(settings);
            boiler.setPoint.set(new BigDecimal("22.5"));
            boiler.offset.set(0);
        }

        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewFileIsForItsOwnerAloneAndAnOldOneKeepsItsMode() throws IOException {
        setOffset(file, 1);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));
        setOffset(file, 2);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw-r--");
    }

    @Test
    void aRunAsRootLeavesTheFileAndItsLockToTheirOwner() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"));
        Files.writeString(file, "format = 1\n");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);

        setOffset(file, 1);

        assertThat(Files.readAttributes(file, "unix:uid,gid")).containsValues(1234, 5678);
        assertThat(Files.getAttribute(folder.resolve("boiler.lock"), "unix:uid"))
                .isEqualTo(1234);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkStaysOneEvenBeforeItsTargetExists() throws IOException {
        Path target = Files.createDirectory(folder.resolve("data")).resolve("real");
        Files.createSymbolicLink(file, Path.of("data/real"));

        setOffset(file, 1);
        setOffset(file, 2);

        assertThat(file).isSymbolicLink();
        assertThat(target).hasContent("format = 1\noffset = 2\n");
    }

    @Test
    void aSecondOpenIsRefusedUntilTheFirstIsClosed() {
        try (Settings first = Settings.open(file)) {
            assertThatThrownBy(() -> Settings.open(folder.resolve("./boiler")))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageEndingWith("this program has it open already");
            new BoilerSettings(first).offset.set(1);
        }

        setOffset(file, 2);

        assertThat(file).hasContent("format = 1\noffset = 2\n");
    }

    @Test
    void aPathThatCannotBeASettingsFileIsRefused() {
        assertThatThrownBy(() -> Settings.open(folder)).hasMessageEndingWith("it is not a regular file");
        assertThatThrownBy(() -> Settings.open(file.resolve("inside")))
                .hasMessageEndingWith("there is no folder " + file);
    }

    @Test
    void editsThatAPersonMakesMeanwhileAreKept() throws IOException {
        try (Settings settings = Settings.open(file)) {
            BoilerSettings boiler = new BoilerSettings(settings);
            boiler.offset.set(1);
            Files.writeString(file, "format = 1\n# mine\noffset = 7\ntimer.1.start = 05:00\n");

            boiler.timers.add();

            assertThat(boiler.offset.get()).isOne();
            assertThat(file).hasContent("""
                    format = 1
                    # mine
                    offset = 7
                    timer.1.start = 05:00
                    timer.2.start = 12:00
                    timer.2.days = SUNDAY
                    """);
            boiler.offset.set(1);
            assertThat(file)
                    .content()
                    .as("what the panel confirms is on the disk")
                    .contains("offset = 1");
        }
    }

    @Test
    void aFileThatIsDeletedMeanwhileComesBackWhole() throws IOException {
        try (Settings settings = Settings.open(file)) {
            BoilerSettings boiler = new BoilerSettings(settings);
            boiler.offset.set(1);
            Files.delete(file);

            boiler.pump.set(true);
        }

        assertThat(file).hasContent("format = 1\noffset = 1\npump = on\n");
    }

    @Test
    void aLaterFormatThatComesMeanwhileIsNotOverwritten() throws IOException {
        try (Settings settings = Settings.open(file)) {
            BoilerSettings boiler = new BoilerSettings(settings);
            Files.writeString(file, "format = 2\n");

            assertThatThrownBy(() -> boiler.offset.set(1))
                    .hasMessage("Not saved")
                    .cause()
                    .hasMessageContainingAll(file.toString(), "it has format 2");
        }

        assertThat(file).hasContent("format = 2\n");
    }

    @Test
    void aFailedSaveChangesNothingAndTheNextOneWorks() throws IOException {
        try (Settings settings = Settings.open(file)) {
            BoilerSettings boiler = new BoilerSettings(settings);
            boiler.offset.set(1);
            BoilerSettings.Timer timer = boiler.timers.add();
            String before = Files.readString(file);
            var values = boiler.values();
            Path obstacle = Files.createDirectories(folder.resolve("boiler.new/obstacle"));

            assertThatThrownBy(() -> boiler.offset.set(2)).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(() -> timer.start().set(LocalTime.MIN)).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(boiler.timers::add).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(() -> boiler.timers.remove(timer)).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(settings::reset).isInstanceOf(UncheckedIOException.class);

            assertThat(boiler.values()).isEqualTo(values);
            assertThat(file).hasContent(before);
            Files.delete(obstacle);
            boiler.offset.set(2);
            assertThat(file).hasContent(before.replace("offset = 1", "offset = 2"));
        }
    }

    @Test
    void whatAPowerCutLeftHalfWrittenIsIgnoredAndRemoved() throws IOException {
        Files.writeString(folder.resolve("boiler.new"), "format = 1\npump = on\noffs");

        setOffset(file, 1);

        assertThat(file).hasContent("format = 1\noffset = 1\n");
        assertThat(folder.resolve("boiler.new")).doesNotExist();
    }

    @Test
    void anInterruptedThreadSavesAndStaysInterrupted() {
        Thread.currentThread().interrupt();

        setOffset(file, 1);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("format = 1\noffset = 1\n");
    }

    @Test
    void noSaveMakesAFileThatIsTooLargeToLoad() {
        try (Settings settings = Settings.open(file)) {
            Setting<String> note = settings.add("note", "", Function.identity(), Function.identity());

            assertThatThrownBy(() -> note.set("x".repeat(4 << 20)))
                    .hasMessage("Not saved")
                    .hasRootCauseMessage("it is over the limit of 4 MiB");
        }

        assertThat(file).doesNotExist();
    }
}
