package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Waits for GPIO 14 to fall, and then prints how many edges GPIO 26 and 27 have recorded. */
public final class EdgeCounter implements EdgeListener {
    private int edges;
    private boolean lost;
    private long first = -1;
    private long last;

    private EdgeCounter() {}

    /** Takes the board's name. */
    public static void main(String[] args) throws InterruptedException {
        Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open();
        Pin first = board.input("knob A", 26, Pull.DOWN);
        Pin second = board.input("knob B", 27, Pull.UP);
        Pin push = board.input("knob push", 14, Pull.UP);
        Semaphore changes = new Semaphore(0);
        for (Pin pin : List.of(first, second, push)) {
            pin.watch(changes::release);
            pin.recordEdges();
        }
        // Neither change may cost its pin the later edges.
        first.pull(Pull.UP);
        second.drive(true);
        second.release();
        board.clock().sleep(Duration.ofMillis(50));
        count(board, first, second);
        System.out.println("watching");
        while (push.read()) {
            changes.acquire();
        }
        System.out.println(count(board, first, second));
        board.close();
    }

    private static EdgeCounter count(Board board, Pin... pins) {
        EdgeCounter counter = new EdgeCounter();
        long now = board.clock().now();
        for (Pin pin : pins) {
            pin.readEdges(now, counter);
        }
        return counter;
    }

    @Override
    public void edge(boolean high, long time) {
        edges++;
        first = first < 0 ? time : first;
        last = time;
    }

    @Override
    public void lost() {
        lost = true;
    }

    @Override
    public String toString() {
        boolean spread = last - first > Duration.ofMillis(50).toNanos();
        return edges + " edges" + (spread ? "" : " at one time") + (lost ? ", some lost" : "");
    }
}
