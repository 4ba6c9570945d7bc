package io.github.charpanel.entry;

import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Words;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.keypad.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Does the work of {@link Entries}, inside this package. */
final class MenuAccess extends Entries {
    @Override
    public <T> Entry<T> startingNear(Entry<T> entry, T value) {
        try {
            Editor<T> editor = entry.definition.newEditor();
            T nearest = editor.nearest(value);
            editor.load("The value", nearest);
            return entry.initial(nearest).with(copy -> copy.original = value);
        } catch (IllegalArgumentException nothingNear) {
            // A value that the field cannot hold is the very one that the person needs to replace.
            return entry.with(copy -> copy.original = value);
        }
    }

    @Override
    public <T> Entry<T> withLabels(Entry<T> entry, UnaryOperator<String> translation) {
        return entry.with(copy -> copy.words = new Words(copy.words.own(), translation));
    }

    @Override
    public <T> void check(Entry<T> entry, T value) {
        Editor<T> editor = entry.definition.newEditor();
        editor.load("The value", value);
        checked(entry, editor);
    }

    @Override
    public <T> String toText(Entry<T> entry, T value) {
        Definition<T> definition = entry.definition;
        return definition.format == null ? definition.newEditor().toText(value) : definition.format.apply(value);
    }

    @Override
    public <T> T fromText(Entry<T> entry, String text) {
        Editor<T> editor = entry.definition.newEditor();
        editor.parse(text);
        return checked(entry, editor).value();
    }

    @Override
    public <T> Optional<Outcome<T>> offer(Field<T> field, KeyEvent<?> event) {
        return field.offer(event);
    }

    @Override
    public void retract(Field<?> field) {
        field.state.preview.retract();
    }

    @Override
    public boolean isEmpty(Field<?> field) {
        return field.state.isEmpty();
    }

    @Override
    public List<Action> actions(Field<?> field, Object key) {
        return field.state.actions(key);
    }

    private static <T> Editor<T> checked(Entry<T> entry, Editor<T> editor) {
        Optional<String> problem =
                editor.problem().map(Words.ENGLISH::say).or(() -> entry.definition.brokenRule(editor));
        if (problem.isPresent()) {
            throw new IllegalArgumentException(problem.get());
        }
        return editor;
    }
}
