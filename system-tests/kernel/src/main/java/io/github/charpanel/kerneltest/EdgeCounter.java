package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.PinGroup;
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
        PinGroup pins = board.inputs(List.of("knob A", "knob B", "knob push"), new int[] {26, 27, 14}, Pull.UP);
        Semaphore changes = new Semaphore(0);
        for (int i = 0; i < 3; i++) {
            pins.pin(i).watch(changes::release);
        }
        // Neither may cost this pin its edges, nor the others of its group.
        pins.pin(0).pull(Pull.DOWN);
        pins.pin(0).pull(Pull.UP);
        pins.pin(1).drive(true);
        pins.pin(1).release();
        pins.pin(0).recordEdges();
        pins.pin(1).recordEdges();
        count(board, pins);
        System.out.println("watching");
        while (pins.read(0b100) != 0) {
            changes.acquire();
        }
        System.out.println(count(board, pins));
        board.close();
    }

    private static EdgeCounter count(Board board, PinGroup pins) {
        EdgeCounter counter = new EdgeCounter();
        long now = board.clock().now();
        pins.pin(0).readEdges(now, counter);
        pins.pin(1).readEdges(now, counter);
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
