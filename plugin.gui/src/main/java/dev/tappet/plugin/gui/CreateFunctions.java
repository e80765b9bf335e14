package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETEXTENDEDLISTVIEWSTYLE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.system.ComService;
import dev.tappet.plugin.gui.api.Embeddable;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.ListViewControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.look.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Creates the controls that have a place in the current window. */
@Component(service = FunctionLibrary.class)
public final class CreateFunctions implements FunctionLibrary {
    private static final String ONE_HEIGHT = "Entries that the script draws all have one height, and a text.";
    static final String ID = " Returns its id, or 0 with @error 1.";

    private final SharedDisplay display;

    @Activate
    public CreateFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "GUICtrlCreateLabel", doc = "Adds a text. Without a size it fits the text." + ID)
    public int label(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.LABEL, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateButton", doc = "Adds a push button. An & marks its access key." + ID)
    public int button(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context,
                new Form.Request(ControlType.BUTTON, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateCheckbox", doc = "Adds a check box." + ID)
    public int checkbox(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context,
                new Form.Request(ControlType.CHECKBOX, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateRadio", doc = "Adds a radio button to the current group." + ID)
    public int radio(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.RADIO, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateGroup", doc = "Adds a titled frame, and starts a group of radio buttons." + ID)
    public int group(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.GROUP, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateInput", doc = "Adds a field for one line." + ID)
    public int input(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.INPUT, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateEdit", doc = "Adds a field for many lines." + ID)
    public int edit(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.EDIT, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateCombo", doc = "Adds a combo box, with the text as its first entry." + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = ONE_HEIGHT)
    public int combo(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.COMBO, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateList", doc = "Adds a list box, which sorts its entries unless given a style." + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = ONE_HEIGHT)
    public int list(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.LIST, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateDate", doc = "Adds a field for a date or a time, given as yyyy/mm/dd hh:mm:ss." + ID)
    public int date(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.DATE, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateMonthCal", doc = "Adds a calendar, with a date given as yyyy/mm/dd." + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = "The $MCS_ styles, such as the one for week numbers, have no effect.")
    public int monthCal(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.MONTH, text, new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateProgress", doc = "Adds a progress bar from 0 to 100." + ID)
    public int progress(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context,
                new Form.Request(ControlType.PROGRESS, "", new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateSlider", doc = "Adds a slider from 0 to 100." + ID)
    public int slider(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.SLIDER, "", new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateTab", doc = "Adds a row of tabs, for GUICtrlCreateTabItem." + ID)
    public int tab(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.TABS, "", new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateTreeView", doc = "Adds a tree, for GUICtrlCreateTreeViewItem." + ID)
    public int treeView(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(
                context, new Form.Request(ControlType.TREE, "", new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateListView", doc = "Adds a list with columns, whose titles are joined by |." + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = ListViewControl.REPORT_ONLY)
    public int listView(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        List<String> titles = text.isEmpty()
                ? List.of()
                : Element.split(text, Gui.of(context, display).separator());
        ControlType type = ControlType.LIST_VIEW;
        return create(context, new Form.Request(type, "", new Area(left, top, width, height), style, exStyle), view -> {
            view.target().send(LVM_SETEXTENDEDLISTVIEWSTYLE, 0, type.exStyle(exStyle));
            ((ListViewControl) view).addColumns(titles);
        });
    }

    @Builtin(name = "GUICtrlCreateGraphic", doc = "Adds an area for GUICtrlSetGraphic to draw on." + ID)
    public int graphic(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style) {
        return create(
                context, new Form.Request(ControlType.GRAPHIC, "", new Area(left, top, width, height), style, -1));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(
            name = "GUICtrlCreatePic",
            doc = "Adds a picture from a BMP, GIF, JPEG or PNG file. A size of 0 by 0 is the picture's own." + ID)
    public int picture(
            ScriptContext context,
            String file,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return withPicture(
                context,
                file,
                -1,
                new Form.Request(ControlType.PICTURE, "", new Area(left, top, width, height), style, exStyle));
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(name = "GUICtrlCreateIcon", doc = "Adds an icon from an ICO or other picture file." + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int icon(
            ScriptContext context,
            String file,
            Object icon,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return withPicture(
                context,
                file,
                icon,
                new Form.Request(ControlType.ICON, "", new Area(left, top, width, height), style, exStyle));
    }

    @Builtin(name = "GUICtrlCreateAvi", doc = """
            Adds a silent animation from an uncompressed or RLE8 AVI file, for which the subfile is 0.
            It has the size of its frames unless its style is $ACS_CENTER. GUICtrlSetState starts it with 1, stops it \
            with 0, and closes it with 2. A file that cannot be played gives an empty control and a warning.""" + ID)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Only uncompressed and RLE8 files are played, and no animation inside a DLL.")
    public int animation(
            ScriptContext context,
            String file,
            int subfile,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        if (file.isEmpty() || subfile < 0) {
            return context.fail(1, 0);
        }
        Path path = Pictures.located(context, file);
        List<String> faults = new ArrayList<>();
        int id = create(
                context,
                new Form.Request(ControlType.ANIMATION, "", new Area(left, top, width, height), style, exStyle),
                control -> {
                    try {
                        control.peer().openAnimation(path, subfile);
                    } catch (IOException e) {
                        faults.add(file + " cannot be played: " + e.getMessage());
                    }
                });
        faults.forEach(context::warnOnce);
        return id;
    }

    @Builtin(name = "GUICtrlCreateObj", doc = """
            Adds the control of an object from ObjCreate, such as the browser Shell.Explorer.2. The script goes on using \
            the object's own members. An ActiveX control needs the Win32 toolkit.""" + ID)
    @Support(level = PARTIAL, on = LINUX, lacks = "There is no ActiveX, so it shows only a browser.")
    public int object(
            ScriptContext context,
            Object object,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height) {
        if (object instanceof Embeddable own) {
            return own.embed(context, new FormService(display), new Area(left, top, width, height));
        } else if (!(object instanceof ComService.ComObject)) {
            return context.fail(1, 0);
        } else if (!display.isNative(context)) {
            throw new ScriptError("Swing cannot show an ActiveX control", "choose the GUI toolkit win32");
        }
        int id = create(context, new Form.Request(ControlType.OBJECT, "", new Area(left, top, width, height), -1, -1));
        Element host = id == 0 ? null : Gui.of(context, display).element(id);
        if (host != null) {
            try {
                ((ComService.ComObject) object).embed(host.handle());
            } catch (ObjectError e) {
                host.delete();
                return context.fail(1, 0);
            }
        }
        return id;
    }

    private int withPicture(ScriptContext context, String file, Object icon, Form.Request request) {
        boolean hasWindow = Gui.of(context, display).current() != null;
        int size = request.place().width() > 0 ? request.place().width() : 32;
        Bitmap picture = hasWindow ? Pictures.readNamed(context, file, icon, size) : null;
        return picture == null && !file.isEmpty()
                ? context.fail(1, 0)
                : create(context, request, control -> control.setPicture(picture, 1));
    }

    private int create(ScriptContext context, Form.Request request) {
        return create(context, request, control -> {});
    }

    private int create(ScriptContext context, Form.Request request, Consumer<PlacedControl> finish) {
        return ControlCreation.placed(context, Gui.of(context, display), request, Form::maker, finish);
    }
}
