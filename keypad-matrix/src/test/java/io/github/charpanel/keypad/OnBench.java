package io.github.charpanel.keypad;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a fresh bench, and checks it for electrical faults afterwards. */
abstract class OnBench {
    final Bench bench = new Bench();
    final SimulatedBoard board = bench.board;
    final SimulatedKeypad pad = bench.pad;

    @AfterEach
    final void closeBench() {
        bench.close();
    }
}
