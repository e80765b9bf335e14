package dev.tappet.plugin.gui.tray;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.dialog.TipWindow;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Handlers;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The tray icon. A script gets one only once it uses these functions, so that others load nothing of AWT. */
@Component(service = FunctionLibrary.class)
@Option(name = "TrayIconHide", initial = "0", doc = "With 1, the script has no tray icon.")
@Option(
        name = "TrayMenuMode",
        initial = "0",
        doc =
                "Adds up 1 for no default menu, 2 for items that a click does not check, 4 for no default item on a double click, and 8 for radio items that do not check themselves.")
@Option(
        name = "TrayOnEventMode",
        initial = "0",
        doc = "With 1, tray events call the functions that were set for them, in place of waiting for TrayGetMsg.")
@Option(name = "TrayAutoPause", initial = "1", doc = "With 1, a click on the tray icon pauses the script.")
@Option(
        name = "TrayIconDebug",
        initial = "0",
        doc = "With 1, the tray icon's tip shows the number of the line that is running.")
public final class TrayFunctions implements FunctionLibrary {
    private static final String NO_CHANGES = "The $TRAY_EVENT_ constants for the icon's own changes never come.";
    private static final String DONE = " Returns 1, or 0 if there is no such item.";
    private static final int SHOW = 1;
    private static final int HIDE = 2;
    private static final int FLASH = 4;
    private static final int STOP_FLASHING = 8;
    private static final int RESET = 16;

    private final SharedDisplay display;

    @Activate
    public TrayFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "TrayCreateItem",
            doc = "Adds an item to the tray's menu, or for the empty text a line. Returns its id, or 0.")
    public int createItem(
            ScriptContext context,
            String text,
            @Default("-1") int menu,
            @Default("-1") int position,
            @Default("0") int radio) {
        return tray(context).add(radio == 1 ? TrayEntry.Kind.RADIO : TrayEntry.Kind.ITEM, text, menu, position);
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(name = "TrayCreateMenu", doc = "Adds a submenu to the tray's menu. Returns its id, or 0.")
    public int createMenu(ScriptContext context, String text, @Default("-1") int menu, @Default("-1") int position) {
        return tray(context).add(TrayEntry.Kind.MENU, text, menu, position);
    }

    @Builtin(
            name = "TrayGetMsg",
            doc =
                    "Returns the id of the next tray item that was chosen, a $TRAY_EVENT_ constant, or 0. It idles when there is none.")
    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    public int nextEvent(ScriptContext context) {
        return tray(context).nextEvent();
    }

    @Builtin(name = "TrayItemDelete", doc = "Deletes a tray item or submenu." + DONE)
    public int delete(ScriptContext context, int item) {
        return change(context, item, tray(context)::delete);
    }

    @Builtin(
            name = "TrayItemGetHandle",
            doc = "Returns a tray submenu's handle, or for 0 the whole menu's. Otherwise 0.")
    public Object handle(ScriptContext context, int item) {
        ShownTray system = item == 0 ? tray(context).system() : null;
        if (system != null) {
            return new Pointer(system.menu().handle());
        }
        return entry(context, item)
                .filter(entry -> entry.kind == TrayEntry.Kind.MENU)
                .<Object>map(entry -> new Pointer(entry.handle))
                .orElse(0);
    }

    @Builtin(name = "TrayItemGetState", doc = "Returns a tray item's state as $TRAY_ flags, or 1 with @error 1.")
    public int state(ScriptContext context, @Default("-1") int item) {
        return entry(context, item).map(TrayEntry::state).orElseGet(() -> context.fail(1, 1));
    }

    @Builtin(name = "TrayItemGetText", doc = "Returns a tray item's text, or the empty text with @error 1.")
    public String text(ScriptContext context, int item) {
        return entry(context, item).map(entry -> entry.text).orElseGet(() -> context.fail(1, ""));
    }

    @Builtin(
            name = "TrayItemSetState",
            doc = "Checks, enables or disables a tray item, or makes it the default, by a sum of $TRAY_ flags." + DONE)
    public int setItemState(ScriptContext context, int item, int state) {
        return change(context, item, entry -> entry.setState(state));
    }

    @Builtin(name = "TrayItemSetText", doc = "Sets a tray item's text." + DONE)
    public int setText(ScriptContext context, int item, String text) {
        ShownTray system = item == ShownTray.PAUSE || item == ShownTray.EXIT
                ? tray(context).system()
                : null;
        if (system != null) {
            system.ownTexts.put(item, text);
        }
        return change(context, item, entry -> entry.setText(text));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "TrayItemSetOnEvent",
            doc = "Names the function that a tray item calls under the option TrayOnEventMode." + DONE)
    public int onItemEvent(ScriptContext context, int item, Object function) {
        return change(context, item, entry -> onEvent(context, entry.id, function));
    }

    @Builtin(
            name = "TraySetOnEvent",
            doc = "Names the function that a $TRAY_EVENT_ calls under the option TrayOnEventMode. Returns 1.")
    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Support(level = PARTIAL, lacks = NO_CHANGES)
    public int onEvent(ScriptContext context, int event, Object function) {
        tray(context).followOption();
        tray(context).handlers.compute(event, (id, before) -> Handlers.named(context, function));
        return 1;
    }

    @Builtin(name = "TraySetClick", doc = "Says which clicks open the tray's menu, by a sum of $TRAY_CLICK_ flags.")
    public int setClick(ScriptContext context, int flags) {
        tray(context).openingClicks = flags;
        return 1;
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "TraySetIcon",
            doc = "Sets the tray icon from a picture file or a program, or to blank, info, question, stop or warning.")
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int setIcon(ScriptContext context, @Default("") String file, @Default("-1") Object icon) {
        return update(context, tray -> tray.setIcon(file, icon, false));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(name = "TraySetPauseIcon", doc = "Sets the icon that the tray shows while the script is paused.")
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int setPauseIcon(ScriptContext context, @Default("") String file, @Default("-1") Object icon) {
        tray(context).setIcon(file, icon, true);
        return 1;
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "TraySetToolTip",
            doc = "Sets the text that appears when the pointer rests on the tray icon. Returns 1.")
    public int setToolTip(ScriptContext context, @Default("") String text) {
        return update(context, tray -> tray.setToolTip(text.isEmpty() ? null : text));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "TraySetState",
            doc = "Shows (1) or hides (2) the tray icon, starts (4) or stops (8) its flashing, or resets (16) it.")
    public int setState(ScriptContext context, @Default("1") int flags) {
        int asked = flags < 0 ? SHOW : flags;
        return update(context, tray -> {
            tray.setShown(States.switched(asked, SHOW, HIDE, tray.isShown()));
            tray.flashing = States.switched(asked, FLASH, STOP_FLASHING | RESET, tray.flashing);
            if (States.has(asked, RESET)) {
                tray.setToolTip(null);
            }
        });
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(name = "TrayTip", doc = """
            Shows a notification in the corner of the screen for 5 to 30 seconds; the empty text removes it.
            The option is 1 for information, 2 for a warning and 3 for an error. With no display it is printed on the terminal.""")
    public int tip(ScriptContext context, String title, String text, int timeout, @Default("0") int option) {
        tray(context)
                .announce(
                        new TipWindow.Content(title, text, option < 0 ? 0 : option & 3),
                        Math.max(5, Math.min(30, timeout)),
                        option > 0 && States.has(option, Tray.NO_SOUND));
        return 1;
    }

    @Macro(name = "TRAY_ID", doc = "In a tray event function, the id of the item or of the event.")
    public int eventId(ScriptContext context) {
        return tray(context).lastEvent;
    }

    @Macro(name = "TrayIconVisible", doc = "1 unless the script has hidden its tray icon.")
    public int isVisible(ScriptContext context) {
        return tray(context).isShown() ? 1 : 0;
    }

    @Macro(name = "TrayIconFlashing", doc = "1 if the tray icon is flashing, and otherwise 0.")
    public int isFlashing(ScriptContext context) {
        return tray(context).flashing ? 1 : 0;
    }

    private Tray tray(ScriptContext context) {
        return context.state(Tray.class, () -> new Tray(context, display));
    }

    private Optional<TrayEntry> entry(ScriptContext context, int id) {
        Tray tray = tray(context);
        return Optional.ofNullable(tray.byId.get(id == -1 ? tray.lastEntry : id));
    }

    private int change(ScriptContext context, int id, Consumer<TrayEntry> change) {
        Optional<TrayEntry> entry = entry(context, id);
        entry.ifPresent(change);
        return entry.isPresent() ? 1 : 0;
    }

    private int update(ScriptContext context, Consumer<Tray> change) {
        change.accept(tray(context));
        tray(context).refresh();
        return 1;
    }
}
