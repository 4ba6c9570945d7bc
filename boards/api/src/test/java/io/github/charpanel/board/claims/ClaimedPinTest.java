package io.github.charpanel.board.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An Error in one step of opening or closing a pin skips no other. */
class ClaimedPinTest {
    private final Claims claims = new Claims();
    private final List<String> steps = new ArrayList<>();
    private final Set<String> failing = new HashSet<>();
    private final Logger logger = Logger.getLogger("io.github.charpanel");
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @BeforeEach
    void captureWarnings() {
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    }

    @AfterEach
    void printWarningsAgain() {
        logger.setFilter(null);
    }

    @Test
    void aFailedOpenGivesEverythingBack() {
        failing.add("input");

        assertThatThrownBy(this::open).isInstanceOf(OutOfMemoryError.class);

        assertThat(steps).containsExactly("input", "give back");
        assertThat(claims.names()).isEmpty();
    }

    @Test
    void closingTakesEveryStepThoughEachFails() {
        Pin pin = open();
        pin.drive(false);
        steps.clear();
        failing.addAll(List.of("input", "close", "give back"));

        pin.close();

        assertThat(steps).containsExactly("close", "input", "give back");
        assertThat(warnings).hasSize(3).anyMatch(line -> line.contains("may still be driven"));
        assertThat(claims.names()).isEmpty();
    }

    @Test
    void anInputThatCannotListenIsClosedAndTriedAfresh() {
        Pin pin = open();
        pin.watch(() -> {});
        pin.drive(false);
        steps.clear();

        failing.add("listen");
        assertThatThrownBy(pin::release).isInstanceOf(OutOfMemoryError.class);
        failing.clear();
        pin.release();

        assertThat(steps).containsExactly("close", "input", "listen", "close", "input", "listen");
    }

    private Pin open() {
        return claims.open("row", "GPIO 7", claim -> ClaimedPin.input(claim, new Platform(), Pull.UP));
    }

    private final class Platform implements ClaimedPin.Opener, ClaimedPin.Input, ClaimedPin.Output {
        private Platform step(String name) {
            steps.add(name);
            if (failing.contains(name)) {
                throw new OutOfMemoryError("thrown by the test");
            }
            return this;
        }

        @Override
        public ClaimedPin.Input input(Pull pull) {
            return step("input");
        }

        @Override
        public ClaimedPin.Output output(boolean high) {
            return step("output");
        }

        @Override
        public boolean read() {
            return true;
        }

        @Override
        public void listen(EdgeSink watch) {
            step("listen");
        }

        @Override
        public void set(boolean high) {
            step("set");
        }

        @Override
        public void close() {
            step("close");
        }

        @Override
        public void dispose() {
            step("give back");
        }
    }
}
