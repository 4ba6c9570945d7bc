package io.github.charpanel.entry;

import java.util.ArrayList;
import java.util.List;

/** What a line of input should be after keys of the membrane keypad, written from the manual. */
final class LineModel {
    enum Kind {
        DIGITS,
        SECRET,
        MULTI_TAP,
        STEPPED
    }

    static final String ALPHABET = "XYZ";
    static final int TIMEOUT_MILLIS = 5000;

    private static final List<String> LETTERS =
            List.of(" 0", ".,?!'-@:/1", "ABC2", "DEF3", "GHI4", "JKL5", "MNO6", "PQRS7", "TUV8", "WXYZ9");

    final List<String> outcomes = new ArrayList<>();
    boolean confirmed;
    String message = "";

    private final Kind kind;
    private final int min;
    private final int max;
    private final boolean confirmWhenFull;
    private String left = "";
    private String right = "";
    private boolean timing = true;
    private char lastKey;
    private int taps;
    /** Why a key was refused, until a confirmation has been refused for it or an edit has been accepted. */
    private String unheeded = "";

    LineModel(Kind kind, int min, int max, boolean confirmWhenFull) {
        this.kind = kind;
        this.min = min;
        this.max = max;
        this.confirmWhenFull = confirmWhenFull;
    }

    String shown() {
        return kind == Kind.SECRET ? "*".repeat(length()) : left + right;
    }

    int cursor() {
        return left.length() - (taps > 0 ? 1 : 0);
    }

    void press(char key, int millisSinceLast) {
        if (millisSinceLast >= 1000 && taps > 0) {
            taps = 0;
            confirmIfFull();
        }
        if (millisSinceLast >= TIMEOUT_MILLIS && timing && !confirmed) {
            clear();
            outcomes.add("timed out");
        }
        timing = true;
        message = "";
        if (key == '*') {
            clear();
        } else if (confirmed) {
            return;
        } else if (key == 'C') {
            clear();
            outcomes.add("cancelled");
            timing = false;
        } else if (key == '#') {
            confirm();
        } else {
            boolean wasFull = isFull();
            boolean accepted = edit(key);
            unheeded = accepted ? "" : unheeded;
            if (confirmWhenFull && !wasFull && isFull() && (accepted || Character.isDigit(key))) {
                confirm();
            } else if (!accepted && Character.isDigit(key) && !(kind == Kind.STEPPED && "2468".indexOf(key) >= 0)) {
                message = kind == Kind.STEPPED ? "Wrong key" : "Too long";
                unheeded = message;
            }
        }
    }

    private boolean edit(char pressed) {
        String before = left + "|" + right;
        boolean stepped = kind == Kind.STEPPED;
        int tapsBefore = taps;
        taps = 0;
        if (pressed == 'A' || (stepped && pressed == '4')) {
            split(left.length() - 1);
        } else if (pressed == 'B' || (stepped && pressed == '6')) {
            split(left.length() + (tapsBefore > 0 ? 0 : 1));
        } else if (pressed == 'D' && stepped && right.length() == 1) {
            right = "";
        } else if (pressed == 'D') {
            left = left.replaceFirst(".$", "");
        } else if (stepped) {
            step(pressed);
        } else if (kind == Kind.MULTI_TAP) {
            tap(pressed, pressed == lastKey ? tapsBefore : 0);
        } else if (length() < max) {
            left += pressed;
        }
        return !before.equals(left + "|" + right) || (pressed == 'B' && tapsBefore > 0);
    }

    private void step(char key) {
        String order = key == '8' ? "XYZX" : "ZYXZ";
        if (key != '8' && key != '2') {
            return;
        }
        if (!right.isEmpty()) {
            right = order.charAt(order.indexOf(right.charAt(0)) + 1) + right.substring(1);
        } else if (length() < max) {
            right = order.substring(0, 1);
        }
    }

    private void tap(char key, int earlierTaps) {
        if (earlierTaps > 0) {
            left = left.replaceFirst(".$", "");
        }
        if (length() < max) {
            String letters = LETTERS.get(key - '0');
            left += letters.charAt(earlierTaps % letters.length());
            lastKey = key;
            taps = earlierTaps + 1;
        }
    }

    private void split(int at) {
        String text = left + right;
        if (at >= 0 && at <= text.length()) {
            left = text.substring(0, at);
            right = text.substring(at);
        }
    }

    private int length() {
        return left.length() + right.length();
    }

    private boolean isFull() {
        return length() == max && taps == 0 && (kind != Kind.STEPPED || right.isEmpty());
    }

    private void confirmIfFull() {
        if (confirmWhenFull && isFull()) {
            confirm();
        }
    }

    private void confirm() {
        taps = 0;
        message = unheeded.isEmpty() && length() < min ? "Too short" : unheeded;
        unheeded = "";
        confirmed = message.isEmpty();
        if (confirmed) {
            outcomes.add("=" + left + right);
        }
    }

    private void clear() {
        left = "";
        right = "";
        unheeded = "";
        taps = 0;
        confirmed = false;
    }
}
