package dev.tappet.plugin.gui.form;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One script's windows and controls. A toolkit's own thread changes it only while the script's waits. */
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
    private final Map<Long, Element> elements = new ConcurrentHashMap<>();
    private final MenuWait menuWait = new MenuWait();
    private Consumer<Form> greeter = form -> {};
    private @Nullable GuiToolkit toolkit;
    private @Nullable Form current;
    private int lastId;

    /** All below it are taken. */
    private int lowestFreeId = FIRST_ID;

    private Gui(ScriptContext context, SharedDisplay display) {
        this.context = context;
        this.display = display;
        this.events = new Events(context);
    }

    public static Gui of(ScriptContext context, SharedDisplay display) {
        return context.state(Gui.class, () -> new Gui(context, display));
    }

    public ScriptContext context() {
        return context;
    }

    public SharedDisplay display() {
        return display;
    }

    public Events events() {
        return events;
    }

    public Handlers handlers() {
        return events.handlers();
    }

    public Procedures procedures() {
        return events.procedures();
    }

    public MenuWait menuWait() {
        return menuWait;
    }

    /** Does something for each window that there is, and for each that is made from now on. */
    public void onEachForm(Consumer<Form> action) {
        greeter = action;
        forms.forEach(action);
    }

    /** It is chosen at its first use, for good. */
    public GuiToolkit toolkit() {
        if (toolkit == null) {
            toolkit = display.nativeToolkit(context)
                    .map(service -> service.open(context))
                    .orElseGet(() -> new SwingToolkit(context, display, this::call));
        }
        return toolkit;
    }

    /** Works on the toolkit's thread. Messages that the work causes reach the script before this returns. */
    public <T> T call(Supplier<T> work) {
        return events.during(toolkit(), work);
    }

    /** Those that {@code GUICreate} made. */
    public List<Form> forms() {
        return forms;
    }

    public String separator() {
        return Values.toText(context.option("GUIDataSeparatorChar"));
    }

    public int option(String name) {
        return Values.toInt(context.option(name));
    }

    /** Makes a hidden window, which becomes the current one, or returns {@code null}. */
    public @Nullable Form open(WindowPeer.Plan plan, @Nullable Form parent) {
        Form form = new Form(this, parent);
        if (!form.open(plan)) {
            return null;
        }
        forms.add(form);
        current = form;
        greeter.accept(form);
        return form;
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

    /** The element with an id or a handle, or for -1 the one created last. */
    public @Nullable Element element(Object idOrHandle) {
        long key = idOrHandle == Keyword.DEFAULT ? -1 : Values.toLong(idOrHandle);
        return elements.get(key == -1 ? lastId : key);
    }

    /** A control by its id, or any window by its handle. */
    public Target target(Object idOrHandle) {
        Element element = element(idOrHandle);
        if (element instanceof PlacedControl control) {
            return control.target();
        }
        long handle = Values.toLong(idOrHandle);
        return new Target(toolkit(), handle >= -1 && handle <= LAST_ID ? 0 : handle);
    }

    /** Works on an element of a type, on the thread that it needs, or else returns {@code failure}. */
    public <E, R> R with(Object idOrHandle, Class<E> type, R failure, Function<E, R> action) {
        Element element = element(idOrHandle);
        if (element == null || !type.isInstance(element)) {
            return failure;
        }
        return element.needsToolkitThread()
                ? call(() -> action.apply(type.cast(element)))
                : action.apply(type.cast(element));
    }

    /** Returns 1 if the window exists and was changed, and otherwise 0. */
    public int change(@Nullable Object handle, Consumer<Form> change) {
        Form form = form(handle);
        return form == null
                ? 0
                : call(() -> {
                    change.accept(form);
                    return 1;
                });
    }

    /** Makes an element with the lowest free id, and returns that, or 0. */
    public int register(IntFunction<@Nullable Element> factory) {
        int id = register(FIRST_ID, factory);
        lastId = id == 0 ? lastId : id;
        return id;
    }

    public int register(int lowestId, IntFunction<@Nullable Element> factory) {
        int id = usedIds.nextClearBit(lowestId < FIRST_ID ? lowestId : Math.max(lowestId, lowestFreeId));
        lowestFreeId = lowestId == FIRST_ID ? id : lowestFreeId;
        if (id > LAST_ID) {
            return 0;
        }
        // Making it can send the script messages, whose functions may make more.
        usedIds.set(id);
        Element element = factory.apply(id);
        if (element == null) {
            free(id);
            return 0;
        }
        elements.put((long) id, element);
        if (element.handle() != 0) {
            elements.put(element.handle(), element);
        }
        return id;
    }

    /** Frees the ids of those that pass. */
    public void forget(Predicate<Element> test) {
        elements.values().stream().filter(test).toList().forEach(Element::forget);
    }

    void forget(Element element) {
        if (elements.remove((long) element.id(), element)) {
            free(element.id());
            elements.remove(element.handle(), element);
        }
    }

    private void free(int id) {
        usedIds.clear(id);
        lowestFreeId = Math.max(FIRST_ID, Math.min(lowestFreeId, id));
    }

    void forget(Form form) {
        forget(element -> element.form() == form);
        forms.remove(form);
        if (current == form) {
            current = forms.isEmpty() ? null : forms.get(forms.size() - 1);
        }
    }

    @Override
    public boolean inUse() {
        return !forms.isEmpty() || events.hasHandlers() || (toolkit instanceof SwingToolkit swing && swing.inUse());
    }

    /** A platform's toolkit closes its own windows. */
    @Override
    public void close() {
        events.close();
        if (toolkit instanceof SwingToolkit swing) {
            swing.close();
        }
    }
}
