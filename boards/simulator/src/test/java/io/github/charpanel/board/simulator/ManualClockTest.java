package io.github.charpanel.board.simulator;

import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualClockTest {
    private final ManualClock clock = ManualClock.create();
    private final List<String> log = new ArrayList<>();

    private LongUnaryOperator every(long period, String name) {
        return now -> {
            log.add(name + now);
            return now + period;
        };
    }

    private static LongUnaryOperator once(Runnable action) {
        return now -> {
            action.run();
            return Clock.NEVER;
        };
    }

    @Test
    void duringAStallKeysMoveButNoWorkerRuns() {
        SimulatedBoard board = SimulatedBoard.create(clock);
        SimulatedButton button = board.button(0);
        clock.startUrgent("scan", every(20, "scan"));
        board.after(ofNanos(30), () -> log.add("key" + clock.now()));
        board.after(ofNanos(30), button::press);

        clock.stall(ofNanos(50));
        clock.advance(ofNanos(20));

        assertThat(log).containsExactly("key30", "scan50", "scan70");
        assertThat(button.isClosed()).isTrue();
    }

    @Test
    void oneStalledWorkerIsLateEvenIfWokenAndTheOthersAreNot() {
        Worker late = clock.start("late", every(20, "late"));
        clock.start("other", every(20, "other"));

        clock.stall("late", ofNanos(30));
        late.wake();
        clock.advance(ofNanos(45));

        assertThat(log).containsExactly("other0", "other20", "late30", "other40");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> clock.stall("lat", ofNanos(1)))
                .withMessage("No worker is called lat; there are [late, other]");
    }

    @Test
    void aWorkerBeyondTheLimitCannotStart() {
        clock.limitWorkers(1);
        Worker first = clock.start("first", every(20, "first"));

        assertThatThrownBy(() -> clock.startUrgent("second", every(20, "second")))
                .isInstanceOf(OutOfMemoryError.class);

        first.close();
        clock.start("third", every(20, "third"));
        assertThat(clock.workers()).containsExactly("third");
    }

    @Test
    void aWaitThatNothingCanEndIsIdleAtOnce() {
        clock.onIdle(Duration.ofHours(1), () -> log.add("idle" + clock.now()));
        clock.schedule(ofNanos(5), () -> log.add("action"));

        while (log.size() < 2) {
            clock.park(Clock.NEVER);
        }

        assertThat(log).containsExactly("action", "idle5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workersAndTimersAloneAreIdleOnceThePatienceHasPassedSinceTheLastKey(boolean timers) {
        SimulatedBoard board = SimulatedBoard.create(clock);
        board.after(ofNanos(5_000), board.button(0)::press);
        clock.start("heal", now -> now + 10);
        clock.onIdle(ofNanos(1_000), () -> log.add("idle"));

        while (log.isEmpty()) {
            clock.park(timers ? clock.now() + 3 : Clock.NEVER);
        }

        assertThat(clock.now()).isBetween(6_000L, 6_010L);
    }

    @Test
    void oneLongWaitWithALimitRunsToItsEnd() throws InterruptedException {
        clock.start("heal", now -> now + 10);
        clock.onIdle(ofNanos(100), () -> {
            throw new AssertionError("idle");
        });

        clock.sleep(ofNanos(10_000));
        clock.sleep(ofNanos(50));

        assertThat(clock.now()).isEqualTo(10_050);
    }

    @Test
    void stepsRunAtTheirTimesUrgentOnesFirst() {
        clock.start("slow", every(30, "slow"));
        Worker fast = clock.startUrgent("fast", every(20, "fast"));
        clock.schedule(ofNanos(25), () -> log.add("once" + clock.now()));
        assertThat(log).isEmpty();

        clock.advance(ofNanos(45));
        fast.close();
        clock.advance(ofNanos(15));

        assertThat(log).containsExactly("fast0", "slow0", "fast20", "once25", "slow30", "fast40", "slow60");
        assertThat(clock.steps()).isEqualTo(6);
        assertThat(clock.workers()).containsExactly("slow");
    }

    @Test
    void aWaitForHardwareRunsOnlyUrgentSteps() {
        clock.start("listener", every(100, "listener"));
        clock.startUrgent("scan", every(20, "scan"));

        clock.waitUntil(30);
        clock.advance(Duration.ZERO);

        assertThat(log).containsExactly("scan0", "scan20", "listener30");
    }

    @Test
    void insideAnUrgentStepOnlyThePartsMove() {
        SimulatedBoard board = SimulatedBoard.create(clock);
        clock.startUrgent("scan", once(() -> {
            clock.waitUntil(40);
            clock.park(50);
        }));
        clock.startUrgent("other", every(1000, "other"));
        board.after(ofNanos(10), () -> log.add("part" + clock.now()));

        clock.advance(ofNanos(60));

        assertThat(log).containsExactly("part10", "other50");
        assertThat(clock.workers()).containsExactly("scan", "other");
    }

    @Test
    void anUrgentStepThatIsAlwaysLateStarvesNobody() {
        clock.startUrgent("scan", now -> {
            clock.waitUntil(now + 20);
            return now + 10;
        });
        clock.start("listener", every(1000, "listener"));

        clock.advance(ofNanos(100));

        assertThat(log).containsExactly("listener20");
    }

    @Test
    void aStepThatSleepsLetsOthersRunButNotItself() {
        AtomicReference<Worker> sleeper = new AtomicReference<>();
        sleeper.set(clock.start("sleeper", once(() -> {
            log.add("in" + clock.now());
            while (clock.now() < 25) {
                clock.park(25);
            }
            log.add("out" + clock.now());
        })));
        clock.schedule(ofNanos(10), () -> {
            log.add("wake");
            sleeper.get().wake();
        });

        clock.advance(ofNanos(100));

        assertThat(log).containsExactly("in0", "wake", "out25", "in25", "out25");
    }

    @Test
    void parkRunsOneThingOrReachesTheDeadline() {
        clock.schedule(ofNanos(10), () -> log.add("first"));
        clock.schedule(ofNanos(10), () -> log.add("second"));

        clock.park(5);
        assertThat(clock.now()).isEqualTo(5);
        clock.park(Clock.NEVER);

        assertThat(clock.now()).isEqualTo(10);
        assertThat(log).containsExactly("first");
    }

    @Test
    void anInterruptEndsASleepWithoutMovingTime() {
        clock.schedule(ofNanos(10), Thread.currentThread()::interrupt);

        assertThatThrownBy(() -> clock.sleep(ofSeconds(1))).isInstanceOf(InterruptedException.class);

        assertThat(clock.now()).isEqualTo(10);
    }

    @Test
    void aStepThatThrowsReachesTheTestAndIsNotRunAgain() {
        Worker worker = clock.startUrgent("broken", once(() -> {
            throw new IllegalStateException("broken");
        }));

        assertThatIllegalStateException().isThrownBy(() -> clock.advance(ofNanos(1)));
        worker.wake();
        clock.advance(ofNanos(1));

        assertThat(clock.workers()).isEmpty();
        assertThat(clock.steps()).isEqualTo(1);
    }

    @Test
    void aStepThatSpinsFailsTheTestInsteadOfHangingIt() {
        clock.start("restless", now -> now);

        assertThatThrownBy(() -> clock.advance(ofNanos(1))).hasMessageContaining("restless spins");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unpark", "interrupt", "schedule", "wake"})
    void withNothingToDoParkBlocksUntilAnotherThreadEndsIt(String how) throws InterruptedException {
        Worker idle = clock.start("idle", once(() -> {}));
        clock.advance(Duration.ZERO);
        Thread parker = new Thread(() -> clock.park(Clock.NEVER));
        parker.start();
        while (parker.isAlive() && LockSupport.getBlocker(parker) != clock) {
            Thread.yield();
        }
        assertThat(parker.isAlive()).isTrue();

        switch (how) {
            case "unpark" -> LockSupport.unpark(parker);
            case "interrupt" -> parker.interrupt();
            case "schedule" -> clock.schedule(ofSeconds(1), () -> {});
            default -> idle.wake();
        }

        parker.join(30_000);
        assertThat(parker.isAlive()).isFalse();
    }

    @Test
    void closingInterruptsAStepOnAnotherThreadButNotThatThreadsOwnWork() throws Exception {
        Semaphore started = new Semaphore(0);
        Worker stuck = clock.start("stuck", once(() -> {
            started.release();
            while (!Thread.currentThread().isInterrupted()) {
                clock.park(Clock.NEVER);
            }
        }));
        FutureTask<Boolean> carrier = new FutureTask<>(() -> {
            clock.advance(ofNanos(1));
            return Thread.interrupted();
        });
        new Thread(carrier).start();
        started.acquire();

        stuck.close();

        assertThat(carrier.get(30, TimeUnit.SECONDS)).isFalse();
    }

    @Test
    void threadsThatMoveTimeTogetherNeverMakeAnUrgentStepLate() throws Exception {
        List<Long> times = new ArrayList<>();
        clock.startUrgent("scan", now -> {
            Thread.yield();
            times.add(clock.now());
            return now + 10;
        });
        List<FutureTask<Object>> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            threads.add(new FutureTask<>(
                    () -> IntStream.rangeClosed(1, 200).forEach(step -> clock.waitUntil(step * 25L)), "done"));
            new Thread(threads.get(i)).start();
        }
        for (FutureTask<Object> thread : threads) {
            thread.get(30, TimeUnit.SECONDS);
        }

        assertThat(times)
                .isEqualTo(IntStream.rangeClosed(0, 500).mapToObj(i -> i * 10L).toList());
    }
}
