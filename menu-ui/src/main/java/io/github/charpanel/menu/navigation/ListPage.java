package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import io.github.charpanel.menu.keys.Command;
import io.github.charpanel.menu.navigation.Items.Slot;
import io.github.charpanel.menu.navigation.Picture.Row;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open menu, with one item marked. Its work follows the rows in view, and not the length of the list. */
final class ListPage implements Page {
    private static final long NOTE_NANOS = 3_000_000_000L;

    final String label;
    private final Navigation navigation;
    private final Items<?> items;
    private Slot marked;
    /** The row of the glass that the mark is on. */
    private int line;
    /** An action that has only just slipped under the mark is not what a key was meant for. */
    private long steadyAt;

    private boolean live;
    private @Nullable String note;
    private long noteEndsAt = NEVER;

    ListPage(Navigation navigation, String label, Items<?> items) {
        this.navigation = navigation;
        this.label = label;
        this.items = items;
        this.marked = items.nearest(0);
    }

    @Override
    public void obey(Command command) {
        note = null;
        switch (command) {
            case NEXT -> move(1);
            case PREVIOUS -> move(-1);
            case BACK -> navigation.leave();
            case CONFIRM -> confirm();
        }
    }

    /** Returns whether a move would go round the end, which a key that is kept down should not do. */
    boolean isAtEnd(Command move) {
        return items.beside(marked.index(), move == Command.NEXT ? 1 : -1) == null;
    }

    private void move(int direction) {
        Slot next = items.beside(marked.index(), direction);
        marked = next != null ? next : items.nearest(direction > 0 ? 0 : Integer.MAX_VALUE);
        line = next != null ? Math.max(0, Math.min(line + direction, navigation.listRows() - 1)) : 0;
        steadyAt = 0;
    }

    private void confirm() {
        Node node = marked.node();
        if (node == null) {
            navigation.leave();
        } else if (!marked.isUsable() || (node.isAction() && navigation.now() < steadyAt)) {
            note("Not now");
        } else {
            navigation.use(node);
        }
    }

    /** Shows a word for a moment in the marked row, where it covers nothing that a key could act on. */
    void note(String english) {
        note = navigation.word(english);
        noteEndsAt = NEVER;
    }

    /**
     * Asks the conditions again, and with {@code reload} the data too. Returns whether the marked item is still there and
     * can be used.
     */
    boolean check(boolean reload) {
        int index = reload ? items.reload(marked.index()) : marked.index();
        Slot before = marked;
        marked = items.nearest(index < 0 ? before.index() : index);
        if (!marked.label().equals(before.label())) {
            steadyAt = navigation.now() + Attention.REACTION_NANOS;
            note = null;
        }
        return marked.index() == index && marked.isUsable();
    }

    /** Notes that the latest change was the person's own doing, and so no surprise. */
    void expected() {
        steadyAt = 0;
    }

    @Override
    public void advance() {
        if (navigation.now() >= noteEndsAt) {
            note = null;
        }
    }

    @Override
    public Picture picture() {
        int height = navigation.listRows();
        List<Slot> before = items.run(marked.index(), -1, height);
        List<Slot> after = items.run(marked.index(), 1, height);
        line = Math.min(before.size(), Math.max(line, height - 1 - after.size()));
        int following = Math.min(after.size(), height - 1 - line);
        List<Slot> slots = new ArrayList<>();
        for (int i = line - 1; i >= 0; i--) {
            slots.add(before.get(i));
        }
        slots.add(marked);
        slots.addAll(after.subList(0, following));

        live = items.isLive();
        List<Row> rows = new ArrayList<>();
        for (Slot slot : slots) {
            live |= slot.node() != null && slot.node().kind() instanceof Node.Reading;
            rows.add(note != null && rows.size() == line ? new Row(slot.label(), note, true) : items.row(slot));
        }
        noteEndsAt = note == null ? NEVER : Math.min(noteEndsAt, navigation.now() + NOTE_NANOS);
        return new Picture.Listing(label, rows, line, before.size() > line, after.size() > following);
    }

    @Override
    public long deadline() {
        return Math.min(noteEndsAt, live ? navigation.refreshAt() : NEVER);
    }
}
