package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.menu.keys.Command;
import io.github.charpanel.menu.keys.Controls;
import io.github.charpanel.menu.navigation.Alerts.Alert;
import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.tree.Options;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that an open menu knows. Events and time go in, and a picture and a deadline come out. For one thread. */
public final class Navigation {
    /**
     * What stays the same while a menu is open.
     *
     * @param root the outermost menu
     * @param hasHome whether the program draws a home screen; if not, the outermost menu is home
     * @param listRows how many items fit on the glass
     * @param options the times and words
     */
    public record Plan(Node root, boolean hasHome, int listRows, Options options) {}

    private final Plan plan;
    private final Controls controls;
    private final Alerts alerts;
    private final Program program;
    private final Attention attention;
    private final Locks locks;
    private final Effects effects;
    private final Pages pages = new Pages();
    private final LostKeys lostKeys = new LostKeys();

    private long now;
    private long refreshAt;
    private long shownSince;
    private boolean resting;
    private @Nullable Alert alert;

    /** Starts at home. */
    public Navigation(Plan plan, Controls controls, Alerts alerts, Program program, Devices devices, long now) {
        this.plan = plan;
        this.controls = controls;
        this.alerts = alerts;
        this.program = program;
        this.now = now;
        this.refreshAt = Options.later(now, plan.options.refresh);
        this.attention = new Attention(plan.options);
        this.locks = new Locks(plan.options);
        this.effects = new Effects(this, pages, locks, devices);
        pages.push(home());
    }

    /** Takes the next event, of any type. Time first passes up to the event's own. */
    public void handle(KeyEvent<?> event) {
        advance(event.time());
        if (!event.hasKey()) {
            controls.forget();
            lostKeys.note(event.isInDoubt());
        } else if (event.type() != KeyEvent.Type.PRESSED || admits(event)) {
            attempt(() -> deliver(event));
        }
        face();
    }

    private boolean admits(KeyEvent<?> press) {
        if (controls.isUndecided()) {
            // A quick hand is on the next key before it lets go of select, and the order must hold.
            attempt(() -> pages.front().obey(Command.CONFIRM));
            face();
        }
        controls.forget();
        Command meaning = controls.meaningOf(press.key());
        Page front = pages.front();
        boolean answer = meaning == Command.CONFIRM || (meaning == Command.BACK && front instanceof Notice);
        boolean blind = answer && !attention.isAware(press.time());
        boolean newDoubt = lostKeys.isNews(press) && !(front instanceof FormPage);
        if (alert != null && !answer) {
            lostKeys.typedUnderAlert();
        }
        resting = false;
        if (attention.press(press.time())) {
            return false;
        }
        lostKeys.note(newDoubt);
        return !blind && !(newDoubt && alert == null && awaitsChoice(front));
    }

    private void deliver(KeyEvent<?> event) {
        Page front = pages.front();
        if (front instanceof FormPage<?> form) {
            form.handle(event);
            return;
        }
        Command command = controls.read(event);
        boolean repeat = event.type() == KeyEvent.Type.REPEATED;
        if (command != null && (!repeat || (front instanceof ListPage list && !list.isAtEnd(command)))) {
            shownSince = front instanceof Notice ? shownSince : now;
            front.obey(command);
        }
    }

    /** Lets time pass, and takes in what other threads have done. */
    public void advance(long time) {
        now = Math.max(now, time);
        watchAlerts();
        if (attention.advance(now, alert == null)) {
            goHome();
        }
        effects.watchTask();
        boolean due = now >= refreshAt;
        if (due) {
            // On a fixed beat, so that a clock on the home screen skips no second.
            refreshAt = Options.later(now - (now - refreshAt) % plan.options.refresh, plan.options.refresh);
        }
        if (checkLists(due)) {
            note("Not now");
            surprise();
        }
        face();
        attempt(pages.front()::advance);
        face();
    }

    /** Has the next {@link #advance} read all data anew. */
    public void refresh() {
        refreshAt = Math.min(refreshAt, now);
    }

    /** Returns what the glass should say. Call {@link #drawn} once it does. */
    public Picture picture() {
        return pages.front().picture();
    }

    /** Notes that the last picture was drawn by this time, or that the LCD failed to show it. */
    public void drawn(long time, boolean visible) {
        attention.drawn(time, visible);
    }

    /** Returns when text that is too long began to scroll, or never if it should stand still. */
    public long scrollingSince() {
        return resting && alert == null ? NEVER : shownSince;
    }

    /** Returns whether the backlight should be off. */
    public boolean isAsleep() {
        return attention.isAsleep();
    }

    /** Returns when time alone next changes the last picture. */
    public long deadline() {
        return Math.min(attention.deadline(), pages.front().deadline());
    }

    /** Drops any edit, and stops any task. */
    public void close() {
        pages.removeAbove(null, page -> false);
        effects.close();
    }

    private void watchAlerts() {
        Alert newest = alerts.newest();
        if (!Objects.equals(newest, alert)) {
            if (newest == null) {
                lostKeys.alertWithdrawn();
            }
            show(newest);
            surprise();
        }
    }

    private void show(@Nullable Alert next) {
        alert = next;
        pages.setAlert(next == null ? null : new Notice(this, next.text(), () -> dismiss(next)));
        attention.light(now);
    }

    private void dismiss(Alert seen) {
        alerts.withdraw(seen.text());
        lostKeys.alertSeen();
        show(null);
        watchAlerts();
        seen.onDismissed().run();
    }

    private void goHome() {
        pages.replaceBase(home());
        pages.removeAbove(pages.base(), page -> page instanceof TaskPage task && !task.isCancelled());
        locks.lockAll();
        lostKeys.forget();
        resting = true;
        if (!plan.hasHome) {
            surprise();
        }
    }

    /** Closes whatever was opened from an item that can no longer be used, and returns whether there was any. */
    private boolean checkLists(boolean reload) {
        for (ListPage list : pages.lists()) {
            if (!list.check(reload) && pages.removeAbove(list, page -> !awaitsChoice(page))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a key can change something from this page, and not merely dismiss or stop it. */
    private static boolean awaitsChoice(Page page) {
        return !(page instanceof Notice || page instanceof TaskPage);
    }

    /** Follows a change of the page in front, and has it tell of lost keys. */
    private void face() {
        if (pages.face()) {
            controls.forget();
            shownSince = now;
        }
        Page front = pages.front();
        if (awaitsChoice(front) && lostKeys.take()) {
            if (front instanceof FormPage<?> form) {
                attempt(() -> form.handle(KeyEvent.overflow(now)));
            } else {
                lostKeys.told();
                tell(word("Keys lost"));
            }
            face();
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (Throwable error) {
            report(error);
            tell(describe(error));
        }
    }

    private Page home() {
        return plan.hasHome ? new HomePage() : outermost();
    }

    private ListPage outermost() {
        return list(plan.root.label(), (Node.Branch<?>) plan.root.kind(), plan.hasHome);
    }

    ListPage list(String label, Node.Branch<?> branch, boolean canBeLeft) {
        return new ListPage(this, label, new Items<>(this, label, branch, canBeLeft && controls.needsBackItem()));
    }

    void use(Node node) {
        effects.use(node);
    }

    /** Closes the top page. Whoever arrives at home, or goes back from it, has locked everything. */
    void leave() {
        boolean atHome = pages.depth() == 1;
        if (!atHome) {
            pages.remove(pages.top());
        }
        if (atHome || (pages.depth() == 1 && plan.hasHome)) {
            locks.lockAll();
        }
    }

    /** Runs an action or a setter, and reads anew what it may have changed. */
    void change(Runnable change, boolean sayDone) {
        attention.pause();
        change.run();
        if (sayDone) {
            note("Done");
        }
        checkLists(true);
        pages.lists().forEach(ListPage::expected);
    }

    void note(String english) {
        if (pages.top() instanceof ListPage list) {
            list.note(english);
            shownSince = now;
        }
    }

    void tell(String text) {
        tell(new Notice(this, text, this::leave));
    }

    void tell(Notice notice) {
        pages.push(notice);
        attention.expectIdle(now);
        resting = false;
        surprise();
    }

    String describe(Throwable error) {
        String message =
                Objects.requireNonNullElse(error.getMessage(), error.getClass().getSimpleName());
        return word("Error") + "\n" + message.substring(0, Math.min(message.length(), Limits.TEXT));
    }

    void surprise() {
        attention.surprise();
    }

    void report(Throwable error) {
        program.report(error);
    }

    <T> @Nullable T read(String source, Supplier<? extends @Nullable T> getter) {
        return program.read(source, now, getter);
    }

    String word(String english) {
        return program.word(english, now);
    }

    <T> Entry<T> translated(Entry<T> entry) {
        return plan.options.translation == null ? entry : entry.translate(this::word);
    }

    long now() {
        return now;
    }

    long refreshAt() {
        return refreshAt;
    }

    int listRows() {
        return plan.listRows;
    }

    /** The program's own screen. */
    private final class HomePage implements Page {
        @Override
        public void obey(Command command) {
            if (command == Command.CONFIRM) {
                pages.push(outermost());
            }
        }

        @Override
        public Picture picture() {
            return new Picture.Home();
        }

        @Override
        public long deadline() {
            return refreshAt;
        }
    }
}
