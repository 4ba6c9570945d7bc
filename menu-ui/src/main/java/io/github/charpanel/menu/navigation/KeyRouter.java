package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.Gestures;
import io.github.charpanel.entry.keys.Knob;
import io.github.charpanel.entry.shared.ConfirmationGuard;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen.Command;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes key events to the page in front, as they are and as commands. It drops the presses that were not meant for it. */
final class KeyRouter implements Gestures.Target {
    private final Navigation navigation;
    private final Pages pages;

    private final DuplicateConfirmFilter duplicates;
    private final Bindings bindings;
    private final Gestures gestures;
    private final ConfirmationGuard lossGuard = new ConfirmationGuard(true);
    private final WakingGesture waking = new WakingGesture();
    private final boolean needBackItem;
    /** Dispatched after {@link Gestures} has returned, since an action may read further keys. */
    private final Queue<Action> recognised = new ArrayDeque<>();

    private Action lastStep = Action.NEXT;
    private long pressedAt;
    /** Keys went missing, and the top page is to say so as soon as it is in front. */
    private boolean lossMessagePending;
    /** Whoever typed under an alert that the program took back may never have seen it. */
    private boolean typedUnderAlert;

    private boolean clickDue;

    /** Refuses keys that cannot work a menu. */
    KeyRouter(Navigation navigation) {
        Set<?> keys = navigation.keypad.keys();
        this.navigation = navigation;
        this.pages = navigation.pages;

        this.duplicates = navigation.duplicates;
        this.bindings = Bindings.forMenu(keys);
        this.gestures = new Gestures(bindings, this);
        this.needBackItem = keys.contains(NavKey.SELECT) && !keys.contains(NavKey.LEFT);
        boolean moves = bindings.has(Action.NEXT) || bindings.has(Action.PREVIOUS);
        if (!moves || !bindings.has(Action.CONFIRM) || !bindings.has(Action.CANCEL)) {
            throw new IllegalArgumentException("The keys " + keys + " cannot work a menu; it needs 2, 8, * and #,"
                    + " a hexadecimal keypad, the buttons UP, DOWN and SELECT, or a knob with a push switch");
        }
    }

    /** Returns whether some input has no key for going back. Nobody would guess the long press, so lists show a way. */
    boolean needBackItem() {
        return needBackItem;
    }

    boolean goesBack(Object key) {
        return bindings.actions(key, Press.SHORT).contains(Action.CANCEL);
    }

    void handle(KeyEvent<?> event) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        if (press && gestures.isUndecided() && !Knob.isDetent(event.key())) {
            // The next key is down before select is released. Confirm first, since that key is for the next page.
            gestures.letGo();
            navigation.runAndShowErrors(() -> dispatch(Command.CONFIRM));
        }
        boolean afterLoss = isAfterLoss(event);
        boolean wakes = event.hasKey() && waking.takes(event, navigation.timers.isAsleep());
        if (press) {
            handlePress(event, wakes || afterLoss);
        } else if (event.hasKey() || pages.front() instanceof FieldPage) {
            deliver(event);
        } else {
            gestures.letGo();
        }
    }

    /** Returns whether an event comes after a loss that the person has not seen the result of. A field does its own check. */
    private boolean isAfterLoss(KeyEvent<?> event) {
        if (pages.front() instanceof FieldPage) {
            return false;
        }
        if (lossGuard.note(event, event.time())) {
            lossMessagePending = true;
        } else if (event.type() != KeyEvent.Type.PRESSED) {
            return false;
        }
        boolean refused = lossGuard.refuses(event.time());
        if (!refused) {
            lossGuard.clear();
        }
        return refused;
    }

    /**
     * Delivers a press, unless it was made without sight of the page (it woke the panel, or follows a lost key), or it
     * confirms too early, confirms twice, or only dismisses a notice.
     */
    private void handlePress(KeyEvent<?> press, boolean unseenPage) {
        boolean confirms = isConfirmingKey(press.key());
        boolean unmeant =
                (confirms && navigation.confirmDelay.isActive(press.time())) || checkDuplicate(press, confirms);
        pressedAt = press.time();
        navigation.timers.press(pressedAt);
        navigation.confirmDelay.press(pressedAt);
        clickDue = true;
        if (unseenPage || unmeant) {
            gestures.letGo();
            return;
        }
        navigation.banner.clear();
        typedUnderAlert |= pages.alert != null && !confirms;
        if (pages.front() instanceof NoticePage) {
            pages.notice = null;
            navigation.updateFront();
            if (confirms) {
                gestures.letGo();
                return;
            }
        }
        deliver(press);
    }

    /** Checks a press in a field or of a shortcut key. Other presses are checked as commands, after a knob's slip is undone. */
    private boolean checkDuplicate(KeyEvent<?> press, boolean confirms) {
        if (!(pages.front() instanceof FieldPage) && shortcutAction(press.key()) == null) {
            return false;
        }
        if (!confirms) {
            duplicates.otherKey();
        }
        return confirms && duplicates.recordAndCheck(press.time());
    }

    private @Nullable Consumer<? super OpenMenu> shortcutAction(Object key) {
        return pages.alert == null ? navigation.options.shortcutKeys.get(key.toString()) : null;
    }

    /** Returns whether a key runs, agrees to or dismisses something, which takes having seen the display. */
    private boolean isConfirmingKey(Object key) {
        Page front = pages.front();
        if (front instanceof FieldPage<?> field) {
            return field.does(Action.CONFIRM, key);
        }
        return bindings.actions(key, Press.SHORT).contains(Action.CONFIRM)
                || shortcutAction(key) != null
                || (goesBack(key) && (front instanceof MessagePage || front instanceof NoticePage));
    }

    private void deliver(KeyEvent<?> event) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        Page page = pages.front();
        if (page.onKey(event, navigation.menu) && (press || page instanceof FieldPage)) {
            gestures.letGo();
            return;
        }
        Consumer<? super OpenMenu> shortcut = press ? shortcutAction(event.key()) : null;
        if (shortcut != null) {
            gestures.letGo();
            navigation.actions.run(() -> shortcut.accept(navigation.menu));
            return;
        }
        gestures.handle(event, event.time());
        dispatchRecognised();
    }

    /** Lets time pass for a key that is kept down. */
    void advance(long now) {
        if ((lossMessagePending || typedUnderAlert) && pages.front().equals(pages.top())) {
            lossMessagePending = false;
            typedUnderAlert = false;
            navigation.note("Keys lost");
            if (pages.top() instanceof FieldPage<?> field) {
                field.onKey(KeyEvent.overflow(navigation.display.now()), navigation.menu);
            }
        }
        gestures.advance(now);
        dispatchRecognised();
    }

    long deadline() {
        return gestures.deadline();
    }

    @Override
    public void keyDown(long time) {}

    @Override
    public boolean attempt(Action action, int pace, long time) {
        boolean steps = action == Action.NEXT || action == Action.PREVIOUS;
        lastStep = steps ? action : lastStep;
        if (action != Action.CONFIRM) {
            duplicates.otherKey();
        }
        Page front = pages.front();
        if (!steps || !gestures.isRepeating()) {
            return recognised.add(action);
        }
        if (front instanceof ListPage list) {
            navigation.restartScrolling();
            return list.scroll(action == Action.NEXT ? 1 : -1, pace);
        }
        // A key that is kept down must not go round and round the home pages, or the answers to a question.
        return front instanceof CustomPage && !(front instanceof HomePage) && recognised.add(action);
    }

    @Override
    public void undoStep() {
        duplicates.undoOtherKey();
        recognised.add(lastStep == Action.NEXT ? Action.PREVIOUS : Action.NEXT);
    }

    private void dispatchRecognised() {
        for (Action next = recognised.poll(); next != null; next = recognised.poll()) {
            Action action = next;
            navigation.runAndShowErrors(
                    action == Action.CLEAR ? navigation::goHome : () -> dispatch(commandOf(action)));
        }
    }

    private static Command commandOf(Action action) {
        return switch (action) {
            case PREVIOUS -> Command.PREVIOUS;
            case NEXT -> Command.NEXT;
            case CONFIRM -> Command.CONFIRM;
            default -> Command.BACK;
        };
    }

    private void dispatch(Command command) {
        Page page = pages.front();
        // Opening a page does no harm, and the keys that follow may be meant for that page.
        boolean opens = page instanceof HomePage || (page instanceof ListPage list && !list.isMarkOnAction());
        if (command == Command.CONFIRM && duplicates.recordAndCheck(pressedAt) && !opens) {
            return;
        }
        if (!(page instanceof MessagePage)) {
            navigation.restartScrolling();
        }
        if (!page.onCommand(command, navigation.menu) && command == Command.BACK && page instanceof CustomPage) {
            navigation.leave();
        }
    }

    /** Cancels the current press. Only the very long press of back, which goes home, continues across lists and screens. */
    void pageChanged(@Nullable Page before, Page now) {
        if (before instanceof FieldPage
                || before instanceof MessagePage
                || now instanceof FieldPage
                || now instanceof MessagePage) {
            gestures.letGo();
        } else {
            gestures.keepOnlyLongest();
        }
    }

    /** Whoever dismisses an alert knows that it took their keys. */
    void alertSeen() {
        typedUnderAlert = false;
    }

    /** Starts again for the next person. */
    void restart() {
        lossGuard.restart();
        lossMessagePending = false;
        typedUnderAlert = false;
    }

    /** Called when the display shows the effect of the keys so far. */
    void drawn(long now) {
        lossGuard.shown(now);
        if (clickDue) {
            clickDue = false;
            navigation.program.run("key click", navigation.options.keyClick);
        }
    }
}
