package io.github.charpanel.board.kernel;

/** The times that the kernel gives the edges of its lines. */
public final class EdgeStamps {
    private EdgeStamps() {}

    /**
     * Returns how many nanoseconds ago an edge came, or 0 if its stamp does not tell. Java and the kernel both count
     * CLOCK_MONOTONIC; a kernel before 5.7 stamps the wall clock, which lies far ahead of that.
     */
    public static long age(long stamp) {
        return stamp <= 0 ? 0 : Math.max(0, System.nanoTime() - stamp);
    }
}
