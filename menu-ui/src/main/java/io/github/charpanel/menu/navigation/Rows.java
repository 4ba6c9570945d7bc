package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.view.PageLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one menu that are not hidden, each made and asked only when it is needed. After the last item comes the
 * way back, which is also all that an empty menu shows.
 */
final class Rows {
    /** A row that is shown; with no item it is the way back. A broken one is one whose code threw. */
    record Row(int index, @Nullable Node item, boolean enabled, boolean broken) {
        boolean isUsable() {
            return enabled && !broken;
        }

        String label() {
            return item == null ? "" : item.label();
        }
    }

    private static final Node UNKNOWN = Node.of("?", new Node.Value(() -> null));

    final String title;
    final Contents contents;
    private final Program program;
    private final boolean backItem;

    /** Reads the data of a menu. */
    Rows(Program program, Node menu, boolean backItem) {
        this.program = program;
        this.title = menu.label();
        this.backItem = backItem;
        this.contents = new Contents(program, title, (Node.Branch) menu.kind());
    }

    /** Returns the index that a row of an earlier reading has now, or {@link Matching#GONE}. */
    int find(Rows before, int index, Cause cause) {
        if (index == before.contents.size()) {
            return index == 0 ? 0 : contents.size();
        }
        Integer found = program.read(title, () -> contents.find(before.contents, index, cause));
        return Objects.requireNonNullElse(found, Matching.GONE);
    }

    /** Returns the row at this index or, if that is hidden, the next or else the one before. */
    Row nearest(int index) {
        int from = Math.min(index, contents.size());
        Row row = beside(from - 1, 1);
        if (row == null) {
            row = beside(from, -1);
        }
        return row != null ? row : wayBack();
    }

    /** Returns the next row that is shown, in the direction 1 or -1. */
    @Nullable
    Row beside(int index, int direction) {
        int size = contents.size();
        for (int i = index + direction; i >= 0 && i <= size; i += direction) {
            Row row = i < size ? at(i) : backItem ? wayBack() : null;
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** Returns up to so many of the rows that follow in a direction, the nearest first. */
    List<Row> following(int index, int direction, int most) {
        List<Row> rows = new ArrayList<>();
        Row row = beside(index, direction);
        while (row != null) {
            rows.add(row);
            row = rows.size() < most ? beside(row.index, direction) : null;
        }
        return rows;
    }

    private Row wayBack() {
        return new Row(contents.size(), null, true, false);
    }

    private @Nullable Row at(int index) {
        Node item = program.read(title, () -> contents.item(index));
        if (item == null) {
            return new Row(index, UNKNOWN, true, true);
        }
        Boolean shown = program.read(item.label(), () -> allHold(item.shownIf()));
        if (shown != null && !shown) {
            return null;
        }
        Boolean enabled = program.read(item.label(), () -> allHold(item.enabledIf()));
        return new Row(index, item, enabled == null || enabled, shown == null || enabled == null);
    }

    private static boolean allHold(List<BooleanSupplier> conditions) {
        for (BooleanSupplier condition : conditions) {
            if (!condition.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Returns a row's label in the person's language. */
    String labelOf(Row row) {
        if (row.item == null) {
            return "←" + program.word(contents.isUnreadable() ? "Error" : backItem ? "Back" : "Empty");
        }
        return row.item.kind() instanceof Node.Edit<?> edit
                ? Node.labelOf(program.text(edit.entry().prompt()))
                : program.text(row.label());
    }

    /** Returns whether a toggle is on, or null if the row is no toggle or cannot be read. */
    @Nullable
    Boolean toggleState(Row row) {
        Node.Kind kind = (row.broken || row.item == null) ? null : row.item.kind();
        return kind instanceof Node.Toggle toggle ? program.read(row.label(), toggle.getter()::getAsBoolean) : null;
    }

    /** Returns all that a row says, given its {@link #toggleState}. */
    PageLayout.Row textOf(Row row, @Nullable Boolean on) {
        Supplier<String> text = () -> MenuLimits.text("The value of \"" + row.label() + "\"", valueOf(row.item, on));
        String value = row.broken ? null : program.read(row.label(), text);
        String label = labelOf(row);
        return new PageLayout.Row(
                row.enabled ? label : "(" + label + ")", value != null ? value : program.word("Error"), false);
    }

    private String valueOf(@Nullable Node item, @Nullable Boolean on) {
        Node.Kind kind = item == null ? null : item.kind();
        if (kind instanceof Node.Value value) {
            return Objects.toString(value.getter().get(), "");
        }
        if (kind instanceof Node.Edit<?> edit) {
            return valueOf(edit);
        }
        if (kind instanceof Node.Toggle) {
            return program.word(on == null ? "Error" : on ? "On" : "Off");
        }
        return kind instanceof Node.Branch || kind instanceof Node.Custom ? "→" : "";
    }

    private <T> String valueOf(Node.Edit<T> edit) {
        T value = edit.entry().isSecret() ? null : edit.getter().get();
        return value == null
                ? ""
                : program.translated(edit.entry(), program::text).format(value).orElse("");
    }
}
