package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.navigation.Inbox.Alert;
import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.tree.Options;
import io.github.charpanel.menu.view.PageLayout;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the person is, and which page is in front. Events and time go in, and the page is drawn. For one thread. */
final class Navigation {
    /** What it shares with the event loop. */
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
    final IdleTimers timers;
    final ConfirmDelay confirmDelay = new ConfirmDelay();
    final DuplicateConfirmFilter duplicates = new DuplicateConfirmFilter();
    /** Takes the top row of a page that is no list. */
    final Note banner = new Note();

    final Locks locks;
    final KeyRouter keys;
    final ItemActivator activator;
    final Requests requests;
    final Actions actions = new Actions(this);
    private final Node outermost;
    private final Inbox inbox;
    private final AlertWatchdog watchdog;

    private long now;
    private long refreshAt;
    private PageLayout layout;
    private long scrollingSince;
    /** After the idle time, text that is too long stands still. */
    private boolean scrollingStopped;

    /** When work on the last key began, not counting drawing: a value that is always slow to read must not drop a press. */
    private long keyTakenAt;

    private boolean frontUndrawn;
    private boolean servingKey;
    private @Nullable Alert alert;
    private @Nullable Page front;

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
        this.layout = new PageLayout(display.lcd.geometry(), NEVER, now);
        this.timers = new IdleTimers(options.idle, this::sleepNanos);
        this.locks = new Locks(options, keypad.clock());
        this.keys = new KeyRouter(this);
        this.activator = new ItemActivator(this, parts.wake);
        this.requests = new Requests(this, outermost, inbox);
        goHome();
    }

    private long sleepNanos() {
        return Objects.requireNonNullElse(program.read("sleep time", options.sleep::getAsLong), Options.DEFAULT_SLEEP);
    }

    /** Takes the next event, of any type. Time first passes up to the event's own. */
    void handle(KeyEvent<?> event) {
        servingKey = true;
        advance(event.time());
        scrollingStopped &= event.type() != KeyEvent.Type.PRESSED;
        keyTakenAt = display.now();
        runAndShowErrors(() -> keys.handle(event));
        serveRequests();
        duplicates.menuWasBlocked(keyTakenAt, display.now());
    }

    /** Lets time pass, draws, and returns when to do that again. */
    long advanceAndDraw(long time) {
        servingKey = false;
        advance(time);
        boolean visible = draw();
        long deadline = Math.min(timers.deadline(maySleep()), Math.min(layout.deadline(), keys.deadline()));
        deadline = Math.min(deadline, Math.min(banner.deadline(), pages.front().deadline(refreshAt)));
        deadline = Math.min(deadline, pages.dependOnLiveItem() ? refreshAt : NEVER);
        return Math.min(deadline, visible ? NEVER : display.now() + RETRY_NANOS);
    }

    /** Draws the page in front as it is, and returns whether it reached the display. */
    boolean draw() {
        Page page = pages.front();
        boolean still = scrollingStopped && page.equals(pages.top());
        layout = new PageLayout(display.lcd.geometry(), still ? NEVER : scrollingSince, now);
        watchdog.drawing(alert);
        long start = display.now();
        boolean visible = display.draw(page, banner.textAt(start), timers.isAsleep());
        keyTakenAt += display.now() - start;
        if (frontUndrawn) {
            frontUndrawn = false;
            duplicates.menuWasBlocked(start, display.now());
        }
        timers.drawn(display.now());
        if (visible) {
            confirmDelay.drawn(display.now());
        }
        keys.drawn(display.now());
        return visible;
    }

    /** Lets time pass, and takes in what other threads have done. */
    private void advance(long time) {
        now = Math.max(now, time);
        watchAlerts();
        if (timers.advance(now, maySleep())) {
            goIdle();
        }
        activator.watchTask();
        boolean due = now >= refreshAt;
        if (due) {
            // At a fixed rate, so that a clock on the home screen skips no second.
            refreshAt = Options.later(now - (now - refreshAt) % options.refresh, options.refresh);
        }
        boolean asked = inbox.takeRefresh();
        checkPages(due || asked);
        updateFront();
        runAndShowErrors(() -> keys.advance(now));
        // A page that comes to the front meanwhile is advanced too, before it is drawn.
        Page advanced = null;
        for (int i = 0; i < MenuLimits.DEPTH && !pages.front().equals(advanced); i++) {
            advanced = pages.front();
            runAndShowErrors(() -> pages.front().advance(now, menu));
            if (serveRequests()) {
                confirmDelay.start();
            }
        }
    }

    private boolean maySleep() {
        return alert == null && pages.task == null;
    }

    /** Does what the program has asked for, and returns whether it has navigated. */
    private boolean serveRequests() {
        boolean any = requests.serve();
        String notice = inbox.takeNotice();
        if (notice != null) {
            pages.notice = new NoticePage(this, notice);
            timers.light(now);
            updateFront();
        }
        return any;
    }

    void watchAlerts() {
        Alert newest = inbox.newestAlert();
        if (!Objects.equals(newest, alert)) {
            show(newest);
            confirmDelay.start();
        }
    }

    private void show(@Nullable Alert next) {
        alert = next;
        pages.alert = next == null ? null : new MessagePage(this, () -> program.text(next.text()), () -> dismiss(next));
        timers.light(now);
    }

    private void dismiss(Alert seen) {
        inbox.withdraw(seen.text());
        keys.alertSeen();
        show(null);
        watchAlerts();
        actions.run(seen.onDismissed());
    }

    private void goIdle() {
        goHome();
        scrollingStopped = true;
        if (options.homePages.isEmpty()) {
            confirmDelay.start();
        }
    }

    /** Closes every page and every lock. A task that is running stays in front. */
    void goHome() {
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

    /** Closes the top page. At home, it closes every lock instead. */
    void leave() {
        if (pages.depth() > 1) {
            pages.close(pages.top());
        } else {
            locks.lockAll();
        }
    }

    /** Lights the panel for a page that the program opens, and gives the person time for it. */
    void wakeForProgram() {
        if (locks.isAnyOpen()) {
            // Only a person's keys keep a lock open.
            timers.light(now);
        } else {
            timers.restart();
        }
        scrollingStopped = false;
    }

    ListPage openOutermost() {
        ListPage list = new ListPage(this, null, outermost, keys.needBackItem());
        pages.push(list, null);
        return list;
    }

    /** Reads all data, which must be done before anything acts on it, and returns whether this page has stayed open. */
    boolean isStillOpen(Page page) {
        checkPages(true);
        return pages.contains(page);
    }

    /** Skipped while an action waits in a field. It may have changed its own list, which is checked when it returns. */
    private void checkPages(boolean reload) {
        if (!actions.isRunning() && (reload ? pages.reload() : pages.check())) {
            note("Not now");
            confirmDelay.start();
        }
    }

    /** Returns whether time is passing up to a key, and not up to a drawing. */
    boolean isServingKey() {
        return servingKey;
    }

    /** Runs something that may throw, shows the error if it does, and follows any change of the page in front. */
    void runAndShowErrors(Runnable work) {
        try {
            work.run();
        } catch (Throwable error) {
            program.report(error);
            showMessage(() -> program.describe(error));
        }
        if (!actions.isRunning()) {
            pages.dropHidden();
        }
        updateFront();
    }

    /** Tells the pages and the keys if another page has come to the front. */
    void updateFront() {
        if (pages.top() instanceof HomePage) {
            locks.lockAll();
        }
        Page before = front;
        Page page = pages.front();
        if (page.equals(before)) {
            return;
        }
        front = page;
        frontUndrawn = true;
        banner.clear();
        restartScrolling();
        keys.pageChanged(before, page);
        if (before != null && pages.contains(before)) {
            before.inFront(false);
        }
        try {
            page.inFront(true);
        } catch (RuntimeException cannotOpen) {
            pages.close(page);
            if (actions.isRunning()) {
                throw cannotOpen;
            }
            program.report(cannotOpen);
            showMessage(() -> program.describe(cannotOpen));
            updateFront();
        }
    }

    /** Shows one of the menu's words for a moment on the top page, unless that is a field or is covered. */
    void note(String english) {
        if (!actions.isRunning()) {
            pages.dropHidden();
        }
        if (pages.top() instanceof ListPage list) {
            list.note(english);
        } else if (pages.front().equals(pages.top()) && !(pages.top() instanceof FieldPage)) {
            updateFront();
            banner.set(() -> program.word(english));
        }
    }

    void showMessage(Supplier<String> text) {
        showMessage(new MessagePage(this, text, this::leave));
    }

    void showMessage(MessagePage message) {
        pages.push(message, null);
        timers.expectIdle(now);
        confirmDelay.start();
        scrollingStopped = false;
    }

    void restartScrolling() {
        scrollingSince = now;
    }

    /** Returns the time up to which keys have been served. */
    long now() {
        return now;
    }

    /** Returns the layout of the frame that is being drawn, or else of the last one. */
    PageLayout layout() {
        return layout;
    }

    /** Drops any edit, stops any task, and lights the display. */
    void close() {
        pages.closeAbove(1);
        activator.close();
        display.close();
    }
}
