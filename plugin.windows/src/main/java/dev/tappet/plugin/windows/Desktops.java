package dev.tappet.plugin.windows;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.regex.api.RegexEngine;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Gives each run its {@link Desktop}, and turns whatever goes wrong there into a function's failure value. */
@Component(service = Desktops.class)
public final class Desktops {
    /** What a function returns when it fails, and the {@code @error} that goes with that. */
    record Failure(Object value, int error) {
        static final Failure ZERO = new Failure(0, 0);
        static final Failure ZERO_AND_ERROR = new Failure(0, 1);
        static final Failure EMPTY = new Failure("", 0);
        static final Failure EMPTY_AND_ERROR = new Failure("", 1);
        static final Failure NO_HANDLE = new Failure(Pointer.NULL, 1);
    }

    private static final long ACTIVATION_MILLISECONDS = 2000;
    private static final long ACTIVATION_POLL_MILLISECONDS = 20;

    @Reference(cardinality = ReferenceCardinality.AT_LEAST_ONE)
    private volatile List<WindowService> windowServices = List.of();

    @Reference
    private volatile List<ControlService> controlServices = List.of();

    private final RegexEngine regexes;

    @Activate
    public Desktops(@Reference RegexEngine regexes) {
        this.regexes = regexes;
    }

    Desktop of(ScriptContext context) {
        return context.state(
                Desktop.class,
                () -> new Desktop(
                        context,
                        new Sessions<>(context, () -> windowServices),
                        new Sessions<>(context, () -> controlServices)));
    }

    /** Runs a function's body, which is empty if it found nothing to work on. */
    Object attempt(ScriptContext context, Failure failure, Function<Finder, Optional<?>> body) {
        try {
            Optional<?> result = body.apply(new Finder(context, of(context), regexes));
            if (result.isPresent()) {
                return result.get();
            }
        } catch (VanishedException e) {
            // To a script, that is a window which was not found.
        } catch (RefusedException e) {
            context.warnOnce(e.getMessage());
        } catch (BadSelectorException e) {
            context.warnOnce(String.valueOf(e.getMessage()));
            return context.fail(e.error(), failure.value);
        }
        return context.fail(failure.error, failure.value);
    }

    Object withWindow(
            ScriptContext context, Object title, String text, Failure failure, Function<Window, Object> body) {
        return attempt(context, failure, finder -> finder.window(title, text).map(body));
    }

    Object withControl(
            ScriptContext context,
            Object title,
            String text,
            Object id,
            Failure failure,
            Function<Target, Object> body) {
        return attempt(
                context, failure, finder -> finder.control(title, text, id).map(body));
    }

    /** Returns 1 if the window was found and changed, and otherwise 0. */
    Object changeWindow(ScriptContext context, Object title, String text, Consumer<Window> change) {
        return withWindow(context, title, text, Failure.ZERO, window -> {
            change.accept(window);
            return 1;
        });
    }

    Object changeControl(ScriptContext context, Object title, String text, Object id, Consumer<Target> change) {
        return withControl(context, title, text, id, Failure.ZERO, target -> {
            change.accept(target);
            return 1;
        });
    }

    /** Returns whether the window became active. */
    boolean activate(ScriptContext context, Window window) {
        Desktop desktop = of(context);
        Window top = window instanceof ControlWindow child ? child.target().window() : window;
        if (!top.states().contains(Window.State.VISIBLE)) {
            return false;
        }
        top.activate();
        return desktop.await(() -> desktop.isActive(top), ACTIVATION_POLL_MILLISECONDS, ACTIVATION_MILLISECONDS);
    }

    /** The pause that follows a window's success in coming, going or changing state. */
    static void pause(ScriptContext context) {
        context.sleep(Values.toInt(context.option("WinWaitDelay")));
    }

    static ScriptArray toArray(Area area) {
        return ScriptArray.of(area.x(), area.y(), area.width(), area.height());
    }

    /** An area with the measures that a script gave. One that is left out or {@code Default} stays, as does a size of -1. */
    static Area changed(Area area, Object x, Object y, Object width, Object height) {
        return new Area(
                x == Keyword.DEFAULT ? area.x() : Values.toInt(x),
                y == Keyword.DEFAULT ? area.y() : Values.toInt(y),
                Values.toInt(width) == -1 ? area.width() : Values.toInt(width),
                Values.toInt(height) == -1 ? area.height() : Values.toInt(height));
    }
}
