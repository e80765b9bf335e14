package dev.tappet.plugin.gui.look;

import dev.tappet.api.thread.ScriptThread;
import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Lets Swing's thread wait for a script's answer. Every script's windows share that thread, so it goes on handling
 * events meanwhile, and the waits nest. They can end only from the innermost, so one that holds up another script's is
 * given up.
 */
public final class ScriptQuestions {
    private static final int DEEPEST = 64;
    private static final long PATIENCE_MILLISECONDS = 250;

    private record Question(ScriptThread script, CompletableFuture<?> answer) {}

    /** The outermost first. Swing's thread alone uses it. */
    private final List<Question> open = new ArrayList<>();

    /** On Swing's thread: as {@link ScriptThread#call}. */
    @SuppressWarnings("FutureReturnValueIgnored") // The answer is read below.
    public <T> T ask(ScriptThread script, Supplier<T> work, T unanswered) {
        if (open.stream().filter(earlier -> earlier.script.equals(script)).count() == DEEPEST) {
            return unanswered;
        }
        CompletableFuture<T> answer = script.submit(work);
        Question question = new Question(script, answer);
        SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
        // As an event, it cannot come before the loop has begun.
        answer.whenCompleteAsync((result, refused) -> leave(question, loop), EventQueue::invokeLater);
        open.add(question);
        try {
            loop.enter();
        } finally {
            open.remove(question);
        }
        answer.cancel(false);
        return answer.exceptionally(refused -> unanswered).join();
    }

    private void leave(Question question, SecondaryLoop loop) {
        loop.exit();
        if (open.indexOf(question) < open.size() - 1) {
            CompletableFuture.delayedExecutor(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS, EventQueue::invokeLater)
                    .execute(() -> giveUpThoseWithin(question));
        }
    }

    private void giveUpThoseWithin(Question answered) {
        int index = open.indexOf(answered);
        for (Question inner : index < 0 ? List.<Question>of() : open.subList(index, open.size())) {
            if (!inner.script.equals(answered.script)) {
                inner.answer.cancel(false);
            }
        }
    }
}
