package io.github.charpanel.panel.remote;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.KeyFeed;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Snapshot;
import io.github.charpanel.panel.file.FileProblem;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves an LCD's picture to the clients of a Unix socket, and feeds their keys to a keypad. One thread does all of it,
 * and never waits for a client. It is a real thread even on a simulated clock, since the clients are real.
 */
public final class RemoteServer implements AutoCloseable {
    static final int MOST_CLIENTS = 8;
    /** So many taps fit into a keypad's queue. */
    static final int LINES_AT_ONCE = 100;

    static final int LINES_PER_SECOND = 50;
    static final int CONNECTIONS_PER_SECOND = 20;

    private static final String OWNER = "The remote socket";
    private static final long CLOSE_MILLIS = 250;
    private static final int KEYS_IN_A_ROW = 16;

    private final Lcd lcd;
    private final RemoteKeys keys;
    private final String header;
    private final ServerSocketChannel socket;
    private final Selector selector;
    private final SelectionKey accepting;
    private final SocketFile file;
    private final Thread thread = new Thread(this::run, "charpanel-remote");
    private final Consumer<Snapshot> listener = this::changed;
    private final List<Connection> clients = new ArrayList<>();
    private final RateLimit connections;
    /** Shared by all clients, so that connecting again buys no more keys. */
    private final RateLimit lines;

    private volatile Snapshot latest;
    private volatile boolean closed;
    private @Nullable Snapshot encoded;
    private String screen = "";

    private RemoteServer(Path path, Lcd lcd, String rom, RemoteKeys keys, Clock clock, List<AutoCloseable> opened)
            throws IOException {
        this.lcd = lcd;
        this.keys = keys;
        header = Protocol.header(lcd.geometry(), rom, keys.names());
        connections = new RateLimit(clock, CONNECTIONS_PER_SECOND, CONNECTIONS_PER_SECOND);
        lines = new RateLimit(clock, LINES_AT_ONCE, LINES_PER_SECOND);
        latest = lcd.snapshot();
        selector = Selector.open();
        opened.add(selector);
        socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        opened.add(socket);
        file = SocketFile.bind(socket, path);
        opened.add(0, file);
        accepting = socket.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
    }

    /**
     * Creates the socket and begins to serve.
     *
     * @param rom the wiring's name of the LCD's ROM, for a client that draws it
     * @param feed gets the clients' keys; with null, they are refused
     * @throws java.io.UncheckedIOException if the socket cannot be created
     */
    public static RemoteServer open(Path path, Lcd lcd, String rom, @Nullable KeyFeed<Object> feed) {
        return open(path, lcd, rom, feed, Clock.system());
    }

    /** The same, with the clock that measures rates. */
    static RemoteServer open(Path path, Lcd lcd, String rom, @Nullable KeyFeed<Object> feed, Clock clock) {
        List<AutoCloseable> opened = new ArrayList<>();
        try {
            RemoteServer server = new RemoteServer(path, lcd, rom, new RemoteKeys(feed), clock, opened);
            server.thread.setDaemon(true);
            server.thread.start();
            opened.clear();
            return server;
        } catch (IOException e) {
            throw FileProblem.of("create the remote socket", path, e);
        } catch (UnsupportedOperationException e) {
            throw FileProblem.of(
                    "create the remote socket", path, new IOException("it needs Unix sockets and permissions", e));
        } finally {
            opened.forEach(part -> Claims.close(OWNER, part));
        }
    }

    /** Returns the map for the feed. It has just the wired keys, since fields and menus choose their bindings by those. */
    public static KeyMap<Object> keyMap(Set<?> wiredKeys) {
        List<List<Object>> rows = new ArrayList<>();
        List<Object> all = new ArrayList<>(wiredKeys);
        int width = Math.min(all.size(), KEYS_IN_A_ROW);
        while (all.size() % width != 0) {
            all.add(null);
        }
        for (int first = 0; first < all.size(); first += width) {
            rows.add(all.subList(first, first + width));
        }
        return KeyMap.ofRows(rows);
    }

    private void changed(Snapshot snapshot) {
        latest = snapshot;
        selector.wakeup();
    }

    private void run() {
        try {
            while (!closed) {
                // Whoever connects too fast waits in the kernel's queue.
                long pause = connections.nanosToWait();
                accepting.interestOps(pause == 0 ? SelectionKey.OP_ACCEPT : 0);
                selector.select(pause == 0 ? 0 : TimeUnit.NANOSECONDS.toMillis(pause) + 1);
                List.copyOf(clients).forEach(this::serve);
                if (selector.selectedKeys().contains(accepting)) {
                    accept();
                }
                selector.selectedKeys().clear();
            }
            // What a program shows as it ends is often what matters most.
            latest = lcd.snapshot();
            for (Connection client : clients) {
                sendScreen(client);
            }
        } catch (IOException | RuntimeException e) {
            Claims.log(OWNER, "it has stopped serving", e);
        } finally {
            List.copyOf(clients).forEach(this::drop);
            Claims.close(OWNER, file);
            Claims.close(OWNER, socket);
            Claims.close(OWNER, selector);
        }
    }

    private void accept() {
        connections.count();
        SocketChannel channel = null;
        try {
            channel = socket.accept();
            if (channel != null) {
                greet(new Connection(channel, selector));
            }
        } catch (IOException noRoom) {
            // The process is out of file descriptors. That may pass, and the rate limit keeps this from spinning.
            Claims.close(OWNER, channel);
        }
    }

    private void greet(Connection client) throws IOException {
        client.send(header);
        if (clients.size() == MOST_CLIENTS) {
            client.sendLast(Protocol.error(MOST_CLIENTS + " clients are attached already, which is the limit"));
            client.close();
            return;
        }
        clients.add(client);
        catchUp(clients.size() == 1);
        // A script may close its side at once, and still expects one screen.
        sendScreen(client);
    }

    /** Takes the picture now, since the listener may be late: on a simulated clock it waits for time to pass. */
    private void catchUp(boolean startListening) {
        Snapshot now = lcd.snapshot();
        if (startListening || !now.equals(latest)) {
            // A new listener is called at least once, so it reports even a return to the picture that the old one knew.
            lcd.removeListener(listener);
            latest = now;
            try {
                lcd.addListener(listener);
            } catch (IllegalStateException lcdClosed) {
                // Its picture stays as it is.
            }
        }
    }

    private void serve(Connection client) {
        try {
            boolean open = client.read(line -> obey(client, line));
            sendScreen(client);
            if (open) {
                return;
            }
        } catch (IOException e) {
            client.sendLast(Protocol.error(String.valueOf(e.getMessage())));
        }
        drop(client);
    }

    private void obey(Connection client, String line) throws IOException {
        if (lines.nanosToWait() > 0) {
            throw new IOException(
                    "too many lines; the limit is " + LINES_AT_ONCE + " at once and " + LINES_PER_SECOND + " a second");
        }
        lines.count();
        try {
            if (line.equals("show")) {
                catchUp(false);
                client.needsScreen = true;
            } else if (!line.isEmpty()) {
                keys.obey(client, line);
            }
        } catch (IllegalArgumentException mistake) {
            client.send(Protocol.error(String.valueOf(mistake.getMessage())));
        }
    }

    private void sendScreen(Connection client) throws IOException {
        Snapshot snapshot = latest;
        if (!snapshot.equals(encoded)) {
            encoded = snapshot;
            screen = Protocol.screen(snapshot);
            clients.forEach(each -> each.needsScreen = true);
        }
        // A slow client skips the screens in between.
        if (client.flush() && client.needsScreen) {
            client.needsScreen = false;
            client.send(screen);
        }
    }

    private void drop(Connection client) {
        clients.remove(client);
        keys.releaseAll(client);
        if (clients.isEmpty()) {
            lcd.removeListener(listener);
        }
        Claims.close(OWNER, client);
    }

    /** Removes the socket, sends the clients the last screen and closes them. May be repeated. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        Claims.close(OWNER, file);
        closed = true;
        selector.wakeup();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
