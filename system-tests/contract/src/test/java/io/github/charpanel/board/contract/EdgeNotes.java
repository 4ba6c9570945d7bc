package io.github.charpanel.board.contract;

import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A pin's recorded edges, as text. */
public final class EdgeNotes implements EdgeListener {
    private final List<String> notes = new ArrayList<>();

    private EdgeNotes() {}

    /** Reads them up to this time. */
    public static List<String> read(Pin pin, long upTo) {
        EdgeNotes edges = new EdgeNotes();
        pin.readEdges(upTo, edges);
        return edges.notes;
    }

    @Override
    public void edge(boolean high, long time) {
        notes.add((high ? "high at " : "low at ") + Duration.ofNanos(time).toMillis());
    }

    @Override
    public void lost() {
        notes.add("lost");
    }
}
