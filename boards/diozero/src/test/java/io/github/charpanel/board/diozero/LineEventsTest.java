package io.github.charpanel.board.diozero;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.util.FileNative;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.claims.EdgeSink;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs Diozero's real native event loop, with named pipes in place of GPIO lines. */
@EnabledOnOs(OS.LINUX)
class LineEventsTest {
    private final Logger logger = Logger.getLogger("io.github.charpanel");
    private final LineEvents events = LineEvents.shared().orElseThrow();
    private final List<Line> lines = new ArrayList<>();

    @TempDir
    Path folder;

    /** Keeps Diozero from logging that this computer is no board. */
    @BeforeAll
    static void startDiozeroQuietly() {
        System.setProperty("tinylog.level@com.diozero", "off");
    }

    @AfterEach
    void closeLines() {
        lines.forEach(Line::close);
        logger.setFilter(null);
    }

    @Test
    void anEdgeFromBeforeTheWatchBeganIsNotLost() throws Exception {
        Line line = new Line();
        line.edge();

        line.watch(() -> {});

        line.awaitReport();
    }

    @Test
    void anEdgeIsAsOldAsTheKernelsStampSays() throws Exception {
        Line line = new Line();
        BlockingQueue<Long> ages = new LinkedBlockingQueue<>();
        long stamp = EdgeStamps.ORIGIN + 1;
        long sinceStamp = Clock.system().now() - 1;
        line.listen(ages::add);

        line.edge(stamp);
        line.edge(Long.MAX_VALUE);

        assertThat(ages.poll(30, SECONDS)).isPositive().isGreaterThanOrEqualTo(sinceStamp);
        assertThat(ages.poll(30, SECONDS)).as("stamped by the wall clock").isZero();
    }

    @Test
    void anErrorOnTheThreadLeavesNoLineDeaf() throws Exception {
        List<String> warnings = new CopyOnWriteArrayList<>();
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        Line broken = new Line().watch(() -> {
            throw new OutOfMemoryError("thrown by the test");
        });
        Line sound = new Line().watch(() -> {});

        for (int round = 0; round < 3; round++) {
            broken.edge();
            broken.awaitReport();
            sound.edge();
            sound.awaitReport();
        }
        assertThat(warnings).hasSize(3).allMatch(line -> line.contains("its watcher threw"));
    }

    @ParameterizedTest
    @CsvSource({"15, false", "16, true"})
    void fetchingDeliversAllThatWaitedAndTellsOfAFullBuffer(int count, boolean full) throws Exception {
        Line line = new Line();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long time = Clock.system().now();
            line.edge(EdgeStamps.ORIGIN + time);
            expected.add(Long.toString(time));
        }
        if (full) {
            expected.add("lost");
        }
        List<String> seen = new ArrayList<>();
        line.watch(() -> {});

        long now = Clock.system().now();
        events.fetch(now);
        line.watch.readLog(now, new EdgeListener() {
            @Override
            public void edge(boolean high, long time) {
                seen.add(Long.toString(time));
            }

            @Override
            public void lost() {
                seen.add("lost");
            }
        });

        assertThat(seen).isEqualTo(expected);
    }

    @Test
    void edgesComeOnAThreadThatLetsTheJvmExit() throws Exception {
        CompletableFuture<Thread> reporter = new CompletableFuture<>();
        Line line = new Line().watch(() -> reporter.complete(Thread.currentThread()));

        line.edge();

        assertThat(reporter.get(30, SECONDS).isDaemon()).isTrue();
    }

    @Test
    void edgesStillComeAfterEveryLineWasClosedAndOthersOpened() throws Exception {
        for (int round = 0; round < 10; round++) {
            new Line().watch(() -> {}).close();
            Line line = new Line().watch(() -> {});

            line.edge();

            line.awaitReport();
            line.close();
        }
    }

    @Test
    void aLineThatClosesWhileItsEdgeWaitsToBeReadDisturbsNoOther() throws Exception {
        Semaphore gateOpen = new Semaphore(0);
        Line gate = new Line().watch(gateOpen::acquireUninterruptibly);
        Line bystander = new Line().watch(() -> {});
        Line closing = new Line().watch(() -> {});
        Thread closer = new Thread(closing::close);
        Line first = new Line().watch(() -> startAndLetRun(closer));
        // While the loop stands at the gate, two edges gather, and it then takes both in one batch.
        gate.edge();
        gate.awaitReport();
        first.edge();
        closing.edge();

        gateOpen.release(Integer.MAX_VALUE);
        first.awaitReport();
        gate.edge();
        gate.awaitReport();
        gate.edge();
        gate.awaitReport();

        // A failed read ends the native loop, and every line's chip is then checked.
        assertThat(bystander.chipChecks).hasValue(0);
    }

    private static void startAndLetRun(Thread thread) {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        while (thread.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
        }
    }

    private final class Line {
        /** The size of Linux's gpioevent_data. */
        private static final int EVENT_BYTES = 16;

        private final Path pipe = folder.resolve("line" + lines.size());
        private final Semaphore reports = new Semaphore(0);
        private final EdgeSink watch = new EdgeSink("line");
        private final AtomicInteger chipChecks = new AtomicInteger();
        private final int descriptor;
        private boolean closed;

        Line() throws IOException, InterruptedException {
            assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                    .isZero();
            descriptor = FileNative.open(pipe.toString(), FileNative.O_RDWR);
            lines.add(this);
        }

        Line watch(Runnable watcher) {
            listen(age -> {
                reports.release();
                watcher.run();
            });
            return this;
        }

        void listen(LongConsumer watcher) {
            watch.set(watcher);
            watch.startLog();
            events.add(descriptor, watch, () -> chipChecks.incrementAndGet() < 0);
        }

        void edge() throws IOException {
            edge(0);
        }

        void edge(long stamp) throws IOException {
            Files.write(
                    pipe,
                    ByteBuffer.allocate(EVENT_BYTES)
                            .order(ByteOrder.nativeOrder())
                            .putLong(stamp)
                            .array());
        }

        void awaitReport() throws InterruptedException {
            assertThat(reports.tryAcquire(30, SECONDS))
                    .as("an edge was reported")
                    .isTrue();
        }

        synchronized void close() {
            if (!closed) {
                closed = true;
                events.remove(descriptor);
                FileNative.close(descriptor);
            }
        }
    }
}
