package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.AviFile;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.widget.AnimationWidget;
import dev.tappet.plugin.gui.widget.ButtonWidget;
import dev.tappet.plugin.gui.widget.ComboWidget;
import dev.tappet.plugin.gui.widget.DateWidget;
import dev.tappet.plugin.gui.widget.EditWidget;
import dev.tappet.plugin.gui.widget.GraphicWidget;
import dev.tappet.plugin.gui.widget.GroupWidget;
import dev.tappet.plugin.gui.widget.LabelWidget;
import dev.tappet.plugin.gui.widget.ListViewWidget;
import dev.tappet.plugin.gui.widget.ListWidget;
import dev.tappet.plugin.gui.widget.MonthWidget;
import dev.tappet.plugin.gui.widget.PictureWidget;
import dev.tappet.plugin.gui.widget.ProgressWidget;
import dev.tappet.plugin.gui.widget.SliderWidget;
import dev.tappet.plugin.gui.widget.TabWidget;
import dev.tappet.plugin.gui.widget.TreeWidget;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Creates the controls that have a place in the current window. */
@Component(service = FunctionLibrary.class)
public final class CreateFunctions implements FunctionLibrary {
    private static final String NOT_OWNER_DRAWN = "The script cannot draw it, as the owner-drawn styles ask.";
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
        return create(context, text, new Area(left, top, width, height), style, exStyle, LabelWidget::new);
    }

    @Builtin(name = "GUICtrlCreateButton", doc = "Adds a push button. An & marks its access key." + ID)
    @Support(level = PARTIAL, lacks = NOT_OWNER_DRAWN)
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
                text,
                new Area(left, top, width, height),
                style,
                exStyle,
                spec -> new ButtonWidget(spec, ButtonWidget.Kind.PUSH));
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
                text,
                new Area(left, top, width, height),
                style,
                exStyle,
                spec -> new ButtonWidget(spec, ButtonWidget.Kind.CHECK));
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
                context,
                text,
                new Area(left, top, width, height),
                style,
                exStyle,
                spec -> new ButtonWidget(spec, ButtonWidget.Kind.RADIO));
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
        return create(context, text, new Area(left, top, width, height), style, exStyle, GroupWidget::new);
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
                context, text, new Area(left, top, width, height), style, exStyle, spec -> new EditWidget(spec, false));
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
                context, text, new Area(left, top, width, height), style, exStyle, spec -> new EditWidget(spec, true));
    }

    @Builtin(name = "GUICtrlCreateCombo", doc = "Adds a combo box, with the text as its first entry." + ID)
    @Support(level = PARTIAL, lacks = NOT_OWNER_DRAWN)
    public int combo(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(context, text, new Area(left, top, width, height), style, exStyle, ComboWidget::new);
    }

    @Builtin(name = "GUICtrlCreateList", doc = "Adds a list box, which sorts its entries unless given a style." + ID)
    @Support(level = PARTIAL, lacks = NOT_OWNER_DRAWN)
    public int list(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(context, text, new Area(left, top, width, height), style, exStyle, ListWidget::new);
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
        return create(context, text, new Area(left, top, width, height), style, exStyle, DateWidget::new);
    }

    @Builtin(name = "GUICtrlCreateMonthCal", doc = "Adds a calendar, with a date given as yyyy/mm/dd." + ID)
    @Support(level = PARTIAL, lacks = "The $MCS_ styles, such as the one for week numbers, have no effect.")
    public int monthCal(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        return create(context, text, new Area(left, top, width, height), style, exStyle, MonthWidget::new);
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
        return create(context, "", new Area(left, top, width, height), style, exStyle, ProgressWidget::new);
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
        return create(context, "", new Area(left, top, width, height), style, exStyle, SliderWidget::new);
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
        return create(context, "", new Area(left, top, width, height), style, exStyle, TabWidget::new);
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
        return create(context, "", new Area(left, top, width, height), style, exStyle, TreeWidget::new);
    }

    @Builtin(name = "GUICtrlCreateListView", doc = "Adds a list with columns, whose titles are joined by |." + ID)
    @Support(level = PARTIAL, lacks = ListViewWidget.REPORT_ONLY)
    public int listView(
            ScriptContext context,
            String text,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        String separator = Gui.of(context, display).separator();
        return create(
                context,
                text,
                new Area(left, top, width, height),
                style,
                exStyle,
                spec -> new ListViewWidget(spec, separator));
    }

    @Builtin(name = "GUICtrlCreateGraphic", doc = "Adds an area for GUICtrlSetGraphic to draw on." + ID)
    public int graphic(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int style) {
        return create(context, "", new Area(left, top, width, height), style, -1, GraphicWidget::new);
    }

    @Needs(services = Bitmaps.class)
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
        return picture(context, file, new Area(left, top, width, height), style, exStyle, false);
    }

    @Needs(services = Bitmaps.class)
    @Builtin(name = "GUICtrlCreateIcon", doc = "Adds an icon from an ICO or other picture file." + ID)
    @Support(level = PARTIAL, lacks = Pictures.NO_PROGRAM_ICONS)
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
        return picture(context, file, new Area(left, top, width, height), style, exStyle, true);
    }

    @Builtin(name = "GUICtrlCreateAvi", doc = """
            Adds a silent animation from an uncompressed or RLE8 AVI file, for which the subfile is 0.
            It has the size of its frames unless its style is $ACS_CENTER. GUICtrlSetState starts it with 1, stops it \
            with 0, and closes it with 2. A file that cannot be played gives an empty control and a warning.""" + ID)
    @Support(level = PARTIAL, lacks = "Only uncompressed and RLE8 files are played, and no animation inside a DLL.")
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
        if (file.isEmpty() || subfile < 0 || Gui.of(context, display).current() == null) {
            return context.fail(1, 0);
        }
        AviFile frames = Pictures.readAnimation(context, file);
        return create(
                context,
                "",
                new Area(left, top, width, height),
                style,
                exStyle,
                spec -> new AnimationWidget(spec, frames));
    }

    private int picture(ScriptContext context, String file, Area place, int style, int exStyle, boolean isIcon) {
        boolean hasWindow = Gui.of(context, display).current() != null;
        BufferedImage picture = hasWindow ? Pictures.read(context, file, place.width() > 0 ? place.width() : 32) : null;
        return picture == null && !file.isEmpty()
                ? context.fail(1, 0)
                : create(context, "", place, style, exStyle, spec -> new PictureWidget(spec, picture, isIcon));
    }

    private int create(
            ScriptContext context,
            String text,
            Area place,
            int style,
            int exStyle,
            Function<PositionedWidget.Spec, PositionedWidget> factory) {
        return ControlCreation.placed(
                context,
                Gui.of(context, display),
                place,
                form -> factory.apply(new PositionedWidget.Spec(form, text, style, exStyle)));
    }
}
