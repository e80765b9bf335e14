package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;
import static dev.tappet.plugin.gui.form.Styles.BS_GROUPBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;
import static dev.tappet.plugin.gui.form.Styles.SS_BITMAP;
import static dev.tappet.plugin.gui.form.Styles.SS_ICON;
import static dev.tappet.plugin.gui.form.Styles.SS_NOPREFIX;
import static dev.tappet.plugin.gui.form.Styles.SS_OWNERDRAW;
import static dev.tappet.plugin.gui.form.Styles.SS_TYPEMASK;

import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.swing.rich.RichWidget;
import dev.tappet.plugin.gui.swing.widget.AddressWidget;
import dev.tappet.plugin.gui.swing.widget.AnimationWidget;
import dev.tappet.plugin.gui.swing.widget.ButtonWidget;
import dev.tappet.plugin.gui.swing.widget.ComboExWidget;
import dev.tappet.plugin.gui.swing.widget.ComboWidget;
import dev.tappet.plugin.gui.swing.widget.DateWidget;
import dev.tappet.plugin.gui.swing.widget.EditWidget;
import dev.tappet.plugin.gui.swing.widget.GraphicWidget;
import dev.tappet.plugin.gui.swing.widget.GroupWidget;
import dev.tappet.plugin.gui.swing.widget.HeaderWidget;
import dev.tappet.plugin.gui.swing.widget.LabelWidget;
import dev.tappet.plugin.gui.swing.widget.ListViewWidget;
import dev.tappet.plugin.gui.swing.widget.ListWidget;
import dev.tappet.plugin.gui.swing.widget.MonthWidget;
import dev.tappet.plugin.gui.swing.widget.PictureWidget;
import dev.tappet.plugin.gui.swing.widget.ProgressWidget;
import dev.tappet.plugin.gui.swing.widget.RebarWidget;
import dev.tappet.plugin.gui.swing.widget.ScrollWidget;
import dev.tappet.plugin.gui.swing.widget.SliderWidget;
import dev.tappet.plugin.gui.swing.widget.StatusBarWidget;
import dev.tappet.plugin.gui.swing.widget.TabWidget;
import dev.tappet.plugin.gui.swing.widget.ToolbarWidget;
import dev.tappet.plugin.gui.swing.widget.TreeWidget;
import dev.tappet.plugin.gui.swing.widget.UpDownWidget;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** Picks the widget for a Windows class and its style. */
final class Widgets {
    private Widgets() {}

    static Widget create(Widget.Spec spec) {
        int style = spec.plan().style();
        return switch (spec.plan().className()) {
            case "Static" ->
                switch (style & SS_TYPEMASK) {
                    case SS_ICON, SS_BITMAP -> new PictureWidget(spec);
                    case SS_OWNERDRAW -> new GraphicWidget(spec);
                    default -> new LabelWidget(spec);
                };
            case "Button" -> (style & BS_TYPEMASK) == BS_GROUPBOX ? new GroupWidget(spec) : new ButtonWidget(spec);
            case "Edit" -> new EditWidget(spec);
            case "ComboBox" -> new ComboWidget(spec);
            case "ComboBoxEx32" -> new ComboExWidget(spec);
            case "SysHeader32" -> new HeaderWidget(spec);
            case "ReBarWindow32" -> new RebarWidget(spec);
            case "ListBox" -> new ListWidget(spec);
            case "SysDateTimePick32" -> new DateWidget(spec);
            case "SysMonthCal32" -> new MonthWidget(spec);
            case "msctls_progress32" -> new ProgressWidget(spec);
            case "msctls_trackbar32" -> new SliderWidget(spec);
            case "msctls_updown32" -> new UpDownWidget(spec);
            case "msctls_statusbar32" -> new StatusBarWidget(spec);
            case "ToolbarWindow32" -> new ToolbarWidget(spec);
            case "SysTabControl32" -> new TabWidget(spec);
            case "SysTreeView32" -> new TreeWidget(spec);
            case "SysListView32" -> new ListViewWidget(spec);
            case RICH_EDIT -> new RichWidget(spec);
            case "SysIPAddress32" -> new AddressWidget(spec);
            case "ScrollBar" -> new ScrollWidget(spec);
            case "SysAnimate32" -> new AnimationWidget(spec);
            default ->
                throw new IllegalArgumentException(
                        "there is no control of the class " + spec.plan().className());
        };
    }

    /** For a label or a button. {@code near} is any component of the same window. */
    static Size fit(ControlPeer.Plan plan, JComponent near) {
        boolean isLabel = plan.className().equals("Static");

        Size margin =
                isLabel ? new Size(8, 8) : ButtonWidget.Kind.of(plan.style()).margin();
        String shown =
                isLabel && States.has(plan.style(), SS_NOPREFIX) ? plan.text() : Caption.withoutMarks(plan.text());
        near.setFont(Fonts.of(plan.font()));
        Dimension text = new Caption(shown, SwingConstants.LEFT, SwingConstants.TOP, Caption.Overflow.CLIP)
                .size(near, Short.MAX_VALUE);
        return new Size(text.width + margin.width(), text.height + margin.height());
    }
}
