package dev.tappet.launcher.spi;

/** Starts the container's threads, none of which may keep the process alive. */
public final class Threads {
    private Threads() {}

    public static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
