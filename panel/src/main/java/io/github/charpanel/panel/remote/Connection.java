package io.github.charpanel.panel.remote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Queue;

/** One client's socket, with its unfinished line and its unsent text. No call waits. For one thread. */
final class Connection implements AutoCloseable {
    static final int LONGEST_LINE = 80;

    private static final int MOST_UNSENT = 200;

    /** Whether the client is to get the latest screen, once it has taken all that came before. */
    boolean needsScreen = true;

    private final SocketChannel channel;
    private final SelectionKey key;
    private final ByteBuffer received = ByteBuffer.allocate(1024);
    private final ByteBuffer line = ByteBuffer.allocate(LONGEST_LINE);
    private final Queue<ByteBuffer> unsent = new ArrayDeque<>();

    /** Takes each line. It ends the connection by throwing. */
    interface LineHandler {
        void handle(String line) throws IOException;
    }

    Connection(SocketChannel channel, Selector selector) throws IOException {
        this.channel = channel;
        key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }

    /** Hands on the lines that have arrived, without the white space around them. Returns false at the end of the input. */
    boolean read(LineHandler handler) throws IOException {
        int count = channel.read(received.clear());
        for (int i = 0; i < count; i++) {
            if (received.get(i) == '\n') {
                String text = StandardCharsets.UTF_8.decode(line.flip()).toString();
                line.clear();
                handler.handle(text.strip());
            } else if (line.hasRemaining()) {
                line.put(received.get(i));
            } else {
                throw new IOException("a line has more than " + LONGEST_LINE + " bytes");
            }
        }
        return count >= 0;
    }

    void send(String text) throws IOException {
        if (unsent.size() == MOST_UNSENT) {
            throw new IOException("more than " + MOST_UNSENT + " answers have not been read");
        }
        unsent.add(StandardCharsets.UTF_8.encode(text));
        flush();
    }

    /** Sends as much as the socket takes, and returns whether that was all. */
    boolean flush() {
        try {
            for (ByteBuffer text = unsent.peek(); text != null; text = unsent.peek()) {
                channel.write(text);
                if (text.hasRemaining()) {
                    break;
                }
                unsent.remove();
            }
        } catch (IOException gone) {
            // A script may send its keys and leave at once. They are still to be read, and the end of the input
            // follows.
            unsent.clear();
        }
        key.interestOps(SelectionKey.OP_READ | (unsent.isEmpty() ? 0 : SelectionKey.OP_WRITE));
        return unsent.isEmpty();
    }

    /** Tells the client why it is about to be closed, if it still reads. */
    void sendLast(String text) {
        unsent.add(StandardCharsets.UTF_8.encode(text));
        flush();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
