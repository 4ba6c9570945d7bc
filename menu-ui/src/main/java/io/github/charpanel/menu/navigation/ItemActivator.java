package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.menu.Task;
import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Activates the marked item of a list: asks for its PIN and its question, and then opens its page or runs the program's
 * code. After a question or an edit the list is asked for its item again, since its element may have changed meanwhile.
 */
final class ItemActivator {
    private final Navigation navigation;
    private final Pages pages;
    private final Locks locks;
    private final Program program;
    private final Runnable onTaskProgress;
    /** There is one task at most, whether or not its page still shows. */
    private @Nullable TaskPage running;

    ItemActivator(Navigation navigation, Runnable onTaskProgress) {
        this.navigation = navigation;
        this.pages = navigation.pages;
        this.locks = navigation.locks;
        this.program = navigation.program;
        this.onTaskProgress = onTaskProgress;
    }

    /** Activates the marked item after any PIN and question, and then runs {@code then}. */
    void activate(ListPage list, Runnable then) {
        Runnable act = () -> {
            perform(list);
            then.run();
        };
        Runnable unlocked = () -> {
            if (list.item().needsConfirmation()) {
                pages.push(new QuestionPage(navigation, list, act), list);
            } else {
                act.run();
            }
        };
        Node.Lock lock = list.item().lock();
        if (lock == null || (list.item().kind() instanceof Node.Branch && locks.isOpen(lock))) {
            unlocked.run();
        } else {
            askPin(list, lock, lock.entry().prompt(), unlocked);
        }
    }

    private void askPin(ListPage list, Node.Lock lock, String prompt, Runnable proceed) {
        if (!refuseDuringLockout(lock)) {
            ask(list, lock.entry().afresh(), () -> program.word(prompt), pin -> {
                checkPin(list, pin, proceed);
                return true;
            });
        }
    }

    private boolean refuseDuringLockout(Node.Lock lock) {
        long end = locks.lockedOutUntil(lock);
        boolean lockedOut = navigation.now() < end;
        if (lockedOut) {
            navigation.showMessage(new MessagePage.Countdown(navigation, end));
        }
        return lockedOut;
    }

    private void checkPin(ListPage list, Secret pin, Runnable proceed) {
        Node.Lock lock = list.item().lock();
        if (pin.length() == 0 || (lock != null && refuseDuringLockout(lock))) {
            return;
        }
        BooleanSupplier stillThere = list.watchItem();
        boolean[] right = {true};
        // Checking a hash can take seconds on a small board.
        navigation.actions.runWithBusyMark(
                list, Cause.ELSEWHERE, () -> right[0] = lock == null || locks.tryPin(lock, list.path(), pin));
        if (!stillThere.getAsBoolean()) {
            navigation.note("Not now");
        } else if (lock == null || right[0]) {
            proceed.run();
        } else {
            // Back in the list, the digits of a second try would move the mark and confirm something else.
            askPin(list, lock, "Wrong PIN", proceed);
        }
    }

    private void perform(ListPage list) {
        Node.Kind kind = list.item().kind();
        if (kind instanceof Node.Branch && pages.lists().size() < MenuLimits.DEPTH) {
            pages.push(new ListPage(navigation, list, list.item(), navigation.keys.needBackItem()), list);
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
            navigation.actions.run(list, Cause.OWN_SETTER, () -> toggle.setter().accept(!on));
        } else if (kind instanceof Node.Action action) {
            navigation.actions.runAndSayDone(
                    list, causeOf(list.item()), () -> action.action().accept(navigation.menu));
        } else if (kind instanceof Node.Background background && running == null) {
            start(list, background.task());
        } else if (!(kind instanceof Node.Value)) {
            navigation.note("Not now");
        }
    }

    private static Cause causeOf(Node action) {
        return action.needsConfirmation() ? Cause.OWN_CONFIRMED_ACTION : Cause.OWN_ACTION;
    }

    private <T> void edit(ListPage list, Node.Edit<T> edit) {
        Entry<T> entry = edit.entry();
        T old = entry.isSecret() ? null : program.read(list.item().label(), edit.getter());
        Supplier<String> prompt =
                () -> program.text(ItemActivator.<T>editOf(list).entry().prompt());
        ask(list, old == null ? entry : Entries.get().startingNear(entry, old), prompt, value -> {
            Node.Edit<T> now = editOf(list);
            if (!now.entry().equals(entry) && !accepts(now.entry(), value)) {
                navigation.note("Not now");
                return false;
            }
            Runnable save = () -> now.setter().accept(value);
            if (old == null) {
                navigation.actions.runAndSayDone(list, Cause.OWN_SETTER, save);
            } else {
                // The new value in the row is the sign that it was taken.
                navigation.actions.run(list, Cause.OWN_SETTER, save);
            }
            return true;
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

    /** Opens a field. {@code take} is given a confirmed value, and returns whether it has taken it. */
    private <T> void ask(ListPage list, Entry<T> entry, Supplier<String> prompt, Predicate<T> take) {
        UnaryOperator<String> labels =
                text -> text.equals(entry.prompt()) ? navigation.layout().prompt(prompt.get()) : program.text(text);
        Entry<T> shown = program.translated(entry, labels);
        pages.push(
                new FieldPage<>(
                        navigation,
                        shown,
                        false,
                        outcome -> outcome.value().filter(take).isPresent()),
                list);
    }

    private void start(ListPage list, Task task) {
        running = new TaskPage(navigation, list, RunningTask.start(navigation.keypad.clock(), task, onTaskProgress));
        pages.task = running;
        // A second press of the key that started it would cancel it.
        navigation.confirmDelay.start();
    }

    /** Shows the result of the task, if it has ended. */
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
        navigation.timers.restart();
        pages.reload(page.list, causeOf(page.item));
        if (stopped) {
            navigation.note("Cancelled");
            navigation.confirmDelay.start();
        } else if (failure != null) {
            navigation.showMessage(() -> program.describe(failure));
        } else {
            navigation.showMessage(() -> program.text(page.item.label()) + "\n" + program.word("Done"));
        }
    }

    void close() {
        if (running != null) {
            running.task.close();
        }
    }
}
