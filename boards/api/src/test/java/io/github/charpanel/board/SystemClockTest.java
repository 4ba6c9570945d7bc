package io.github.charpanel.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class SystemClockTest {
    private final Clock clock = Clock.system();

    @Test
    void anInterruptDoesNotShortenAHardwareWaitAndStaysSet() {
        long deadline = clock.after(Duration.ofNanos(300_000));
        Thread.currentThread().interrupt();

        clock.waitUntil(deadline);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(clock.now()).isGreaterThanOrEqualTo(deadline);
    }

    @Test
    void anInterruptEndsASleep() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> clock.sleep(Duration.ofDays(1))).isInstanceOf(InterruptedException.class);
    }

    @Test
    void aDelayTooLongToCountIsNever() {
        assertThat(clock.after(ChronoUnit.FOREVER.getDuration())).isEqualTo(Clock.NEVER);
    }

    @Test
    void aWorkerStepsOnItsOwnDaemonThreadWhenWokenAndEndsWhenClosed() throws InterruptedException {
        BlockingQueue<Thread> steps = new LinkedBlockingQueue<>();
        Worker worker = clock.start("stepper", now -> {
            steps.add(Thread.currentThread());
            return Clock.NEVER;
        });
        Thread thread = steps.take();

        worker.wake();
        assertThat(steps.take()).isSameAs(thread);
        worker.close();
        thread.join();

        assertThat(thread.getName()).isEqualTo("stepper");
        assertThat(thread.isDaemon()).isTrue();
        assertThat(steps).isEmpty();
    }
}
