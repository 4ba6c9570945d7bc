package io.github.charpanel.panel.remote;

import io.github.charpanel.keypad.KeyFeed;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.panel.file.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the clients' key commands. A key is down for as long as any client holds it. For one thread. */
final class RemoteKeys {
    private final @Nullable KeyFeed<Object> feed;
    private final Map<String, Object> keysByName = new LinkedHashMap<>();
    private final Map<Object, Set<Object>> holdersByKey = new HashMap<>();

    /** Takes the keypad that gets the keys, or null if keys are not allowed. */
    RemoteKeys(@Nullable KeyFeed<Object> feed) {
        this.feed = feed;
        for (Object key : feed == null ? Set.of() : feed.keypad().keys()) {
            keysByName.put(key instanceof Enum<?> named ? Values.name(named) : key.toString(), key);
        }
    }

    Set<String> names() {
        return keysByName.keySet();
    }

    /** Carries out a client's line, or throws an {@link IllegalArgumentException} with the answer for the client. */
    void obey(Object client, String line) {
        String[] words = line.split(" +", -1);
        if (words.length != 2 || !List.of("tap", "press", "release").contains(words[0])) {
            throw new IllegalArgumentException("unknown command; there are tap KEY, press KEY, release KEY and show");
        }
        if (feed == null) {
            throw new IllegalArgumentException(Protocol.NO_KEYS);
        }
        Object key = keysByName.get(words[1]);
        if (key == null) {
            throw new IllegalArgumentException("no such key; this panel has " + String.join(" ", names()));
        }
        try {
            switch (words[0]) {
                case "tap" -> {
                    holdersByKey.remove(key);
                    feed.tap(key);
                }
                case "press" -> {
                    feed.press(key);
                    holdersByKey.computeIfAbsent(key, first -> new HashSet<>()).add(client);
                }
                default -> release(client, key);
            }
        } catch (KeypadClosedException e) {
            throw new IllegalArgumentException("the program has closed its keypad", e);
        }
    }

    void releaseAll(Object client) {
        holdersByKey.keySet().forEach(key -> release(client, key));
    }

    private void release(Object client, Object key) {
        Set<Object> holders = holdersByKey.get(key);
        if (holders != null && holders.remove(client) && holders.isEmpty()) {
            Objects.requireNonNull(feed).release(key);
        }
    }
}
