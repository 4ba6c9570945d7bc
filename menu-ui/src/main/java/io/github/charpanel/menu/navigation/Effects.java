package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.Task;
import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What confirming an item does, for each kind of item: past its gate, to a page or to the program's code. */
final class Effects {
    private final Navigation navigation;
    private final Pages pages;
    private final Locks locks;
    private final Devices devices;
    /** There is one task at most, whether or not its page is still open. */
    private @Nullable TaskPage running;

    Effects(Navigation navigation, Pages pages, Locks locks, Devices devices) {
        this.navigation = navigation;
        this.pages = pages;
        this.locks = locks;
        this.devices = devices;
    }

    void use(Node node) {
        if (node.gate() instanceof Node.Lock lock && !locks.isOpen(lock)) {
            askPin(node, lock, lock.entry().prompt(navigation.word(lock.entry().prompt())));
        } else if (node.gate() instanceof Node.Sure) {
            pages.push(new SurePage(navigation, node.label(), () -> perform(node)));
        } else {
            perform(node);
        }
    }

    private void askPin(Node node, Node.Lock lock, Entry<Secret> entry) {
        if (navigation.now() < locks.lockedOutUntil()) {
            navigation.tell(new Notice.Countdown(navigation, locks.lockedOutUntil()));
            return;
        }
        ask(entry.afresh(), pin -> {
            if (pin.length() == 0) {
                return;
            }
            List<String> path = new ArrayList<>();
            pages.lists().forEach(list -> path.add(list.label));
            path.add(node.label());
            if (lock.isRight().test(pin)) {
                locks.right(lock, path);
                perform(node);
            } else {
                locks.wrong(path, navigation.now());
                // Back in the list, the digits of a second try would move the mark and confirm something else.
                askPin(node, lock, entry.prompt(navigation.word("Wrong PIN")));
            }
        });
    }

    private void perform(Node node) {
        Node.Kind kind = node.kind();
        if (kind instanceof Node.Branch<?> branch && pages.lists().size() < Limits.DEPTH) {
            pages.push(navigation.list(node.label(), branch, true));
        } else if (kind instanceof Node.Setting<?> setting) {
            edit(node.label(), setting);
        } else if (kind instanceof Node.Quick quick) {
            navigation.change(quick.action(), true);
        } else if (kind instanceof Node.Slow slow && running == null) {
            start(node.label(), slow.task());
        } else if (!(kind instanceof Node.Reading)) {
            navigation.note("Not now");
        }
    }

    private <T> void edit(String label, Node.Setting<T> setting) {
        Entry<T> entry = setting.entry();
        T now = entry.isSecret() ? null : navigation.read(label, setting.getter());
        // Where the row shows the value, that is the sign that it was taken.
        Consumer<T> set = value -> navigation.change(() -> setting.setter().accept(value), now == null);
        ask(now == null ? entry : startingAt(entry, now), set);
    }

    private static <T> Entry<T> startingAt(Entry<T> entry, T value) {
        try {
            return entry.initial(value);
        } catch (IllegalArgumentException outOfRange) {
            // A value that the field cannot hold is the very one that needs mending.
            return entry;
        }
    }

    private <T> void ask(Entry<T> entry, Consumer<T> onConfirmed) {
        pages.push(
                new FormPage<>(navigation, devices.open(navigation.translated(entry)), entry.isSecret(), onConfirmed));
    }

    private void start(String label, Task task) {
        running = new TaskPage(navigation, label, devices.start(task));
        pages.push(running);
        // A second press of the key that started it would cancel it.
        navigation.surprise();
    }

    /** Tells of the end of the task, if it has come. */
    void watchTask() {
        TaskPage task = running;
        if (task == null || !task.job.isOver()) {
            return;
        }
        running = null;
        task.job.close();
        Throwable failure = task.job.failure();
        // A task that ran to its end has had its effect, however late someone tried to stop it.
        boolean stopped = failure instanceof InterruptedException;
        if (failure != null && !stopped) {
            navigation.report(failure);
        }
        if (pages.contains(task)) {
            pages.remove(task);
            navigation.change(() -> {}, false);
            if (stopped) {
                navigation.note("Cancelled");
                navigation.surprise();
            } else {
                navigation.tell(
                        failure == null ? task.label + "\n" + navigation.word("Done") : navigation.describe(failure));
            }
        }
    }

    void close() {
        if (running != null) {
            running.job.close();
        }
    }
}
