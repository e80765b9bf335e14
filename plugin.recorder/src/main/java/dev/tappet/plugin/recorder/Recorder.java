package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Takes events in their order, and hands each on with a look at the window that it was meant for. While nothing happens it
 * keeps looking, so that it knows how things were before the next click.
 */
final class Recorder {
    private static final long QUIET_MILLISECONDS = 120;
    // It rests for this many times as long as a look has kept the program busy.
    private static final int REST = 3;

    private record Heard(Optional<InputEvent> event, long milliseconds) {}

    private final BlockingQueue<Heard> queue = new LinkedBlockingQueue<>();
    private final Eyes eyes;
    private final Script script;
    private final Typing typing;
    private final Clicks clicks;
    private volatile Point pointer = Point.ZERO;
    private volatile boolean hasMoved;
    private volatile boolean isStopped;
    private Optional<Look> active = Optional.empty();
    private Optional<Look> pointed = Optional.empty();
    private Optional<Eyes.Photo> photo = Optional.empty();
    private boolean isStale;

    Recorder(Eyes eyes, Script script) {
        this.eyes = eyes;
        this.script = script;
        this.typing = new Typing(eyes, script, this::isBehind);
        this.clicks = new Clicks(eyes, script);
        script.askExistenceOf(eyes::exists);
    }

    /** For any thread. */
    void take(InputEvent event) {
        if (event instanceof InputEvent.Motion motion) {
            pointer = motion.place();
            hasMoved = true;
        } else if (!isStopped
                && !(event instanceof InputEvent.KeyChange key && (!key.isDown() || SendSyntax.isSilent(key)))) {
            queue.add(new Heard(Optional.of(event), TimeUnit.NANOSECONDS.toMillis(System.nanoTime())));
        }
    }

    /** For any thread. */
    void stop() {
        isStopped = true;
        queue.add(new Heard(Optional.empty(), 0));
    }

    void run(Runnable onReady) {
        try {
            look();
            onReady.run();
            long rest = QUIET_MILLISECONDS;
            while (true) {
                Heard heard = queue.poll(rest, TimeUnit.MILLISECONDS);
                long start = System.nanoTime();
                if (heard == null) {
                    settle();
                    look();
                } else if (heard.event.isPresent()) {
                    handle(heard.event.get(), heard.milliseconds);
                } else {
                    return;
                }
                rest = Math.max(
                        QUIET_MILLISECONDS,
                        heard == null ? REST * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) : 0);
            }
        } catch (InterruptedException e) {
            // That is one more way to be stopped.
        } finally {
            typing.finish();
            clicks.finish();
            script.finish();
        }
    }

    private void handle(InputEvent event, long milliseconds) {
        if (event instanceof InputEvent.KeyChange key) {
            if (clicks.takes(key)) {
                return;
            }
            if (isStale) {
                active = eyes.atActive().or(() -> active);
            }
            clicks.finish();
            typing.take(key, active);
            isStale = Typing.mayMoveFocus(key);
            return;
        }
        if (event instanceof InputEvent.ButtonChange button && !button.isDown()) {
            clicks.release(button);
        } else if (event instanceof InputEvent.ButtonChange button) {
            Optional<Look> target = clicks.isInPopup() ? lookAgain(clicks.target()) : lookAt(button.place());
            typing.finish();
            clicks.press(button, milliseconds, target, isStale ? Optional.empty() : photo);
        } else if (event instanceof InputEvent.Wheel wheel) {
            typing.finish();
            clicks.turn(wheel, lookAt(wheel.place()));
        }
        isStale = true;
        hasMoved = false;
    }

    /** The last look is right if nothing has been done since, or if its window has gone by this very click. */
    private Optional<Look> lookAt(Point place) {
        Optional<Look> before = pointed.filter(look -> look.frame().contains(place))
                .or(() -> active.filter(look -> look.frame().contains(place)));
        if (before.isPresent() && !eyes.exists(before.get().window())) {
            return before;
        }
        Optional<Window> now = eyes.windowAt(place);
        boolean isSame = before.isPresent()
                && now.filter(window -> window.handle() == before.get().window().handle())
                        .isPresent();
        return (isSame || before.equals(pointed)) && before.isPresent() && !isStale
                ? before
                : now.flatMap(eyes::at).or(() -> before);
    }

    /** A menu closes by the click in it, so the last look is the only one that shows it. */
    private Optional<Look> lookAgain(Optional<Look> owner) {
        return owner.map(look -> Stream.of(active, pointed)
                .flatMap(Optional::stream)
                .filter(look::isOf)
                .findFirst()
                .orElse(look));
    }

    private void settle() {
        typing.settle();
        clicks.settle();
    }

    private void look() {
        Optional<Look> front = eyes.atActive();
        Optional<Window> under = clicks.isInPopup() ? clicks.target().map(Look::window) : eyes.windowAt(pointer);
        Optional<Look> beneath = under.flatMap(window ->
                front.filter(look -> look.window().handle() == window.handle()).or(() -> eyes.at(window)));
        // At a replay the pointer is not yet on its target, which may look different under it.
        Optional<Eyes.Photo> taken = (!hasMoved || isStale || photo.isEmpty()) ? eyes.photo() : photo;
        // What was seen while a click was waiting may already show its effect.
        if (isStale || queue.isEmpty()) {
            active = front;
            pointed = beneath;
            photo = taken;
            isStale = false;
        }
    }

    /** Whether the person has already done something more that may have moved the focus. */
    private boolean isBehind() {
        return queue.stream()
                .flatMap(heard -> heard.event.stream())
                .anyMatch(event -> !(event instanceof InputEvent.KeyChange key) || Typing.mayMoveFocus(key));
    }
}
