package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.menu.Task;
import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Node;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What confirming the marked item of a list does, for each kind of item: past its gate, to a page or to the program's
 * code. After a question or an edit the list is asked for its item again, since its element may have changed meanwhile.
 */
final class Effects {
    private final Navigation navigation;
    private final Pages pages;
    private final Locks locks;
    private final Program program;
    private final Runnable onTaskNews;
    /** There is one task at most, whether or not its page still shows. */
    private @Nullable TaskPage running;

    Effects(Navigation navigation, Runnable onTaskNews) {
        this.navigation = navigation;
        this.pages = navigation.pages;
        this.locks = navigation.locks;
        this.program = navigation.program;
        this.onTaskNews = onTaskNews;
    }

    /** Uses the marked item, and goes on with {@code then} once it is past any question or PIN. */
    void use(ListPage list, Runnable then) {
        Runnable proceed = () -> {
            perform(list);
            then.run();
        };
        Node.Gate gate = list.item().gate();
        if (gate instanceof Node.Lock lock && !locks.isOpen(lock)) {
            askPin(list, lock, lock.entry().prompt(), proceed);
        } else if (gate instanceof Node.Sure) {
            pages.push(new SurePage(navigation, list, proceed), list);
        } else {
            proceed.run();
        }
    }

    private void askPin(ListPage list, Node.Lock lock, String prompt, Runnable proceed) {
        if (navigation.now() < locks.lockedOutUntil(lock)) {
            navigation.showMessage(new MessagePage.Countdown(navigation, locks.lockedOutUntil(lock)));
            return;
        }
        Consumer<Secret> check = pin -> {
            if (list.item().gate() instanceof Node.Lock now && !locks.tryPin(now, list.path(), pin, navigation.now())) {
                // Back in the list, the digits of a second try would move the mark and confirm something else.
                askPin(list, now, "Wrong PIN", proceed);
            } else {
                proceed.run();
            }
        };
        ask(list, lock.entry().afresh(), () -> program.word(prompt), pin -> {
            if (pin.length() > 0) {
                // Checking a hash can take seconds on a small board.
                navigation.actions.run(list, () -> check.accept(pin));
            }
        });
    }

    private void perform(ListPage list) {
        Node.Kind kind = list.item().kind();
        if (kind instanceof Node.Branch branch && pages.lists().size() < Limits.DEPTH) {
            long start = navigation.display.now();
            pages.push(new ListPage(navigation, list, list.item(), navigation.keys.needBackItem()), list);
            if (!branch.fromData().isEmpty()) {
                navigation.attention.waitedFor(start, navigation.display.now());
            }
        } else if (kind instanceof Node.Custom custom) {
            String nothing = "The supplier of " + list.item().name() + " gave no screen";
            pages.push(
                    new CustomPage(
                            navigation,
                            list,
                            Objects.requireNonNull(custom.screen().get(), nothing)),
                    list);
        } else if (kind instanceof Node.Edit<?> edit) {
            edit(list, edit);
        } else if (kind instanceof Node.Toggle toggle) {
            boolean on = Objects.requireNonNullElseGet(list.shownOn(), toggle.getter()::getAsBoolean);
            navigation.actions.run(list, () -> toggle.setter().accept(!on));
        } else if (kind instanceof Node.Action action) {
            navigation.actions.runAndSayDone(list, () -> action.action().accept(navigation.menu));
        } else if (kind instanceof Node.Background background && running == null) {
            start(list, background.task());
        } else if (!(kind instanceof Node.Value)) {
            list.note("Not now");
        }
    }

    private <T> void edit(ListPage list, Node.Edit<T> edit) {
        Entry<T> entry = edit.entry();
        T old = entry.isSecret() ? null : program.read(list.item().label(), edit.getter());
        Supplier<String> prompt =
                () -> program.text(Effects.<T>editOf(list).entry().prompt());
        ask(list, old == null ? entry : Entries.get().startingNear(entry, old), prompt, value -> {
            Node.Edit<T> now = editOf(list);
            if (!now.entry().equals(entry) && !accepts(now.entry(), value)) {
                list.note("Not now");
            } else if (old == null) {
                navigation.actions.runAndSayDone(list, () -> now.setter().accept(value));
            } else {
                // The new value in the row is the sign that it was taken.
                navigation.actions.run(list, () -> now.setter().accept(value));
            }
        });
    }

    @SuppressWarnings("unchecked") // The item of one element is taken to keep the type of its value.
    private static <T> Node.Edit<T> editOf(ListPage list) {
        return (Node.Edit<T>) list.item().kind();
    }

    /** An entry that depends on other settings may have narrowed while its field was open. */
    private static <T> boolean accepts(Entry<T> entry, T value) {
        try {
            if (!entry.isSecret()) {
                Entries.get().check(entry, value);
            }
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    private <T> void ask(ListPage list, Entry<T> entry, Supplier<String> prompt, Consumer<T> onConfirmed) {
        UnaryOperator<String> labels =
                text -> text.equals(entry.prompt()) ? navigation.layout().prompt(prompt.get()) : program.text(text);
        Entry<T> shown = program.translated(entry, labels);
        pages.push(
                new FieldPage<>(
                        navigation, shown, false, outcome -> outcome.value().ifPresent(onConfirmed)),
                list);
    }

    private void start(ListPage list, Task task) {
        running = new TaskPage(navigation, list, RunningTask.start(navigation.keypad.clock(), task, onTaskNews));
        pages.task = running;
        // A second press of the key that started it would cancel it.
        navigation.attention.surprise();
    }

    /** Tells of the end of the task, if it has come. */
    void watchTask() {
        TaskPage page = running;
        if (page == null || !page.task.isOver()) {
            return;
        }
        boolean watched = pages.task != null;
        running = null;
        pages.task = null;
        page.task.close();
        Throwable failure = page.task.failure();
        // A task that ran to its end has had its effect, however late someone tried to stop it.
        boolean stopped = failure instanceof InterruptedException;
        if (failure != null && !stopped) {
            program.report(failure);
        }
        if (!watched) {
            return;
        }
        navigation.attention.restart();
        pages.reload(page.list);
        if (stopped) {
            navigation.note("Cancelled");
            navigation.attention.surprise();
        } else if (failure != null) {
            navigation.showMessage(() -> program.describe(failure));
        } else {
            navigation.showMessage(() -> program.text(page.label) + "\n" + program.word("Done"));
        }
    }

    void close() {
        if (running != null) {
            running.task.close();
        }
    }
}
