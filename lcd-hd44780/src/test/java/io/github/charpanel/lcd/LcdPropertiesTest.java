package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LcdPropertiesTest {
    @Property(tries = 1200, seed = "44780", shrinking = ShrinkingMode.OFF)
    void theGlassShowsWhatAPlainArraySays(@ForAll LcdWiring wiring, @ForAll Random random) {
        Scenario scenario = new Scenario(wiring, random);
        try (SimulatedBoard board = scenario.board;
                Lcd lcd = scenario.builder.open()) {
            Operations operations = new Operations(scenario, lcd, random);
            for (int i = 0; i < 12; i++) {
                operations.any();

                operations.model.assertOnGlass(operations.history);
                assertThat(board.faults())
                        .as("%s after %s", scenario, operations.history)
                        .isEmpty();
            }
        }
        assertThat(scenario.board.claims()).isEmpty();
    }

    @Property(tries = 600, seed = "8574", shrinking = ShrinkingMode.OFF)
    void repairMendsAnAccidentAtAnyPointOfTheTraffic(@ForAll LcdWiring wiring, @ForAll Random random) {
        Scenario scenario = new Scenario(wiring, random);
        try (SimulatedBoard board = scenario.board;
                Lcd lcd = scenario.builder.open()) {
            Operations operations = new Operations(scenario, lcd, random);
            haveAnAccident(scenario, operations, random);

            lcd.repair();

            operations.model.assertOnGlass(operations.history);
            board.clearFaults();
            operations.any();
            operations.model.assertOnGlass(operations.history);
        }
    }

    @Property(tries = 600, seed = "500", shrinking = ShrinkingMode.OFF)
    void healingMendsAnAccidentWithinTwoIntervalsWithNoHelp(@ForAll LcdWiring wiring, @ForAll Random random) {
        Scenario scenario = new Scenario(wiring, random);
        // Long enough for the slowest round: two controllers, every byte followed by a poll through an expander.
        Duration interval = Duration.ofSeconds(scenario.chip == SimulatedChip.WS0010 ? 2 : 1);
        List<DeviceException> reported = new ArrayList<>();
        try (SimulatedBoard board = scenario.board;
                Lcd lcd = scenario.builder
                        .healEvery(interval)
                        .onFault(reported::add)
                        .open()) {
            Operations operations = new Operations(scenario, lcd, random);
            assertThat(haveAnAccident(scenario, operations, random))
                    .as("calls that threw")
                    .isZero();

            board.advance(interval.multipliedBy(2));

            operations.model.assertOnGlass(operations.history);
            assertThat(reported).hasSizeLessThanOrEqualTo(1);
            board.clearFaults();
        }
    }

    /** Makes text calls until an accident has struck and two calls beyond, mends any cable, and counts the failures. */
    private static int haveAnAccident(Scenario scenario, Operations operations, Random random) {
        SimulatedBoard board = scenario.board;
        Runnable accident = accident(scenario, random);
        AtomicBoolean struck = new AtomicBoolean();
        Runnable strike = () -> {
            operations.history.add("ACCIDENT");
            accident.run();
            struck.set(true);
        };
        if (scenario.wiring.isOnPins()) {
            board.afterPinWrites(1 + random.nextInt(1500), strike);
        } else {
            board.afterBusBytes(1 + random.nextInt(scenario.wiring == LcdWiring.NATIVE ? 150 : 800), strike);
        }
        int failures = 0;
        for (int after = random.nextInt(3); after >= 0; after -= struck.get() ? 1 : 0) {
            try {
                operations.text();
            } catch (DeviceException e) {
                failures++;
            }
        }
        board.mendPins();
        if (scenario.wiring.isOnI2c()) {
            board.plug(1, 0x27);
        }
        return failures;
    }

    private static Runnable accident(Scenario scenario, Random random) {
        List<Runnable> accidents = new ArrayList<>(List.of(scenario.panel::powerCycle));
        if (scenario.wiring != LcdWiring.NATIVE) {
            int controller = scenario.wiring.hasTwoControllers() ? random.nextInt(2) : 0;
            accidents.add(() -> scenario.panel.strayPulse(controller));
        }
        if (scenario.wiring.isOnPins()) {
            accidents.add(scenario.board::failPins);
        }
        if (scenario.wiring.isOnI2c()) {
            accidents.add(() -> scenario.board.unplug(1, 0x27));
        }
        return accidents.get(random.nextInt(accidents.size()));
    }
}
