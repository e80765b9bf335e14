package dev.tappet.plugin.gui.form;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Ui;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One script's windows and controls. Swing's thread changes it only while the script's waits, so it needs no locks.
 */
public final class Gui implements RunState {
    /** Where the ids of controls from the {@code _Create} functions begin. */
    public static final int LIBRARY_IDS = 10_000;

    private static final int FIRST_ID = 3;
    private static final int LAST_ID = 65_535;

    private final ScriptContext context;
    private final SharedDisplay display;
    private final Events events;
    private final List<Form> forms = new CopyOnWriteArrayList<>();
    private final BitSet usedIds = new BitSet();
    private final Map<Long, Widget> widgets = new ConcurrentHashMap<>();

    private @Nullable InputRouter router;
    private @Nullable Form current;
    private int lastId;

    private Gui(ScriptContext context, SharedDisplay display) {
        this.context = context;
        this.display = display;
        this.events = new Events(context);
    }

    public static Gui of(ScriptContext context, SharedDisplay display) {
        return context.state(Gui.class, () -> new Gui(context, display));
    }

    public ScriptThread thread() {
        return context.thread();
    }

    public Events events() {
        return events;
    }

    public SharedDisplay display() {
        return display;
    }

    public List<Form> forms() {
        return forms;
    }

    public String separator() {
        return Values.toText(context.option("GUIDataSeparatorChar"));
    }

    public int option(String name) {
        return Values.toInt(context.option(name));
    }

    /** Makes a hidden window. It does not become the current one. */
    public Form open(WindowFrame.Plan plan, String className) {
        display.require(context);
        return Ui.call(thread(), () -> {
            Form form = new Form(this, plan, className);
            forms.add(form);
            if (router == null) {
                router = new InputRouter(forms);
            }
            return form;
        });
    }

    public @Nullable Form current() {
        return current;
    }

    public void setCurrent(Form form) {
        current = form;
    }

    /** The window with a handle, or the current one if that is left out. */
    public @Nullable Form form(@Nullable Object handle) {
        if (handle == null || handle == Keyword.DEFAULT) {
            return current;
        }
        long wanted = Values.toLong(handle);
        return forms.stream()
                .filter(form -> form.handle() == wanted)
                .findFirst()
                .orElse(null);
    }

    /** The control with an id or a handle, or for -1 the one created last. */
    public @Nullable Widget widget(Object idOrHandle) {
        long key = idOrHandle == Keyword.DEFAULT ? -1 : Values.toLong(idOrHandle);
        return widgets.get(key == -1 ? lastId : key);
    }

    /** Works on a control of a type, on the thread that it needs, or else returns {@code failure}. */
    public <W, R> R with(Object idOrHandle, Class<W> type, R failure, Function<W, R> action) {
        Widget widget = widget(idOrHandle);
        if (!type.isInstance(widget) || widget == null) {
            return failure;
        }
        return widget.needsSwing()
                ? events.call(() -> action.apply(type.cast(widget)))
                : action.apply(type.cast(widget));
    }

    /** Sends a control a Windows message. A missing control answers 0. */
    public long send(Object idOrHandle, int message, Object wParam, Object lParam) {
        return widget(idOrHandle) instanceof PositionedWidget control && PictureMessages.isFor(control, message)
                ? PictureMessages.send(context, control, message, wParam, lParam)
                : with(idOrHandle, PositionedWidget.class, 0L, control -> control.send(message, wParam, lParam));
    }

    /** Returns 1 if the window exists and was changed, and otherwise 0. */
    public int change(@Nullable Object handle, Consumer<Form> change) {
        Form form = form(handle);
        return form == null
                ? 0
                : events.call(() -> {
                    change.accept(form);
                    return 1;
                });
    }

    public boolean hasFreeId() {
        return usedIds.nextClearBit(FIRST_ID) <= LAST_ID;
    }

    /** Gives a control the lowest free id, and returns that. */
    public int register(Widget widget) {
        lastId = register(widget, FIRST_ID);
        return lastId;
    }

    public int register(Widget widget, int lowestId) {
        int id = usedIds.nextClearBit(lowestId);
        usedIds.set(id);
        widget.setId(id);
        widgets.put((long) id, widget);
        expose(widget);
        return id;
    }

    /** Lets the script name a control by its handle, if it has one. */
    public void expose(Widget widget) {
        if (widget.handle() != 0) {
            widgets.put(widget.handle(), widget);
        }
    }

    void forget(Widget widget) {
        usedIds.clear(widget.id());
        widgets.remove((long) widget.id());
        widgets.remove(widget.handle());
    }

    void forget(Form form) {
        forms.remove(form);
        if (current == form) {
            current = forms.stream()
                    .filter(Form::isScriptable)
                    .reduce((older, newer) -> newer)
                    .orElse(null);
        }
    }

    @Override
    public boolean inUse() {
        return !forms.isEmpty() || events.hasHandlers();
    }

    @Override
    public void close() {
        InputRouter listening = router;
        if (listening != null) {
            Ui.run(thread(), () -> {
                forms.forEach(Form::delete);
                listening.close();
            });
        }
    }
}
