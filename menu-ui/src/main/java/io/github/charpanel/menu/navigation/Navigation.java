package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.navigation.Inbox.Alert;
import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.tree.Options;
import io.github.charpanel.menu.view.Layout;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the person is, and which page is in front. Events and time go in, and the page is drawn. For one thread. */
public final class Navigation {
    /** What the event loop lends it. */
    record Parts(
            OpenMenu menu,
            Keypad<?> keypad,
            Display display,
            Program program,
            Inbox inbox,
            AlertWatchdog watchdog,
            Runnable wake) {}

    private static final long RETRY_NANOS = 1_000_000_000;

    final OpenMenu menu;
    final Keypad<?> keypad;
    final Display display;
    final Program program;
    final Options options;
    final Pages pages = new Pages();
    final Attention attention;
    final Locks locks;
    final Keys keys;
    final Effects effects;
    private final Node outermost;
    private final Inbox inbox;
    private final AlertWatchdog watchdog;

    private long now;
    private long refreshAt;
    private Layout layout;
    private long scrollingSince;
    /** After the idle time, text that is too long stands still. */
    private boolean resting;

    private boolean servingKey;
    private @Nullable Alert alert;
    private @Nullable Page front;
    /** When the action that is running last left the keys unread, or never if none is. */
    private long actionSince = NEVER;

    private boolean actionIsBehindLock;

    Navigation(Node outermost, Options options, Parts parts) {
        this.outermost = outermost;
        this.options = options;
        this.menu = parts.menu;
        this.keypad = parts.keypad;
        this.display = parts.display;
        this.program = parts.program;
        this.inbox = parts.inbox;
        this.watchdog = parts.watchdog;
        this.now = display.now();
        this.refreshAt = Options.later(now, options.refresh);
        this.layout = new Layout(display.lcd.geometry(), NEVER, now);
        this.attention = new Attention(options.idle, this::sleepNanos);
        this.locks = new Locks(options, now);
        this.keys = new Keys(this);
        this.effects = new Effects(this, parts.wake);
        goHome();
    }

    private long sleepNanos() {
        return Objects.requireNonNullElse(program.read("sleep time", options.sleep::getAsLong), Options.DEFAULT_SLEEP);
    }

    /** Takes the next event, of any type. Time first passes up to the event's own. */
    void handle(KeyEvent<?> event) {
        servingKey = true;
        advance(event.time());
        resting &= event.type() != KeyEvent.Type.PRESSED;
        attempt(() -> keys.handle(event));
        serveRequests();
    }

    /** Lets time pass, draws, and returns when to do that again. */
    long draw(long time) {
        servingKey = false;
        advance(time);
        boolean visible = paint();
        long deadline = Math.min(attention.deadline(maySleep()), Math.min(layout.deadline(), keys.deadline()));
        deadline = Math.min(deadline, pages.front().deadline(refreshAt));
        deadline = Math.min(deadline, pages.dependOnLiveItem() ? refreshAt : NEVER);
        return Math.min(deadline, visible ? NEVER : display.now() + RETRY_NANOS);
    }

    private boolean paint() {
        Page page = pages.front();
        boolean still = resting && page.equals(pages.top());
        layout = new Layout(display.lcd.geometry(), still ? NEVER : scrollingSince, now);
        watchdog.drawing(alert);
        boolean visible = display.draw(page, attention.isAsleep());
        attention.drawn(display.now(), visible);
        keys.drawn(display.now());
        return visible;
    }

    /** Lets time pass, and takes in what other threads have done. */
    private void advance(long time) {
        now = Math.max(now, time);
        watchAlerts();
        if (attention.advance(now, maySleep())) {
            goIdle();
        }
        effects.watchTask();
        boolean due = now >= refreshAt;
        if (due) {
            // On a fixed beat, so that a clock on the home screen skips no second.
            refreshAt = Options.later(now - (now - refreshAt) % options.refresh, options.refresh);
        }
        boolean asked = inbox.takeRefresh();
        tellIfClosed((due || asked) ? pages.reload(null) : pages.check());
        face();
        attempt(() -> keys.advance(now));
        attempt(() -> pages.front().advance(now, menu));
        if (serveRequests()) {
            attention.surprise();
        }
    }

    private boolean maySleep() {
        return alert == null && pages.task == null;
    }

    /** Does what the program has asked for, and returns whether that changed the page in front or may have. */
    private boolean serveRequests() {
        boolean any = false;
        // An action may ask for itself again. The rest then waits for the next step, so that keys get their turn.
        for (int i = 0; i < Limits.REQUESTS && !isInAction(); i++) {
            Consumer<Navigation> request = inbox.takeRequest();
            if (request == null) {
                break;
            }
            attempt(() -> request.accept(this));
            any = true;
        }
        Inbox.Notice notice = inbox.takeNotice();
        if (notice != null) {
            pages.notice = new NoticePage(this, notice);
            attention.light(now);
            face();
        }
        return any;
    }

    private void watchAlerts() {
        Alert newest = inbox.newestAlert();
        if (!Objects.equals(newest, alert)) {
            show(newest);
            attention.surprise();
        }
    }

    private void show(@Nullable Alert next) {
        alert = next;
        pages.alert = next == null ? null : new MessagePage(this, () -> program.text(next.text()), () -> dismiss(next));
        attention.light(now);
    }

    private void dismiss(Alert seen) {
        inbox.withdraw(seen.text());
        keys.alertSeen();
        show(null);
        watchAlerts();
        runAction(null, seen.onDismissed(), false);
    }

    private void goIdle() {
        goHome();
        resting = true;
        if (options.homePages.isEmpty()) {
            attention.surprise();
        }
    }

    /** Closes every page and every lock. A task that is running stays in front. */
    public void goHome() {
        locks.lockAll();
        keys.restart();
        Page home = options.homePages.isEmpty()
                ? new ListPage(this, null, outermost, false)
                : new HomePage(this, options.homePages);
        pages.replaceAll(home);
        if (pages.task != null && pages.task.task.isCancelled()) {
            pages.task = null;
        }
    }

    /** Closes the top page. Whoever goes back from home has locked everything. */
    public void leave() {
        if (pages.depth() > 1) {
            pages.close(pages.top());
        } else {
            locks.lockAll();
        }
    }

    /** Opens the item that these labels or elements lead to. */
    public void open(List<Object> path) {
        walk(Route.of(path));
    }

    /** Opens an item by way of its menus, or over the present page if it is in none. */
    public void open(Node item) {
        Route route = Route.to(item, outermost);
        if (route != null) {
            walk(route);
        } else if (pages.lists().size() < Limits.DEPTH) {
            wakeForProgram();
            ListPage holder = new ListPage(this, null, Node.menu("", List.of(item)), false);
            pages.pushHidden(holder);
            holder.use(() -> {});
        }
    }

    private void walk(Route route) {
        wakeForProgram();
        pages.reload(null);
        ListPage first = pages.outermostList();
        if (first == null) {
            pages.closeAbove(1);
            first = openOutermost();
        }
        route.walk(pages, first);
    }

    private void wakeForProgram() {
        attention.light(now);
        attention.expectIdle(now);
        resting = false;
    }

    ListPage openOutermost() {
        ListPage list = new ListPage(this, null, outermost, keys.needBackItem());
        pages.push(list, null);
        return list;
    }

    /** Reads all data, as is due before anything acts on it, and returns whether this page has stayed open. */
    boolean isStillOpen(Page page) {
        tellIfClosed(pages.reload(null));
        return pages.contains(page);
    }

    private void tellIfClosed(boolean closed) {
        if (closed) {
            note("Not now");
            attention.surprise();
        }
    }

    /**
     * Runs an action or a setter, which may take any time, and reads anew what it may have changed.
     *
     * @param list the list whose marked item it belongs to, if any
     */
    void runAction(@Nullable ListPage list, Runnable action, boolean sayDone) {
        if (!pages.isTopHidden()) {
            busy(list, true);
            face();
            paint();
            busy(list, false);
        }
        actionIsBehindLock = locks.isAnyOpen();
        long outer = actionSince;
        actionSince = display.now();
        try {
            action.run();
            if (sayDone && list != null) {
                list.note("Done");
            }
        } finally {
            long start = actionSince;
            actionSince = outer;
            attention.restart();
            attention.waitedFor(start, display.now());
            pages.reload(list);
            if (display.now() - start >= options.idle && locks.isAnyOpen()) {
                // Whoever gave the PIN may have left long ago.
                goHome();
            }
        }
    }

    private static void busy(@Nullable ListPage list, boolean busy) {
        if (list != null) {
            list.busy(busy);
        }
    }

    /** Returns whether time is passing up to a key, and not up to a drawing. */
    boolean isServingKey() {
        return servingKey;
    }

    boolean isInAction() {
        return actionSince != NEVER;
    }

    /** Shows a field that the running action waits for. */
    void openForAction(FieldPage<?> page) {
        if (actionIsBehindLock && !locks.isAnyOpen()) {
            // Another time-out would leave an action that insists on an answer in an endless loop.
            throw new IllegalStateException("The menu has locked");
        }
        pages.push(page, pages.top() instanceof ListPage list ? list : null);
        attention.restart();
        watchAlerts();
        face();
    }

    void closeForAction(FieldPage<?> page) {
        pages.close(page);
        actionSince = display.now();
    }

    /** Runs something that may throw, shows the error if it does, and follows any change of the page in front. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (Throwable error) {
            program.report(error);
            tell(() -> program.describe(error));
        }
        if (!isInAction()) {
            pages.dropHidden();
        }
        face();
    }

    /** Tells the pages and the keys if another page has come to the front. */
    void face() {
        if (pages.top() instanceof HomePage) {
            locks.lockAll();
        }
        Page before = front;
        Page page = pages.front();
        if (page.equals(before)) {
            return;
        }
        front = page;
        restartScrolling();
        keys.pageChanged(before, page);
        if (before != null && pages.contains(before)) {
            before.inFront(false);
        }
        try {
            page.inFront(true);
        } catch (RuntimeException cannotOpen) {
            pages.close(page);
            if (isInAction()) {
                throw cannotOpen;
            }
            program.report(cannotOpen);
            tell(() -> program.describe(cannotOpen));
            face();
        }
    }

    /** Shows one of the menu's words for a moment, if a list is on top. */
    void note(String english) {
        if (pages.top() instanceof ListPage list) {
            list.note(english);
        }
    }

    void tell(Supplier<String> text) {
        tell(new MessagePage(this, text, this::leave));
    }

    void tell(MessagePage message) {
        pages.push(message, null);
        attention.expectIdle(now);
        attention.surprise();
        resting = false;
    }

    void restartScrolling() {
        scrollingSince = now;
    }

    /** Returns the time up to which keys have been served. */
    long now() {
        return now;
    }

    /** Returns the layout of the frame that is being drawn, or else of the last one. */
    Layout layout() {
        return layout;
    }

    /** Drops any edit, stops any task, and lights the display. */
    void close() {
        pages.closeAbove(1);
        effects.close();
        display.close();
    }
}
