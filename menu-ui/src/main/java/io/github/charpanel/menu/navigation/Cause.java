package io.github.charpanel.menu.navigation;

/** What may have changed a list since it was last read, as its marked row sees it. */
enum Cause {
    /** Anything but the row's own item. */
    ELSEWHERE,
    /** An action of the row's own item. It may have replaced the element, or have deleted it to make room for another. */
    OWN_ACTION,
    /** A setter of the row's own item. It deletes nothing, but the list may have sorted the new element elsewhere. */
    OWN_SETTER
}
