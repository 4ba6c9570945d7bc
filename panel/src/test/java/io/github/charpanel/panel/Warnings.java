package io.github.charpanel.panel;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;

/** Keeps the library's warnings from the console while some code runs. */
final class Warnings {
    private Warnings() {}

    static List<String> during(Runnable code) {
        List<String> messages = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(entry -> !messages.add(entry.getMessage()));
        try {
            code.run();
        } finally {
            logger.setFilter(null);
        }
        return messages;
    }
}
