package io.github.charpanel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.terminal.TestPanel;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.Item;
import io.github.charpanel.menu.Menu;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A menu tested as a user would test it. It is here because no library module has both the menu and the test panel. */
class MenuUnderTestPanelTest {
    private final TestPanel test = TestPanel.open(Wiring.parse("size = 16x2"));
    private final Panel panel = test.panel();

    @AfterEach
    void close() {
        test.close();
    }

    @Test
    void aFailedAssertionInASetterFailsTheCallThatConfirmedTheValue() {
        Item limit = Item.setting(
                Entry.number("Limit", 0, 99),
                () -> 5,
                value -> assertThat(value).as("the limit").isLessThan(50));
        test.start(() -> Menu.of("Oven", limit).run(panel.lcd(), panel.keypad()));
        test.play("#42#");
        test.play("#77");

        assertThatThrownBy(() -> test.play("#"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("the limit", "77");
    }

    @Test
    void aHomeScreensTimeOfDayFollowsTheManualClock() {
        test.board().manualClock().setWallClock(ZonedDateTime.parse("2030-12-31T23:58:30+01:00"));
        Clock wall = panel.board().clock().wallClock();
        DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");
        Menu menu = Menu.of("Oven", Item.action("Light", () -> {}))
                .home(screen -> screen.show(format.format(LocalDateTime.now(wall))));

        test.start(() -> menu.run(panel.lcd(), panel.keypad()));
        test.advance(Duration.ofSeconds(1));
        assertThat(test.rows()).startsWith("2030-12-31 23:58");

        test.advance(Duration.ofMinutes(2));
        assertThat(test.rows()).startsWith("2031-01-01 00:00");
    }
}
