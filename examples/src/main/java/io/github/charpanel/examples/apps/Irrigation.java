package io.github.charpanel.examples.apps;

import static io.github.charpanel.menu.Item.action;
import static io.github.charpanel.menu.Item.actionWithMenu;
import static io.github.charpanel.menu.Item.each;
import static io.github.charpanel.menu.Item.list;
import static io.github.charpanel.menu.Item.menu;
import static io.github.charpanel.menu.Item.setting;
import static io.github.charpanel.menu.Item.task;
import static io.github.charpanel.menu.Item.toggle;
import static io.github.charpanel.menu.Item.value;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.examples.apps.Garden.Timer;
import io.github.charpanel.examples.apps.Watering.Event;
import io.github.charpanel.examples.apps.Watering.Run;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.Item;
import io.github.charpanel.menu.Menu;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.menu.Task.Progress;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The front panel of an irrigation controller, for any input and any LCD from 16x2 up. {@link Garden} is what it stores,
 * and {@link Watering} works the valves.
 */
public final class Irrigation {
    private final Garden garden;
    private final Watering watering;
    private final Clock clock;

    private Irrigation(Panel panel, Settings settings, Consumer<String> results) {
        garden = new Garden(settings);
        watering = new Watering(garden, panel, results);
        clock = panel.board().clock();
    }

    /** Returns what it needs in the wiring: four valves, and a leak sensor that closes when it is wet. */
    public static Extra[] extras() {
        return Watering.extras();
    }

    /** Runs until it is interrupted or the panel closes. Each line of the log also goes to {@code results}. */
    @SuppressWarnings("try") // The control loop only has to run.
    public static void run(Panel panel, Settings settings, Consumer<String> results) throws InterruptedException {
        Irrigation irrigation = new Irrigation(panel, settings, results);
        try (OpenMenu menu = irrigation.mainMenu(settings).open(panel.lcd(), panel.keypad());
                Worker control = irrigation.watering.start(() -> menu.alert("Leak!\nValves closed"))) {
            menu.run();
        }
    }

    private Menu mainMenu(Settings settings) {
        Item runNow = menu(
                "Run now",
                each(() -> Garden.ZONES, zone -> task(garden.name(zone), progress -> water(zone, progress))),
                setting(garden.manualMinutes));
        Item schedule = menu(
                "Schedule",
                each(garden.schedule::get, this::timerMenu),
                actionWithMenu("Add", menu -> menu.open("Schedule", garden.schedule.add())));
        Item setup = menu(
                "Setup",
                list("Zone names", () -> garden.names, Item::setting),
                setting(Entry.secret("New PIN").length(4, 8).twice("Again"), garden.pin::set),
                action("Factory reset", settings::reset).confirmed());
        return Menu.of(
                        "Irrigation",
                        action("Stop", watering::stop)
                                .shownIf(() -> watering.run().isPresent()),
                        runNow.enabledIf(() -> !watering.isLeaking()),
                        schedule,
                        list("Log", watering::log, this::logLine),
                        setting(garden.language),
                        setup.lockedBy(garden.pin))
                .home(this::drawStatus, this::drawNextRun)
                .turnHomeEvery(Duration.ofSeconds(5))
                .translateAll(garden::translate);
    }

    private Item timerMenu(Timer timer) {
        return menu(
                (timer.active().get() ? timer.start().get() : "--:--") + " "
                        + garden.name(timer.zone().get()),
                setting(timer.zone()),
                setting(timer.start()),
                setting(timer.days()),
                setting(timer.minutes()),
                toggle(timer.active()),
                action("Delete", () -> garden.schedule.remove(timer)).confirmed());
    }

    private Item logLine(Event event) {
        return value(garden.format(event.time()) + " " + event.zone(), () -> garden.translate(event.what()));
    }

    private void water(int zone, Progress progress) throws InterruptedException {
        Run run = watering.open(zone, garden.manualMinutes.get());
        try {
            while (watering.isRunning(run)) {
                progress.report(watering.fractionDone(run), watering.timeLeft(run));
                clock.sleep(Duration.ofMillis(250));
            }
        } finally {
            watering.stop(run);
        }
        if (watering.fractionDone(run) < 1) {
            // Only a leak ends a run early. A task that returns would say "Done".
            throw new IllegalStateException("Leak");
        }
    }

    private void drawStatus(Lcd lcd) {
        String idle = garden.translate(watering.isLeaking() ? "Leak" : "Valves closed");
        lcd.show(
                garden.format(watering.now()),
                watering.run()
                        .map(run -> garden.name(run.zone()) + " " + watering.timeLeft(run))
                        .orElse(idle));
    }

    private void drawNextRun(Lcd lcd) {
        watering.starts().stream()
                .findFirst()
                .ifPresentOrElse(
                        next -> lcd.show(
                                garden.translate("Next") + " " + garden.format(next.time()),
                                garden.name(next.timer().zone().get())),
                        () -> lcd.show(garden.translate("Nothing planned")));
    }
}
