package io.github.charpanel.menu.navigation;

/** What may have changed a list since it was last read, as its marked row sees it. */
enum Cause {
    /** Anything but the row's own item. */
    ELSEWHERE,
    /** An own action that asked "Sure?". Those often delete, so a new element in the same place is another one. */
    OWN_CONFIRMED_ACTION,
    /** Any other own action, or a key in an own screen. A new element in the same place is the replacement. */
    OWN_ACTION,
    /** An own setter. It deletes nothing, but the list may have sorted the replacement elsewhere. */
    OWN_SETTER
}
