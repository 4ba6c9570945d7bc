package io.github.charpanel.board.terminal.attach;

import io.github.charpanel.board.Clock;
import io.github.charpanel.panel.remote.Protocol;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A Unix socket that carries lines of text. One thread reads, and any may send. A stopped peer cannot hang either. */
final class LineSocket implements AutoCloseable {
    private static final int LONGEST_LINE = 8192;

    private final SocketChannel channel;
    private final Selector selector;
    private final ByteBuffer received = ByteBuffer.allocate(LONGEST_LINE).flip();
    private final ByteBuffer line = ByteBuffer.allocate(LONGEST_LINE);

    LineSocket(Path path) throws IOException {
        channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            channel.configureBlocking(false);
            channel.connect(UnixDomainSocketAddress.of(path));
            selector = Selector.open();
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        channel.register(selector, SelectionKey.OP_READ);
    }

    /**
     * Returns the next line with nothing in it that could command a terminal, or null at the deadline.
     *
     * @throws EOFException if the peer has closed the socket
     */
    @Nullable
    String read(long deadline) throws IOException, InterruptedException {
        while (received.hasRemaining() || fill(deadline)) {
            byte next = received.get();
            if (next == '\n') {
                String text = StandardCharsets.UTF_8.decode(line.flip()).toString();
                line.clear();
                return Protocol.printable(text);
            }
            if (!line.hasRemaining()) {
                throw new IOException("it sent a line of more than " + LONGEST_LINE + " bytes");
            }
            line.put(next);
        }
        return null;
    }

    private boolean fill(long deadline) throws IOException, InterruptedException {
        while (!Thread.interrupted()) {
            int count;
            try {
                count = channel.read(received.clear());
            } catch (IOException reset) {
                count = -1;
            }
            received.flip();
            if (count < 0) {
                throw new EOFException("the program has closed the connection");
            }
            long left = deadline - Clock.system().now();
            if (count > 0 || left <= 0) {
                return count > 0;
            }
            selector.select(key -> {}, TimeUnit.NANOSECONDS.toMillis(left) + 1);
        }
        throw new InterruptedException();
    }

    /** Sends a line, and returns whether the socket took it. */
    boolean send(String text) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text + "\n");
        try {
            channel.write(bytes);
            return !bytes.hasRemaining();
        } catch (IOException closed) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
