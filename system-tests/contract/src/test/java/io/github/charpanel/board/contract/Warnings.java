package io.github.charpanel.board.contract;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps what the library logs during a test, in place of printing it. */
public final class Warnings implements BeforeEachCallback, AfterEachCallback {
    /** The messages so far. */
    public final List<String> lines = new CopyOnWriteArrayList<>();

    private final Logger logger = Logger.getLogger("io.github.charpanel");

    @Override
    public void beforeEach(ExtensionContext context) {
        logger.setFilter(entry -> !lines.add(entry.getMessage()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        logger.setFilter(null);
    }
}
