package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Switches on a relay that is on while GPIO 26 is low, and then goes wrong in one of several ways. */
public final class Relay {
    private Relay() {}

    /** Takes the board's name and what to do. */
    public static void main(String[] args) throws InterruptedException {
        Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open();
        Pin relay = board.safeOutput("relay", 26, true, Duration.ofSeconds(args[1].equals("forget") ? 2 : 600));
        Pin pump = board.output("pump", 14, true);
        board.beforeClose(() -> pump.drive(false));
        relay.drive(false);
        switch (args[1]) {
            case "time" -> relay.onFor(Duration.ofSeconds(2));
            case "exit" -> {
                board.beforeClose(() -> {
                    relay.drive(false);
                    System.exit(3);
                });
                board.close();
            }
            case "block" ->
                board.beforeClose(() -> {
                    relay.drive(false);
                    new Semaphore(0).acquireUninterruptibly();
                });
            case "throw" ->
                board.beforeClose(() -> {
                    throw new IllegalStateException("the disk is full");
                });
            default -> {}
        }
        System.out.println("on");
        Thread.currentThread().join();
    }
}
