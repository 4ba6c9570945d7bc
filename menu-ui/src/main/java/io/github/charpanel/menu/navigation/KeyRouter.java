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
    private final Attention attention;
    private final Impatience impatience;
    private final Bindings bindings;
    private final Gestures gestures;
    private final ConfirmationGuard loss = new ConfirmationGuard(true);
    private final WakingGesture waking = new WakingGesture();
    private final boolean needBackItem;
    /** Done once the gestures have returned, since an action may read further keys. */
    private final Queue<Action> recognised = new ArrayDeque<>();

    private Action lastStep = Action.NEXT;
    private long pressedAt;
    /** Keys went missing, and the top page is to say so as soon as it is in front. */
    private boolean lossUntold;
    /** Whoever typed under an alert that the program took back may never have seen it. */
    private boolean typedUnderAlert;

    private boolean clickDue;

    /** Refuses keys that cannot work a menu. */
    KeyRouter(Navigation navigation) {
        Set<?> keys = navigation.keypad.keys();
        this.navigation = navigation;
        this.pages = navigation.pages;
        this.attention = navigation.attention;
        this.impatience = navigation.impatience;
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
            // A quick hand is on the next key before it lets go of select, and that key is for the next page.
            gestures.letGo();
            navigation.attempt(() -> obey(Command.CONFIRM));
        }
        boolean afterLoss = isAfterLoss(event);
        boolean wakes = event.hasKey() && waking.takes(event, attention.isAsleep());
        if (press ? admits(event, wakes || afterLoss) : event.hasKey() || pages.front() instanceof FieldPage) {
            deliver(event);
        } else {
            gestures.letGo();
        }
    }

    /** Returns whether an event comes after a loss that the person has not seen the result of. A field judges for itself. */
    private boolean isAfterLoss(KeyEvent<?> event) {
        if (pages.front() instanceof FieldPage) {
            return false;
        }
        if (loss.note(event, event.time())) {
            lossUntold = true;
        } else if (event.type() != KeyEvent.Type.PRESSED) {
            return false;
        }
        boolean refused = loss.refuses(event.time());
        if (!refused) {
            loss.clear();
        }
        return refused;
    }

    /** Notes a press, and returns whether it goes on to a page. */
    private boolean admits(KeyEvent<?> press, boolean dropped) {
        long time = press.time();
        boolean answer = isAnswer(press.key());
        boolean unmeant = (answer && !attention.isAware(time)) || isImpatientWithoutCommand(press, answer);
        pressedAt = time;
        attention.press(time);
        clickDue = true;
        if (dropped || unmeant) {
            return false;
        }
        navigation.banner.clear();
        typedUnderAlert |= pages.alert != null && !answer;
        if (pages.front() instanceof NoticePage) {
            pages.notice = null;
            navigation.updateFront();
            return !answer;
        }
        return true;
    }

    /** Judges the presses that make no command. The others are judged as commands, once a slip of the knob is taken back. */
    private boolean isImpatientWithoutCommand(KeyEvent<?> press, boolean answer) {
        boolean command = !(pages.front() instanceof FieldPage) && spareAction(press.key()) == null;
        if (!command && !answer) {
            impatience.otherKey();
        }
        return !command && answer && impatience.isRepeat(press.time());
    }

    private @Nullable Consumer<? super OpenMenu> spareAction(Object key) {
        return pages.alert == null ? navigation.options.spareKeys.get(key.toString()) : null;
    }

    /** Returns whether a key runs, agrees to or dismisses something, which takes having seen the display. */
    private boolean isAnswer(Object key) {
        Page front = pages.front();
        if (front instanceof FieldPage<?> field) {
            return field.does(Action.CONFIRM, key);
        }
        return bindings.actions(key, Press.SHORT).contains(Action.CONFIRM)
                || spareAction(key) != null
                || (goesBack(key) && (front instanceof MessagePage || front instanceof NoticePage));
    }

    private void deliver(KeyEvent<?> event) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        Page page = pages.front();
        if (page.onKey(event, navigation.menu) && (press || page instanceof FieldPage)) {
            gestures.letGo();
            return;
        }
        Consumer<? super OpenMenu> spare = press ? spareAction(event.key()) : null;
        if (spare != null) {
            gestures.letGo();
            navigation.actions.run(() -> spare.accept(navigation.menu));
            return;
        }
        gestures.handle(event, event.time());
        obeyRecognised();
    }

    /** Lets time pass for a key that is kept down. */
    void advance(long now) {
        if ((lossUntold || typedUnderAlert) && pages.front().equals(pages.top())) {
            lossUntold = false;
            typedUnderAlert = false;
            navigation.note("Keys lost");
            if (pages.top() instanceof FieldPage<?> field) {
                field.onKey(KeyEvent.overflow(navigation.display.now()), navigation.menu);
            }
        }
        gestures.advance(now);
        obeyRecognised();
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
            impatience.otherKey();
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
        impatience.undoOtherKey();
        recognised.add(lastStep == Action.NEXT ? Action.PREVIOUS : Action.NEXT);
    }

    private void obeyRecognised() {
        for (Action next = recognised.poll(); next != null; next = recognised.poll()) {
            Action action = next;
            navigation.attempt(action == Action.CLEAR ? navigation::goHome : () -> obey(commandOf(action)));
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

    private void obey(Command command) {
        Page page = pages.front();
        // Opening a page does no harm, and the keys that follow may be meant for that page.
        boolean opens = page instanceof HomePage || (page instanceof ListPage list && !list.isMarkOnAction());
        if (command == Command.CONFIRM && impatience.isRepeat(pressedAt) && !opens) {
            return;
        }
        if (!(page instanceof MessagePage)) {
            navigation.restartScrolling();
        }
        if (!page.onCommand(command, navigation.menu) && command == Command.BACK && page instanceof CustomPage) {
            navigation.leave();
        }
    }

    /** Ends the press that is under way. Only the way home goes on through the pages that it closes. */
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
        loss.restart();
        lossUntold = false;
        typedUnderAlert = false;
    }

    /** Hears that the display shows the effect of the keys so far. */
    void drawn(long now) {
        loss.shown(now);
        if (clickDue) {
            clickDue = false;
            navigation.program.run("key click", navigation.options.keyClick);
        }
    }
}
