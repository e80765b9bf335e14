package dev.tappet.plugin.gui;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.DialogService;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.dialog.Notices;
import dev.tappet.plugin.gui.dialog.Terminal;
import dev.tappet.plugin.gui.dialog.TipWindow;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Windows that only tell, and leave the script running. With no display they print on the terminal. */
@Component(service = FunctionLibrary.class)
public final class NoticeFunctions implements FunctionLibrary {
    private static final int BALLOON_TIP = 1;
    private static final int CENTRED_TIP = 2;
    private static final int LAST_ICON = 3;
    private static final int LONGEST_TITLE = 99;
    private static final int PERCENT_STEP = 10;

    private final SharedDisplay display;

    @Activate
    public NoticeFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "ProgressOn", doc = """
            Shows a window with a progress bar. The options are 1 for no title bar, and 2 not to stay on top.
            With no display, each tenth of the way is printed on the terminal.""")
    public int progressOn(
            ScriptContext context,
            String title,
            String mainText,
            @Default("") Object subText,
            @Default("-1") int x,
            @Default("-1") int y,
            @Default("0") int options) {
        if (hasWindows(context)) {
            notices(context)
                    .openProgress(
                            new Notices.Look(title, new Area(x, y, -1, -1), options),
                            mainText,
                            DialogFunctions.textOf(subText));
        } else {
            shown(context).progressTitle = title;
            shown(context).progressStep = 0;
            new Terminal(context).say(title, (mainText + " " + DialogFunctions.textOf(subText)).strip());
        }
        return 1;
    }

    @Builtin(
            name = "ProgressSet",
            doc = "Sets the percentage in the progress window, and its texts unless they are left out.")
    public int progressSet(
            ScriptContext context, int percent, @Default("") Object subText, @Default("") Object mainText) {
        String detail = DialogFunctions.textOf(subText);
        String main = DialogFunctions.textOf(mainText);
        Shown shown = shown(context);
        int done = Math.max(0, Math.min(100, percent));
        if (shown.progressTitle == null) {
            notices(context).setProgress(done, detail.isEmpty() ? null : detail, main.isEmpty() ? null : main);
        } else if (done / PERCENT_STEP != shown.progressStep) {
            shown.progressStep = done / PERCENT_STEP;
            new Terminal(context).say(shown.progressTitle, (done + "% " + (main + " " + detail).strip()).strip());
        }
        return 1;
    }

    @Builtin(name = "ProgressOff", doc = "Closes the progress window.")
    public int progressOff(ScriptContext context) {
        shown(context).progressTitle = null;
        notices(context).closeProgress();
        return 1;
    }

    @Builtin(name = "SplashTextOn", doc = """
            Shows a window with a text, and returns its handle. ControlSetText can change the text, in "Static1".
            The options are a sum of 1 for no title bar, 2 not to stay on top, 4 or 8 to align left or right, and 32 to \
            centre vertically.""")
    public Object splashText(
            ScriptContext context,
            String title,
            String text,
            @Default("500") int width,
            @Default("400") int height,
            @Default("-1") int x,
            @Default("-1") int y,
            @Default("0") int options,
            @Default("") String fontName,
            @Default("12") double fontSize,
            @Default("0") int fontWeight) {
        if (!hasWindows(context)) {
            new Terminal(context).say(title, text);
            return Pointer.NULL;
        }
        return notices(context)
                .splashText(
                        look(title, new Area(x, y, width, height), options),
                        text,
                        new Lettering(fontSize > 0 ? fontSize : 12, fontWeight, fontName));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "SplashImageOn",
            doc = "Shows a window with a picture, and returns its handle. The options are those of ProgressOn.")
    public Object splashImage(
            ScriptContext context,
            String title,
            String file,
            @Default("500") int width,
            @Default("400") int height,
            @Default("-1") int x,
            @Default("-1") int y,
            @Default("0") int options) {
        return hasWindows(context)
                ? notices(context)
                        .splashPicture(
                                look(title, new Area(x, y, width, height), options),
                                Pictures.readBitmap(context, file, 256))
                : Pointer.NULL;
    }

    @Builtin(name = "SplashOff", doc = "Closes the splash window.")
    public int splashOff(ScriptContext context) {
        notices(context).closeSplash();
        return 1;
    }

    @Builtin(name = "ToolTip", doc = """
            Shows a text at a place on the screen, or beside the pointer, until the next call; "" removes it.
            The icon is 1 for information, 2 for a warning and 3 for an error. Option 2 centres it on the place, and on \
            Windows option 1 makes it a balloon. \
            Returns 1, or 0 if the title has more than 99 characters. With no display it shows nothing.""")
    public int toolTip(
            ScriptContext context,
            String text,
            @Default("Default") Object x,
            @Default("Default") Object y,
            @Default("") Object title,
            @Default("0") int icon,
            @Default("0") int options) {
        Shown shown = shown(context);
        TipWindow.Content content = new TipWindow.Content(DialogFunctions.textOf(title), text, icon);
        boolean centred = options > 0 && States.has(options, CENTRED_TIP);
        DialogService system = display.nativeDialogs(context);
        if (content.title().length() > LONGEST_TITLE) {
            return 0;
        } else if (system != null) {
            boolean balloon = options > 0 && States.has(options, BALLOON_TIP);
            system.toolTip(
                    context,
                    new ControlPeer.Tip(
                            text, content.title(), icon >= 0 && icon <= LAST_ICON ? icon : 0, balloon, centred),
                    DialogFunctions.coordinate(x),
                    DialogFunctions.coordinate(y));
        } else if (text.isEmpty() && shown.tip != null) {
            shown.tip.hide();
        } else if (!text.isEmpty() && display.isAvailable(context)) {
            shown.tip = shown.tip == null ? TipWindow.create() : shown.tip;
            shown.tip.showAt(content, DialogFunctions.coordinate(x), DialogFunctions.coordinate(y), centred);
        }
        return 1;
    }

    private boolean hasWindows(ScriptContext context) {
        return display.isNative(context) || display.isAvailable(context);
    }

    private Notices notices(ScriptContext context) {
        Gui gui = Gui.of(context, display);
        return context.state(Notices.class, () -> new Notices(gui));
    }

    private static Notices.Look look(String title, Area given, int options) {
        return new Notices.Look(
                title,
                new Area(
                        given.x(),
                        given.y(),
                        given.width() < 0 ? 500 : given.width(),
                        given.height() < 0 ? 400 : given.height()),
                options);
    }

    private static Shown shown(ScriptContext context) {
        return context.state(Shown.class, Shown::new);
    }

    /** A run's tool tip, and how far its progress on the terminal has come. */
    private static final class Shown implements RunState {
        private @Nullable TipWindow tip;
        private @Nullable String progressTitle;
        private int progressStep;

        @Override
        public boolean inUse() {
            return tip != null || progressTitle != null;
        }

        @Override
        public void close() {
            if (tip != null) {
                tip.dispose();
            }
        }
    }
}
