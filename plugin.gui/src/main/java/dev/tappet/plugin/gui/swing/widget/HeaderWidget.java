package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVS_EX_HEADERDRAGDROP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_FIXEDWIDTH;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_STRING;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_BITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_ORDER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_CLEARFILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_CREATEDRAGIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_DELETEITEM;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_EDITFILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETBITMAPMARGIN;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_LAYOUT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_ORDERTOINDEX;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETBITMAPMARGIN;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETFILTERCHANGETIMEOUT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETHOTDIVIDER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_DIVIDERDBLCLICKW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_FILTERBTNCLICK;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_FILTERCHANGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ITEMCHANGEDW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ITEMCLICKW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ITEMDBLCLICKW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_BUTTONS;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_DRAGDROP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_FILTERBAR;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_HIDDEN;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_NOSIZING;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTERBUTTON;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONHEADER;
import static dev.tappet.plugin.gui.form.Messages.HDM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNWIDTH;
import static dev.tappet.plugin.gui.form.Messages.LVN_COLUMNCLICK;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.PicturedStructure;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A row of headings, which stands alone or is a part of a list view. */
public final class HeaderWidget extends Widget {
    private static final int HEIGHT = 20, SWP_NOZORDER = 4;

    private final Headings headings;
    private final HeaderBar bar;
    private final @Nullable ListViewWidget view;
    private final LabelEditor editor = new LabelEditor(this);
    private final Timer typing = new Timer(1000, event -> noteFilter(editor.text()));
    private @Nullable ImageList images;
    private int filtered;

    public HeaderWidget(Widget.Spec spec) {
        this(spec, new Headings(new JTable()), null);
        headings.table().setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    }

    HeaderWidget(Widget.Spec spec, Headings headings, @Nullable ListViewWidget view) {
        super(spec);
        this.headings = headings;
        this.view = view;
        bar = new HeaderBar(this, headings);
    }

    @Override
    public JComponent outer() {
        return bar;
    }

    /** A list view lays its own out. */
    @Override
    protected Rectangle extent(Rectangle wanted) {
        return view == null ? wanted : bar.getBounds();
    }

    @Override
    protected void applyStyle() {
        bar.setReorderingAllowed(has(HDS_DRAGDROP) && (view == null || view.isListed(LVS_EX_HEADERDRAGDROP)));
        bar.setResizingAllowed(!has(HDS_NOSIZING));
        bar.setPreferredSize(has(HDS_HIDDEN) ? new Dimension() : null);
        bar.revalidate();
    }

    @Override
    public int columns() {
        return headings.count();
    }

    @Override
    public boolean answersOnAnyThread(int message) {
        return message == HDM_GETITEMCOUNT;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message == HDM_GETITEMCOUNT) {
            return headings.count();
        }
        int first = Values.toInt(wParam);
        bar.resizeAndRepaint();
        if (lParam instanceof PicturedStructure item) {
            return exchange(message, first, item.fields(), item.picture());
        } else if (lParam instanceof Structure item) {
            return exchange(message, first, item, null);
        } else if (lParam instanceof int[] numbers) {
            return measure(message, first, numbers);
        }
        long before = switch (message) {
            case HDM_GETIMAGELIST, HDM_SETIMAGELIST -> ImageList.handleOf(images());
            case HDM_GETBITMAPMARGIN, HDM_SETBITMAPMARGIN -> bar.margin;
            default -> typing.getDelay();
        };
        switch (message) {
            case HDM_GETIMAGELIST, HDM_GETBITMAPMARGIN -> {}
            case HDM_SETIMAGELIST -> images = form.toolkit().imageListIn(lParam);
            case HDM_SETBITMAPMARGIN -> bar.margin = Math.max(0, first);
            case HDM_SETFILTERCHANGETIMEOUT -> {
                typing.setDelay(Math.max(1, Values.toInt(lParam)));
                typing.setInitialDelay(typing.getDelay());
            }
            default -> {
                return obey(message, first, wParam, lParam);
            }
        }
        return before;
    }

    @Override
    public void destroy() {
        typing.stop();
        editor.end(false);
        super.destroy();
    }

    /** Those of a list view stand in for its own. */
    @Nullable
    ImageList images() {
        return images != null || view == null ? images : view.images(LVSIL_SMALL);
    }

    /** Sends an {@code NMHEADER}, which points to no item. */
    void tell(int code, int index) {
        notice(code, index, 0, 0L);
    }

    /** The part is one of the {@code HHT_} flags. */
    void clicked(int part, int index, boolean twice) {
        if (part == HHT_ONFILTER) {
            editFilter(index);
        } else if (part == HHT_ONFILTERBUTTON) {
            notice(HDN_FILTERBTNCLICK, index, 0);
        } else if (part == HHT_ONHEADER && has(HDS_BUTTONS)) {
            tell(twice ? HDN_ITEMDBLCLICKW : HDN_ITEMCLICKW, index);
            if (view != null) {
                view.notice(LVN_COLUMNCLICK, -1, index);
            }
        } else if (part != HHT_ONHEADER
                && twice
                && !has(HDS_NOSIZING)
                && !headings.at(index).has(HDF_FIXEDWIDTH)) {
            later(() -> ask(HDN_DIVIDERDBLCLICKW, index, 0, List.of(0L)), refusal -> {
                if (refusal == 0 && view != null) {
                    view.send(LVM_SETCOLUMNWIDTH, index, -1);
                }
            });
        }
    }

    private long obey(int message, int first, Object wParam, Object lParam) {
        return switch (message) {
            case HDM_DELETEITEM -> headings.remove(first);
            case HDM_ORDERTOINDEX -> headings.has(first) ? headings.order()[first] : first;
            case HDM_CREATEDRAGIMAGE ->
                headings.has(first) ? form.toolkit().pictureList(bar, bar.getHeaderRect(headings.place(first))) : 0;
            case HDM_SETHOTDIVIDER -> {
                bar.hotDivider = first == 0 ? Values.toInt(lParam) : dividerNear((short) Values.toInt(lParam));
                yield bar.hotDivider;
            }
            case HDM_EDITFILTER -> {
                editor.end(!Values.toBoolean(lParam));
                yield editFilter(first);
            }
            case HDM_CLEARFILTER -> {
                if (!has(HDS_FILTERBAR) || (first != -1 && !headings.has(first))) {
                    yield 0;
                }
                editor.end(false);
                IntStream.range(0, headings.count())
                        .filter(index -> first == -1 || index == first)
                        .forEach(index -> headings.at(index).filter = "");
                tell(HDN_FILTERCHANGE, first);
                yield 1;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    private int exchange(int message, int given, Structure item, @Nullable BufferedImage bitmap) {
        boolean inserts = message == HDM_INSERTITEMW;
        if (inserts ? given < 0 : !headings.has(given)) {
            return inserts ? -1 : 0;
        }
        int index = inserts ? headings.insert(given) : given;
        Heading heading = headings.at(index);
        if (message == HDM_GETITEMW) {
            heading.describe(
                    item.set("iOrder", item.has("mask", HDI_ORDER) ? headings.place(index) : item.get("iOrder")));
            return 1;
        }
        heading.take(item);
        if (inserts && item.has("mask", HDI_TEXT)) {
            heading.fields.set("fmt", heading.fields.get("fmt") | HDF_STRING);
        }
        heading.bitmap = item.has("mask", HDI_BITMAP) ? bitmap : heading.bitmap;
        headings.move(index, item.has("mask", HDI_ORDER) ? item.getInt("iOrder") : -1);
        if (!inserts) {
            tell(HDN_ITEMCHANGEDW, index);
        }
        return inserts ? index : 1;
    }

    private long measure(int message, int first, int[] numbers) {
        if (view != null) {
            view.outer().validate();
        }
        return switch (message) {
            case HDM_GETORDERARRAY -> fill(numbers, headings.order());
            case HDM_SETORDERARRAY -> headings.setOrder(numbers);
            case HDM_GETITEMRECT -> headings.has(first) ? copy(bar.getHeaderRect(headings.place(first)), numbers) : 0;
            case HDM_HITTEST -> {
                System.arraycopy(bar.hit(numbers[0], numbers[1]), 0, numbers, 2, 2);
                yield numbers[3];
            }
            case HDM_LAYOUT -> {
                int height = has(HDS_HIDDEN) ? 0 : HEIGHT + (has(HDS_FILTERBAR) ? HeaderBar.FILTER_HEIGHT : 0);
                yield fill(
                        numbers,
                        numbers[0],
                        numbers[1] + height,
                        numbers[2],
                        numbers[3],
                        (int) handle(),
                        numbers[0],
                        numbers[1],
                        numbers[2] - numbers[0],
                        height,
                        SWP_NOZORDER);
            }
            default -> super.send(message, first, numbers);
        };
    }

    private int dividerNear(int x) {
        return IntStream.of(headings.order())
                .filter(index -> x < bar.getHeaderRect(headings.place(index)).getCenterX())
                .findFirst()
                .orElse(headings.count());
    }

    private int editFilter(int index) {
        if (!has(HDS_FILTERBAR) || !headings.has(index)) {
            return 0;
        }
        editor.end(true);
        filtered = index;
        Heading heading = headings.at(index);
        Rectangle area = bar.filterArea(index);
        editor.begin(
                new LabelEditor.Label() {
                    @Override
                    public String text() {
                        return heading.filter;
                    }

                    @Override
                    public void accept(String text) {
                        if (!text.equals(heading.filter)) {
                            heading.filter = text;
                            tell(HDN_FILTERCHANGE, heading.getModelIndex());
                            bar.repaint();
                        }
                    }

                    @Override
                    public long ask(boolean starts, Object text) {
                        return starts ? 0 : 1;
                    }
                },
                new Rectangle(area.x, area.y + 1, area.width - 12, area.height - 3));
        typing.restart();
        return 1;
    }

    /** While a filter is being typed, the script hears of it now and then. */
    private void noteFilter(@Nullable String typed) {
        if (typed == null || !headings.has(filtered)) {
            typing.stop();
        } else if (!typed.equals(headings.at(filtered).filter)) {
            headings.at(filtered).filter = typed;
            tell(HDN_FILTERCHANGE, filtered);
        }
    }
}
