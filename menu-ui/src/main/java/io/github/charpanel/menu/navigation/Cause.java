package io.github.charpanel.menu.navigation;

/** What may have changed a list since it was last read, as its marked row sees it. */
enum Cause {
    /** Anything but the row's own item. */
    ELSEWHERE,
    /** The marked item's action, which asked "Sure?". Those often delete, so a new element in the same place is another one. */
    OWN_CONFIRMED_ACTION,
    /** Any other action of the marked item, or a key in its screen. A new element in the same place is the replacement. */
    OWN_ACTION,
    /** The marked item's setter. It deletes nothing, but the list may have sorted the replacement elsewhere. */
    OWN_SETTER
}
