package io.github.charpanel.examples.apps;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.board.terminal.TestPanel;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.panel.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IrrigationTest {
    enum Front {
        KEYPAD("size = 16x2", "8", "#"),
        KNOB("size = 20x4\nknob = 0, 1, 2", "{turn 1}", "{push}");

        final String wiring;
        final String next;
        final String confirm;

        Front(String wiring, String next, String confirm) {
            this.wiring = wiring;
            this.next = next;
            this.confirm = confirm;
        }
    }

    private static final String TWO_TIMERS = """
            zone-2 = Roses
            timer.1.zone = 2
            timer.1.minutes = 2
            timer.1.active = on
            timer.2.zone = 3
            timer.2.minutes = 1
            timer.2.active = on
            """;

    private final Path file;
    private final List<String> log = new ArrayList<>();
    private Front front = Front.KEYPAD;
    private TestPanel test;

    IrrigationTest(@TempDir Path folder) {
        file = folder.resolve("garden");
    }

    /** Starts the controller on a Monday, a minute before six. */
    private void switchOn() {
        test = TestPanel.open(Wiring.parse(front.wiring, Irrigation.extras()));
        setClock("2027-05-03T05:59:00Z");
        test.start(() -> {
            try (Settings settings = Settings.open(file)) {
                Irrigation.run(test.panel(), settings, log::add);
            }
        });
    }

    private void switchOnWith(String settings) throws IOException {
        Files.writeString(file, settings);
        switchOn();
    }

    @AfterEach
    void switchOff() {
        test.close();
    }

    private void restart() {
        switchOff();
        switchOn();
    }

    private void setClock(String time) {
        test.board().manualClock().setWallClock(ZonedDateTime.parse(time));
    }

    /** Presses confirm, and takes a moment to read what comes. */
    private void confirm() {
        test.play(front.confirm + ",");
    }

    /** Moves the mark to the row with each of these texts in turn, and confirms it. */
    private void choose(String... texts) {
        for (String text : texts) {
            for (int moves = 0; !marked().contains(text); moves++) {
                assertThat(moves)
                        .as("moves to find %s in %s", text, test.rows())
                        .isLessThan(10);
                test.play(front.next);
            }
            confirm();
        }
    }

    private String marked() {
        return test.rows().stream().filter(row -> row.contains(">")).findFirst().orElse("");
    }

    private String screen() {
        return String.join(" ", test.rows()).replaceAll(" +", " ").strip();
    }

    private List<Integer> openValves() {
        return IntStream.rangeClosed(1, 4)
                .filter(zone -> test.pin("valve" + zone).state() == State.HIGH)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aTimerThatIsAddedOnThePanelWatersAfterARestart(Front used) {
        front = used;
        switchOn();
        confirm();

        choose("Schedule", "Add", "Zone", "Zone 3", "Days", "Sat", "Sun", "Done", "Active");
        restart();

        assertThat(file).content().contains("timer.1.days = MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY\n");
        test.advance(ofSeconds(6));
        assertThat(screen()).isEqualTo("Next Mon 06:00 Zone 3");
        test.advance(ofSeconds(55));
        assertThat(openValves()).containsExactly(3);
        test.advance(ofMinutes(10));
        assertThat(openValves()).isEmpty();
    }

    @Test
    void addOpensTheNewTimerEvenBesideOneThatLooksTheSame() throws IOException {
        switchOnWith("timer.1.minutes = 7");
        confirm();

        choose("Schedule", "Add", "Start");
        test.play("2130#");

        assertThat(file).content().contains("timer.2.start = 21:30").doesNotContain("timer.1.start");
    }

    @ParameterizedTest
    @EnumSource
    void aDeletedTimerDoesNotWater(Front used) throws IOException {
        front = used;
        switchOnWith(TWO_TIMERS);
        confirm();

        choose("Schedule", "06:00 Roses", "Delete", ">Yes");

        assertThat(screen()).contains("06:00 Zone 3").doesNotContain("Roses");
        test.advance(ofMinutes(3));
        assertThat(log).containsExactly("Zone 3 on", "Zone 3 off");
    }

    @Test
    void timersForTheSameTimeTakeTurns() throws IOException {
        switchOnWith(TWO_TIMERS);

        test.advance(ofSeconds(91));
        assertThat(openValves()).containsExactly(2);
        assertThat(screen()).matches("Mon 06:00 Roses 1:(29|30)");
        test.advance(ofMinutes(2));
        assertThat(openValves()).containsExactly(3);
        test.advance(ofMinutes(1));
        assertThat(log).containsExactly("Roses on", "Roses off", "Zone 3 on", "Zone 3 off");
    }

    @Test
    void stopEndsTheScheduledRunsAndThenLeavesTheMenu() throws IOException {
        switchOnWith(TWO_TIMERS);
        test.advance(ofSeconds(61));
        confirm();

        choose("Stop");

        assertThat(openValves()).isEmpty();
        assertThat(screen()).doesNotContain("Stop");
    }

    @Test
    void settingTheClockNeitherRepeatsARunNorMakesUpForDays() throws IOException {
        switchOnWith("timer.1.minutes = 1\ntimer.1.active = on");
        test.advance(ofMinutes(3));

        setClock("2027-05-03T05:59:50Z");
        test.advance(ofSeconds(20));
        setClock("2027-06-01T12:00:00Z");
        test.advance(ofSeconds(20));

        assertThat(log).containsExactly("Zone 1 on", "Zone 1 off");
    }

    @ParameterizedTest
    @EnumSource
    void runNowCountsDownAndCanBeCancelled(Front used) {
        front = used;
        switchOn();
        confirm();

        choose("Run now", "Zone 4");
        test.advance(ofSeconds(150));
        assertThat(screen()).containsPattern("2:2\\d");
        assertThat(openValves()).containsExactly(4);

        confirm();
        assertThat(openValves()).isEmpty();
    }

    @Test
    void runNowEndsByItself() throws IOException {
        switchOnWith("manual-minutes = 1");
        confirm();

        choose("Run now", "Zone 1");
        test.advance(ofMinutes(1));

        assertThat(screen()).contains("Done");
        assertThat(log).containsExactly("Zone 1 on", "Zone 1 off");
    }

    @ParameterizedTest
    @EnumSource
    void aLeakCoversTheCountdownAndKeepsEveryValveClosed(Front used) throws IOException {
        front = used;
        switchOnWith(TWO_TIMERS);
        confirm();
        choose("Run now", "Zone 1");

        List<String> warnings = warningsOf(() -> test.play("{leak},"));

        assertThat(screen()).contains("Leak! Valves closed");
        assertThat(openValves()).isEmpty();
        assertThat(warnings).singleElement().asString().endsWith("Leak");
        test.play(front.confirm + ",");
        assertThat(screen()).contains("Error Leak");
        test.advance(ofMinutes(2));
        assertThat(log).containsExactly("Zone 1 on", "Zone 1 off", "Leak");
    }

    @Test
    void switchingOffClosesTheValve() throws IOException {
        switchOnWith(TWO_TIMERS);
        test.advance(ofSeconds(61));

        switchOff();

        assertThat(log).containsExactly("Roses on");
        assertThat(openValves()).isEmpty();
    }

    @Test
    void aValveThatTheProgramForgetsClosesAfterAnHour() {
        test = TestPanel.open(Wiring.of(Irrigation.extras()));
        test.panel().pin("valve1").drive(true);

        test.advance(ofMinutes(59));
        assertThat(openValves()).containsExactly(1);
        log.addAll(warningsOf(() -> test.advance(ofMinutes(2))));
        assertThat(openValves()).isEmpty();
        assertThat(log).singleElement().asString().startsWith("valve1: switched off");
    }

    @Test
    void theLogHasTheLast200EventsNewestFirst() {
        switchOn();
        test.play("{leak},".repeat(202));
        confirm();
        confirm();

        choose("Log");

        assertThat(marked()).isEqualTo(">Mon 06:04   Dry");
        test.play("8".repeat(199));
        assertThat(marked()).isEqualTo(">Mon 05:59  Leak");
        test.play("8");
        assertThat(marked()).isEqualTo(">Mon 06:04   Dry");
    }

    @ParameterizedTest
    @EnumSource
    void theLanguageChangesAtOnceAndStays(Front used) throws IOException {
        front = used;
        switchOnWith("timer.1.days = MONDAY, TUESDAY, WEDNESDAY, SUNDAY");
        confirm();

        choose("English", "Deutsch");
        assertThat(marked()).contains("Sprache");

        restart();
        assertThat(screen()).isEqualTo("Mo 05:59 Ventile zu");
        confirm();
        choose("Zeitplan", "--:-- Zone 1");
        test.play(front.next.repeat(2));
        assertThat(marked()).contains("Mo-Mi,So");
        choose("Löschen");
        assertThat(screen()).contains("Sicher?", "Nein", "Ja");
    }

    @Test
    void aZoneGetsAName() {
        switchOn();
        confirm();
        choose("Setup");
        test.play("0420#,");

        choose("Zone names", "Zone 2");
        test.play("******" + "22" + "33,3#");
        restart();

        confirm();
        choose("Run now", "BED");
        assertThat(openValves()).containsExactly(2);
    }

    @Test
    void onlyTheNewPinOpensTheSetup() {
        switchOn();
        confirm();
        choose("Setup");
        test.play("0420#,");
        choose("New PIN");
        test.play("97531#97531#");
        restart();
        confirm();
        choose("Setup");

        test.play("0420#,");
        assertThat(screen()).isEqualTo("Wrong PIN");
        test.play("97531#,");
        assertThat(screen()).contains("Zone names");
        assertThat(file).content().doesNotContain("97531");
    }

    @Test
    void aRestartBuysNoMoreTriesAtThePin() {
        switchOn();
        confirm();
        choose("Setup");
        test.play("1#,2#,");
        restart();
        confirm();
        choose("Setup");

        test.play("3#,");
        assertThat(screen()).contains("Wait");

        restart();
        confirm();
        choose("Setup");
        assertThat(screen()).contains("Wait");
    }

    @Test
    void aFactoryResetForgetsEverything() throws IOException {
        switchOnWith(TWO_TIMERS + "language = Deutsch");
        confirm();
        choose("Einrichten");
        test.play("0420#,");

        choose("Zurücksetzen", ">Ja");

        assertThat(screen()).contains("New PIN");
        test.advance(ofMinutes(2));
        assertThat(log).isEmpty();
        assertThat(file).hasContent("format = 1");
    }

    private static List<String> warningsOf(Runnable steps) {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(warning -> !warnings.add(warning.getMessage()));
        try {
            steps.run();
        } finally {
            logger.setFilter(null);
        }
        return warnings;
    }
}
