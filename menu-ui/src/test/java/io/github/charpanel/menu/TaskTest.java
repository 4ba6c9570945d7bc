package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TaskTest extends OnBench {
    private Item backup(int seconds) {
        return Item.task("Backup", progress -> {
            for (int tenth = 0; tenth < seconds * 10; tenth++) {
                progress.report(tenth / (seconds * 10.0));
                bench.board.clock().sleep(ofMillis(100));
            }
            done.add("backup");
        });
    }

    /** The simulated clock runs a task to its end within one wait, so the glass is looked at from the side. */
    private List<String> glassAfter(double seconds) {
        List<String> rows = new ArrayList<>();
        bench.at(ofMillis(Math.round(seconds * 1000)), () -> rows.addAll(bench.rows()));
        return rows;
    }

    @Test
    void itShowsItsProgressAndThenThatItIsDone() {
        bench.open(backup(10));
        List<String> halfway = glassAfter(5.5);

        bench.queue("!");
        bench.pass(13);

        assertThat(halfway.get(0)).matches("Backup {7}5\\d%");
        assertThat(halfway.get(1)).matches("████.    >Cancel");
        assertThat(bench.rows()).containsExactly("Backup          ", "Done         >OK");
        assertThat(done).containsExactly("backup");
        assertThat(bench.board.manualClock().workers()).doesNotContain("charpanel-menu-task");
    }

    @ParameterizedTest
    @EnumSource
    void itCanBeCancelledButNotByADoublePress(Input input) {
        fit(20, 4, input);
        bench.open(backup(10));
        List<String> running = glassAfter(1.1);

        bench.type("!! ! ");

        assertThat(running.get(3)).isEqualTo("             >Cancel");
        assertThat(bench.marked()).isEqualTo("Backup Cancelled");
        assertThat(done).isEmpty();
        assertThat(bench.errors).isEmpty();
    }

    @Test
    void anAlertCoversIt() {
        OpenMenu menu = bench.open(backup(3));
        bench.at(ofSeconds(1), () -> menu.alert("Overheat"));
        List<String> covered = glassAfter(1.5);

        bench.type("!     !");

        assertThat(covered.get(0)).isEqualTo("Overheat        ");
        assertThat(bench.rows().get(1)).startsWith("Done");
    }

    @Test
    void itOutlastsTheIdleTimeButItsMenuLocks() {
        bench.open(withHome(Item.menu("Service", backup(5)).lockedBy("1")).idleAfter(ofSeconds(3)));

        bench.type("!!1!!       !");

        assertThat(done).containsExactly("backup");
        assertThat(top()).isEqualTo("Home");
    }

    @Test
    void itsFailureIsReportedAndShown() {
        IOException full = new IOException("Disk full");
        bench.open(Item.task("Backup", progress -> {
            throw full;
        }));

        bench.type("!");

        assertThat(bench.rows()).containsExactly("Error           ", "Disk full    >OK");
        assertThat(bench.errors).containsExactly(full);
    }

    @Test
    void aWorkerThatCannotStartIsAnErrorLikeAnyOther() {
        bench.open(backup(1));
        bench.board.manualClock().limitWorkers(0);
        bench.type("!");
        assertThat(top()).isEqualTo("Error");

        bench.board.manualClock().limitWorkers(100);
        bench.type(" !!  ");

        assertThat(done).containsExactly("backup");
    }

    @Test
    void oneThatWillNotStopCanBeLeftAndNoOtherStartsMeanwhile() {
        bench.open(Item.task("Stubborn", progress -> {
            for (int i = 0; i < 50; i++) {
                try {
                    bench.board.clock().sleep(ofMillis(100));
                    progress.report(0);
                } catch (InterruptedException ignored) {
                    done.add("asked");
                }
            }
        }));
        List<String> stopping = glassAfter(1.7);
        List<String> left = glassAfter(3);

        bench.type("! < <!    ");

        assertThat(stopping).containsExactly("Stopping      0%", "           >Back");
        assertThat(left.get(0)).isEqualTo(">        Not now");
    }

    @Test
    void oneThatOutlastsTheSleepTimeStaysLitAndOnePressCancelsIt() {
        bench.open(Menu.of("Menu", backup(20)).sleepAfter(ofSeconds(3)));
        bench.type("!        ");
        assertThat(bench.glass.isBacklightOn()).isTrue();

        bench.type("!");

        assertThat(bench.marked()).isEqualTo("Cancelled");
        assertThat(done).isEmpty();
    }

    @Test
    void itsLineOfTextShowsOnEverySize() {
        Item water = Item.task("Lawn", progress -> {
            progress.report(0.5, "4:32 left");
            bench.board.clock().sleep(ofSeconds(10));
        });
        bench.open(water);
        bench.type("!");
        assertThat(top()).isEqualTo("Lawn   4:32 left");

        fit(20, 4, Input.KNOB);
        bench.open(water);
        bench.type("!");
        assertThat(top()).isEqualTo("Lawn             50%");
        assertThat(bench.rows().get(2)).isEqualTo("4:32 left           ");
    }
}
