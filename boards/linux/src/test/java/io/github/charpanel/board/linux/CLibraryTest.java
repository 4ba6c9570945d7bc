package io.github.charpanel.board.linux;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The real system calls, on files that every Linux has. */
@EnabledOnOs(OS.LINUX)
class CLibraryTest {
    private static final byte[] COUNT = {1, 0, 0, 0, 0, 0, 0, 0};

    private final SystemCalls calls = CLibrary.load();

    @Test
    void aFailureIsItsErrorNumber() {
        int file = calls.open("null");

        assertThat(calls.open("no-such-device")).isEqualTo(-2);
        assertThat(calls.ioctl(file, GpioStructures.GET_CHIP_INFO, GpioStructures.chipInfo()))
                .isEqualTo(Errno.ENOTTY);
        calls.close(file);
    }

    @Test
    void aTransferMovesJustTheBytesAskedFor() {
        int file = calls.open("zero");
        byte[] bytes = {1, 2, 3};

        assertThat(calls.write(file, bytes, 1)).isOne();
        assertThat(calls.read(file, bytes, 2)).isEqualTo(2);

        assertThat(bytes).containsExactly(0, 0, 3);
        calls.close(file);
    }

    @Test
    void eachEventReachesItsOwnWatcherOnceEvenAfterAWatcherHasThrown() throws InterruptedException {
        int broken = calls.eventfd();
        int line = calls.eventfd();
        Semaphore thrown = new Semaphore(0);
        Semaphore reports = new Semaphore(0);
        List<String> warnings = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        try (EpollLoop edges = new EpollLoop(calls)) {
            edges.add(line, () -> {
                calls.read(line, new byte[Long.BYTES], Long.BYTES);
                reports.release();
            });
            edges.add(broken, () -> {
                calls.read(broken, new byte[Long.BYTES], Long.BYTES);
                thrown.release();
                throw new OutOfMemoryError("thrown by the test");
            });

            calls.write(broken, COUNT, COUNT.length);
            assertThat(thrown.tryAcquire(30, SECONDS)).isTrue();
            calls.write(line, COUNT, COUNT.length);
            assertThat(reports.tryAcquire(30, SECONDS)).isTrue();

            assertThat(thrown.availablePermits()).isZero();
            edges.remove(line);
            edges.remove(broken);
        } finally {
            logger.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("thrown by the test");
        calls.close(line);
        calls.close(broken);
    }
}
