package io.github.charpanel.board.simulator;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ManualClockThreadsTest {
    private final ManualClock clock = ManualClock.create();
    private final List<String> notes = new CopyOnWriteArrayList<>();

    @Test
    void aThreadRunsOnlyAsFarAsTimeIsMoved() {
        clock.startThread("task", () -> {
            for (int i = 0; i < 3; i++) {
                sleep(2);
            }
        });
        assertThat(notes).isEmpty();

        clock.advance(ofSeconds(5));
        assertThat(notes).containsExactly("woke at 2", "woke at 4");
        assertThat(clock.workers()).containsExactly("task");

        clock.advance(ofSeconds(5));
        assertThat(notes).endsWith("woke at 6");
        assertThat(clock.workers()).isEmpty();
    }

    @Test
    void aThreadCanStartAnotherAndBeUnparkedByIt() {
        AtomicBoolean done = new AtomicBoolean();
        clock.startThread("program", () -> {
            Thread program = Thread.currentThread();
            clock.startThread("task", () -> {
                sleep(2);
                done.set(true);
                LockSupport.unpark(program);
                sleep(1);
            });
            await(done);
        });

        clock.advance(ofSeconds(10));

        assertThat(notes).containsExactly("woke at 2", "saw it at 2", "woke at 3");
    }

    @Test
    void aThreadSeesWhatTheTestDidBetweenTwoAdvancesAndCostsNoStepMeanwhile() {
        AtomicBoolean done = new AtomicBoolean();
        clock.startThread("program", () -> await(done));
        clock.advance(ofSeconds(1));
        long steps = clock.steps();
        clock.advance(ofSeconds(1));
        assertThat(clock.steps()).isEqualTo(steps);

        done.set(true);
        clock.advance(ofSeconds(1));

        assertThat(notes).containsExactly("saw it at 2");
    }

    @Test
    void closingInterruptsAThreadAndKeepsOneThatHasNotBegunFromRunning() {
        Worker sleeping = clock.startThread("sleeping", () -> sleep(100));
        clock.advance(ofSeconds(1));
        Worker waiting = clock.startThread("waiting", () -> notes.add("ran"));

        sleeping.close();
        waiting.close();

        assertThat(clock.workers()).isEmpty();
        clock.advance(ofSeconds(1));
        assertThat(notes).containsExactly("interrupted at 1");
    }

    @Test
    void whatAThreadThrowsReachesTheTest() {
        clock.startThread("task", () -> {
            throw new IllegalStateException("a bug");
        });

        assertThatThrownBy(() -> clock.advance(Duration.ZERO)).hasMessage("a bug");
        assertThat(clock.workers()).isEmpty();
    }

    private void await(AtomicBoolean condition) {
        while (!condition.get()) {
            clock.park(Clock.NEVER);
        }
        note("saw it");
    }

    private void sleep(int seconds) {
        try {
            clock.sleep(ofSeconds(seconds));
            note("woke");
        } catch (InterruptedException e) {
            note("interrupted");
        }
    }

    private void note(String what) {
        notes.add(what + " at " + Duration.ofNanos(clock.now()).toSeconds());
    }
}
