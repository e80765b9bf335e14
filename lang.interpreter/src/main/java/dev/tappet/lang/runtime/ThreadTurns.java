package dev.tappet.lang.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Which thread may run a script's code. That is the script's own, except while it is absent in foreign code. Then the
 * turn can be taken by a callback on an absent thread, or by a spare thread that answers other threads' calls. A script
 * has one call stack, so absences end in the opposite order to that in which they began.
 */
final class ThreadTurns {
    /** Most foreign calls are over by then, and some work, such as COM's, is right only on the script's own thread. */
    private static final long PATIENCE_MILLISECONDS = 20;

    private static final long SPARE_STACK_BYTES = 256L << 20;

    /** One stay of a thread in foreign code. */
    static final class Absence {
        private final Thread thread = Thread.currentThread();
        private final @Nullable Absence earlier;
        private boolean spareWanted;
        private boolean over;

        private Absence(@Nullable Absence earlier) {
            this.earlier = earlier;
        }
    }

    private final Mailbox mailbox;
    private volatile @Nullable Thread holder;
    private @Nullable Absence latest;
    private int reentering;
    private int sparesAtWork;

    ThreadTurns(Thread own, Mailbox mailbox) {
        this.holder = own;
        this.mailbox = mailbox;
    }

    @Nullable
    Thread holder() {
        return holder;
    }

    boolean isMine() {
        return Thread.currentThread().equals(holder);
    }

    /** For the holder: whether part of the script's call stack is on a spare thread. */
    boolean involvesSpareThread() {
        return sparesAtWork > 0;
    }

    synchronized Absence leave() {
        Absence absence = new Absence(latest);
        latest = absence;
        giveBack();
        return absence;
    }

    synchronized void comeBack(Absence absence) {
        absence.over = true;
        while (holder != null || !absence.equals(latest)) {
            pause();
        }
        latest = absence.earlier;
        holder = absence.thread;
        notifyAll();
    }

    /** Takes the turn if this thread is an absent one, and tells whether it is. */
    synchronized boolean reenter() {
        Absence absence = latest;
        while (absence != null && !absence.thread.equals(Thread.currentThread())) {
            absence = absence.earlier;
        }
        if (absence == null) {
            return false;
        }
        reentering++;
        while (holder != null) {
            pause();
        }
        reentering--;
        holder = absence.thread;
        return true;
    }

    synchronized void giveBack() {
        holder = null;
        if (mailbox.hasCalls()) {
            callArrived();
        } else {
            notifyAll();
        }
    }

    synchronized void callArrived() {
        Absence absence = latest;
        if (holder == null && absence != null && !absence.spareWanted) {
            absence.spareWanted = true;
            CompletableFuture.delayedExecutor(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> startSpare(absence));
        }
        notifyAll();
    }

    private synchronized void startSpare(Absence absence) {
        if (!absence.over) {
            Thread spare = new Thread(null, () -> standIn(absence), "tappet-script-spare", SPARE_STACK_BYTES);
            spare.setDaemon(true);
            spare.start();
        }
    }

    private void standIn(Absence absence) {
        while (takeForCall(absence)) {
            sparesAtWork++;
            try {
                mailbox.answerCall();
            } finally {
                sparesAtWork--;
                giveBack();
            }
        }
    }

    private synchronized boolean takeForCall(Absence absence) {
        while (!absence.over) {
            if (holder == null && absence.equals(latest) && reentering == 0 && mailbox.hasCalls()) {
                holder = Thread.currentThread();
                return true;
            }
            pause();
        }
        return false;
    }

    @SuppressWarnings("WaitNotInLoop") // Each caller loops.
    private void pause() {
        try {
            wait();
        } catch (InterruptedException e) {
            // A stop has its own flag, which the script finds at its next poll.
        }
    }
}
