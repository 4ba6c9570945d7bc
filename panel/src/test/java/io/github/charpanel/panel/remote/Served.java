package io.github.charpanel.panel.remote;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyFeed;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.SocketException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A simulated LCD and a fed keypad, and clients of their socket. The clients block on the socket, and never sleep. */
@Timeout(120)
abstract class Served {
    final SimulatedBoard board = SimulatedBoard.builder().open();
    final ManualClock clock = board.manualClock();
    /** Stands still unless a test moves it, so that rates do not depend on the machine. */
    final ManualClock rateClock = ManualClock.create();

    final List<AutoCloseable> opened = new ArrayList<>();

    @TempDir
    Path folder;

    Path path;
    Lcd lcd;
    KeyFeed<Object> feed;

    @BeforeEach
    void openThePanel() {
        path = folder.resolve("panel.sock");
        board.lcd(8, 2).onPcf8574(1, 0x27);
        lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(8, 2))
                .open();
        feed = Keypad.builder(board, RemoteServer.keyMap(new LinkedHashSet<>(List.of('1', '2', '#', NavKey.UP))))
                .openFeed();
    }

    @AfterEach
    void closeEverything() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
        board.close();
    }

    RemoteServer serve(boolean withKeys) {
        RemoteServer server = RemoteServer.open(path, lcd, "a00", withKeys ? feed : null, rateClock);
        opened.add(server);
        return server;
    }

    /** Shows a text, and lets the LCD's listener run. */
    void show(String... rows) {
        lcd.show(rows);
        clock.advance(Duration.ofMillis(1));
    }

    /** Takes the keypad's events, as "1 down" and "1 up". */
    List<String> events() {
        List<String> events = new ArrayList<>();
        for (Optional<KeyEvent<Object>> event = feed.keypad().poll();
                event.isPresent();
                event = feed.keypad().poll()) {
            events.add(event.get().key() + (event.get().type() == KeyEvent.Type.PRESSED ? " down" : " up"));
        }
        return events;
    }

    /** Connects, and reads the first screen. */
    Client attached() throws IOException {
        Client client = new Client();
        client.screen();
        return client;
    }

    final class Client {
        final SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(path));
        private final BufferedReader in = new BufferedReader(Channels.newReader(channel, StandardCharsets.UTF_8));

        Client() throws IOException {
            opened.add(channel);
        }

        void send(String text) throws IOException {
            send(text.getBytes(StandardCharsets.UTF_8));
        }

        void send(byte[] bytes) throws IOException {
            channel.write(ByteBuffer.wrap(bytes));
        }

        /** Sends lines, and returns the errors that they get. */
        List<String> ask(String text) throws IOException {
            send(text + "show\n");
            return screen().stream().filter(line -> line.startsWith("error")).toList();
        }

        /** Returns the lines up to the end of a screen, or of the connection. */
        List<String> screen() throws IOException {
            List<String> lines = new ArrayList<>();
            try {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    lines.add(line);
                    if (line.equals("end")) {
                        break;
                    }
                }
            } catch (SocketException reset) {
                // The server has closed with some of this client's bytes unread.
            }
            return lines;
        }

        /** Returns all lines until the server closes the connection. */
        List<String> rest() throws IOException {
            List<String> lines = new ArrayList<>();
            for (List<String> more = screen(); !more.isEmpty(); more = screen()) {
                lines.addAll(more);
            }
            return lines;
        }

        /** Ends the input, and returns what the server sends until it has dropped this client. */
        List<String> leave() throws IOException {
            channel.shutdownOutput();
            return rest();
        }
    }
}
