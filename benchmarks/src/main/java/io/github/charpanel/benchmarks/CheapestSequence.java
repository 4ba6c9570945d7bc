package io.github.charpanel.benchmarks;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Finds the fewest PCF8574 bytes for an update at 100 kHz, by trying every order of addresses and writes. An LCD byte is
 * four of them, and a change of RS one more. Places are numbered 0 to 79 in the order of the address counter, which
 * must be set again once it has run off the end.
 */
final class CheapestSequence {
    static final int ANYWHERE = -1;
    static final int RING = 80;

    private record State(int written, int counter, boolean data) {}

    private record Step(State state, int bytes) {}

    private CheapestSequence() {}

    static int bytes(List<Integer> changed, int counter, boolean data, int cursor) {
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingInt(Step::bytes));
        Set<State> seen = new HashSet<>();
        open.add(new Step(new State(0, counter, data), 0));
        while (true) {
            Step step = open.remove();
            State at = step.state();
            if (at.written() == (1 << changed.size()) - 1 && (cursor == ANYWHERE || at.counter() == cursor)) {
                return step.bytes();
            }
            if (!seen.add(at)) {
                continue;
            }
            int index = changed.indexOf(at.counter());
            int written = at.written() | (index < 0 ? 0 : 1 << index);
            if (at.counter() < RING) {
                open.add(new Step(new State(written, at.counter() + 1, true), step.bytes() + (at.data() ? 4 : 5)));
            }
            // An address straight after an address only wastes the first, unless it is the first of all.
            for (int place = 0; place < RING && (at.data() || step.bytes() == 0); place++) {
                open.add(new Step(new State(at.written(), place, false), step.bytes() + (at.data() ? 5 : 4)));
            }
        }
    }
}
