package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.navigation.Rows.Row;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.view.PageLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An open menu, with one row marked as selected. A step's work follows the rows in view, and not the length of the list. */
final class ListPage implements Page {

    /** The step of a key that is kept down grows tenfold after this many levels of pace, which are ten repeats each. */
    private static final int PACES_PER_TENFOLD_STEP = 3;
    /** The step stops growing once the whole list takes no more steps than this. */
    private static final int FEWEST_STEPS = 100;

    /** The list whose marked row this menu is, if any. */
    final @Nullable ListPage parent;

    private final Navigation navigation;
    private final Node menu;
    private final boolean backItem;
    private final Note note = new Note();
    private Rows rows;
    private Row marked;
    /** The row of the display that the mark is on. */
    private int line;
    /** Later than now if a change of the list has just put another action into the marked row. */
    private long confirmAllowedAt;
    /** What the marked row showed, if it is a toggle. */
    private @Nullable Boolean shownOn;

    private boolean live;
    /** Goes up whenever the marked item disappears or becomes unusable. */
    private int selectionVersion;

    ListPage(Navigation navigation, @Nullable ListPage parent, Node menu, boolean backItem) {
        this.navigation = navigation;
        this.parent = parent;
        this.menu = menu;
        this.backItem = backItem;
        this.rows = new Rows(navigation.program, menu, backItem);
        this.marked = rows.nearest(0);
    }

    /** Returns the marked item as it is now. Whatever is open from it acts on this, and keeps no older copy. */
    Node item() {
        return Objects.requireNonNull(marked.item());
    }

    /** Returns the marked row's label in the person's language. */
    String label() {
        return rows.labelOf(marked);
    }

    /** Returns the {@linkplain Contents#identity identities} of the rows that lead to the marked item. */
    List<Object> path() {
        List<Object> path = parent == null ? new ArrayList<>() : parent.path();
        path.add(rows.contents.identity(marked.index(), marked.label()));
        return path;
    }

    /** Returns whether this is that list, or was opened from it. */
    boolean isWithin(ListPage other) {
        return equals(other) || (parent != null && parent.isWithin(other));
    }

    /** Returns the state that the person saw a toggle in, or null if it could not be read or has yet to be drawn again. */
    @Nullable
    Boolean shownOn() {
        return shownOn;
    }

    @Override
    public boolean onCommand(Command command, OpenMenu unused) {
        note.clear();
        switch (command) {
            case NEXT -> move(1);
            case PREVIOUS -> move(-1);
            case CONFIRM -> confirm();
            case BACK -> navigation.leave();
        }
        return true;
    }

    /** Moves for a key that is kept down, which stops at the end. Returns whether it moved. */
    boolean scroll(int direction, int pace) {
        if (rows.beside(marked.index(), direction) == null) {
            return false;
        }
        note.clear();
        move(direction);
        int step = 1;
        for (int i = 0; i < pace / PACES_PER_TENFOLD_STEP && rows.contents.size() > step * FEWEST_STEPS; i++) {
            step *= 10;
        }
        if (step > 1) {
            marked = rows.nearest(Math.max(0, marked.index() + direction * (step - 1)));
        }
        return true;
    }

    private void move(int direction) {
        Row next = rows.beside(marked.index(), direction);
        marked = next != null ? next : rows.nearest(direction > 0 ? 0 : Integer.MAX_VALUE);
        line = next != null
                ? Math.max(0, Math.min(line + direction, navigation.layout().listRows() - 1))
                : 0;
        confirmAllowedAt = 0;
        shownOn = null;
    }

    private void confirm() {
        if (marked.item() == null) {
            navigation.leave();
        } else if (navigation.isStillOpen(this)) {
            activate(() -> {});
        }
    }

    /** Activates the marked item if it is usable. {@code then} runs afterwards, unless a PIN or a question stops it. */
    void activate(Runnable then) {
        if (marked.item() == null || !marked.isUsable() || (item().isAction() && !isConfirmAllowed())) {
            navigation.note("Not now");
        } else {
            navigation.activator.activate(this, then);
        }
    }

    /** Returns whether the person has had time to see what is marked. */
    boolean isConfirmAllowed() {
        return navigation.now() >= confirmAllowedAt;
    }

    /** Returns whether the marked row is an item that passes a test. */
    boolean isMarked(BiPredicate<Contents, Row> test) {
        return passes(marked, test);
    }

    /** Marks the first row that passes such a test, and returns whether there is one. */
    boolean mark(BiPredicate<Contents, Row> test) {
        for (Row row = rows.beside(-1, 1); row != null; row = rows.beside(row.index(), 1)) {
            if (passes(row, test)) {
                marked = row;
                confirmAllowedAt = 0;
                shownOn = null;
                note.clear();
                return true;
            }
        }
        return false;
    }

    private boolean passes(Row row, BiPredicate<Contents, Row> test) {
        return row.item() != null && test.test(rows.contents, row);
    }

    /** Shows one of the menu's words for a moment in the marked row, where it covers nothing that a key could act on. */
    void note(String english) {
        note.set(() -> navigation.program.word(english));
        navigation.restartScrolling();
    }

    /** Shows in the marked row that the program's code is running. */
    void noteBusy() {
        note.set(() -> PageLayout.BUSY);
    }

    void clearNote() {
        note.clear();
    }

    /** Asks the marked row's conditions again. Returns whether what was opened from it may stay open. */
    boolean check() {
        return follow(marked.index(), Cause.ELSEWHERE);
    }

    /** Like {@link #check}, and reads the data first. The parent must have been reloaded before. */
    boolean reload(Cause cause) {
        Rows before = rows;
        rows = new Rows(navigation.program, parent == null ? menu : parent.item(), backItem);
        return follow(rows.find(before, marked.index(), cause), cause);
    }

    private boolean follow(int index, Cause cause) {
        Row before = marked;
        marked = rows.nearest(index == Matching.GONE ? before.index() : index);
        boolean same = marked.index() == index;
        if (cause != Cause.ELSEWHERE) {
            confirmAllowedAt = 0;
            shownOn = null;
        } else if (!same || !equalIgnoringNumbers(before.label(), marked.label())) {
            confirmAllowedAt = navigation.display.now() + ConfirmDelay.REACTION_NANOS;
            shownOn = null;
            note.clear();
        }
        boolean kept =
                same && marked.isUsable() && opensTheSame(before.item(), marked.item()) && !isAnotherItem(before);
        selectionVersion += kept ? 0 : 1;
        return kept;
    }

    /** Returns a test for whether the item that is marked now has stayed usable since. */
    BooleanSupplier watchItem() {
        int before = selectionVersion;
        return () -> selectionVersion == before && navigation.pages.contains(this);
    }

    /** A dynamic item may stand for several in turn. A value, a PIN or a Yes that is for one must not go to the next. */
    private boolean isAnotherItem(Row before) {
        if (!(rows.contents.declared(marked.index()).kind() instanceof Node.Dynamic)) {
            return false;
        }
        Node item = item();
        boolean asksFirst = item.isAction() && (item.needsConfirmation() || item.lock() != null);
        if (asksFirst || item.kind() instanceof Node.Edit) {
            return !before.label().equals(marked.label());
        }
        return item.isAction() && !equalIgnoringNumbers(before.label(), marked.label());
    }

    /** A reading in a label changes all the time, and does not make it another action unless that asks first. */
    private static boolean equalIgnoringNumbers(String before, String now) {
        return before.equals(now) || before.replaceAll("[-\\d]", "").equals(now.replaceAll("[-\\d]", ""));
    }

    private static boolean opensTheSame(@Nullable Node before, @Nullable Node now) {
        return before != null
                && now != null
                && before.kind().getClass() == now.kind().getClass()
                && (before.lock() != null || now.lock() == null);
    }

    boolean isMarkOnAction() {
        return marked.item() != null && item().isAction();
    }

    /** Returns whether the marked item can go away by itself. */
    boolean isMarkLive() {
        return isMarked((contents, row) ->
                contents.declared(row.index()).kind() instanceof Node.Each || item().hasConditions());
    }

    @Override
    public void draw(Lcd lcd) {
        PageLayout layout = navigation.layout();
        int height = layout.listRows();
        List<Row> before = rows.following(marked.index(), -1, height);
        List<Row> after = rows.following(marked.index(), 1, height);
        line = Math.min(before.size(), Math.max(line, height - 1 - after.size()));
        int below = Math.min(after.size(), height - 1 - line);
        List<Row> inView = new ArrayList<>();
        for (int i = line - 1; i >= 0; i--) {
            inView.add(before.get(i));
        }
        inView.add(marked);
        inView.addAll(after.subList(0, below));

        live = rows.contents.branch.live();
        List<PageLayout.Row> texts = new ArrayList<>();
        for (Row row : inView) {
            Node item = row.item();
            live |= item != null && item.isLive();
            texts.add(texts.size() == line ? markedText() : rows.textOf(row, rows.toggleState(row)));
        }

        String title = navigation.program.text(rows.title);
        navigation.display.show(layout.list(title, texts, line, before.size() > line, after.size() > below));
    }

    private PageLayout.Row markedText() {
        String noteText = note.textAt(navigation.display.now());
        if (noteText != null) {
            return new PageLayout.Row(label(), noteText, true);
        }
        Boolean on = rows.toggleState(marked);
        if (shownOn != null && !shownOn.equals(on)) {
            confirmAllowedAt = navigation.now() + ConfirmDelay.REACTION_NANOS;
        }
        shownOn = on;
        return rows.textOf(marked, on);
    }

    @Override
    public long deadline(long nextRefresh) {
        return Math.min(note.deadline(), live ? nextRefresh : NEVER);
    }
}
