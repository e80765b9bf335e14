package dev.tappet.plugin.gui.swing.rich;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_ALLCAPS;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_BOLD;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_HIDDEN;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_ITALIC;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_LINK;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_STRIKEOUT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUBSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUPERSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_UNDERLINE;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Numbering;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.event.DocumentEvent;
import javax.swing.text.BoxView;
import javax.swing.text.Element;
import javax.swing.text.LabelView;
import javax.swing.text.ParagraphView;
import javax.swing.text.Position;
import javax.swing.text.Segment;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledEditorKit;
import javax.swing.text.TabExpander;
import javax.swing.text.TabSet;
import javax.swing.text.TabStop;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import org.jspecify.annotations.Nullable;

/** Lays out and paints a {@link RichDocument}. */
final class RichViews extends StyledEditorKit implements ViewFactory {
    private static final long serialVersionUID = 1L;
    private static final Color LINK_COLOUR = new Color(0x0066CC);
    private static final int USUAL_TAB = 720;
    private static final int TAB_POSITION = 0xFF_FFFF;
    private static final int[] ALIGNMENTS = {
        StyleConstants.ALIGN_LEFT,
        StyleConstants.ALIGN_RIGHT,
        StyleConstants.ALIGN_CENTER,
        StyleConstants.ALIGN_JUSTIFIED
    };
    private static final int[] TAB_KINDS = {
        TabStop.ALIGN_LEFT, TabStop.ALIGN_CENTER, TabStop.ALIGN_RIGHT, TabStop.ALIGN_DECIMAL
    };

    private final transient Map<TextFormat, Font> fonts = new HashMap<>();
    private double zoom = 1;
    /** What is shown for each character, or 0. */
    char passwordMark;
    /** For paragraphs that have none, in twips. A single one is repeated. */
    int[] tabs = {};

    void setZoom(double factor) {
        zoom = factor;
        fonts.clear();
    }

    @Override
    public ViewFactory getViewFactory() {
        return this;
    }

    @Override
    public View create(Element element) {
        if (!element.isLeaf()) {
            return element.getParentElement() == null ? new BoxView(element, View.Y_AXIS) : new Paragraph(element);
        }
        return element.getAttributes().isDefined(Run.Picture.class) ? new Inset(element) : new Words(element);
    }

    private int pixels(int twips) {
        return (int) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(twips * zoom / 15)));
    }

    private Font fontOf(TextFormat format) {
        return fonts.computeIfAbsent(
                format,
                key -> Fonts.of(
                        Math.max(1, format.get(Field.HEIGHT))
                                * zoom
                                / (format.has(CFE_SUBSCRIPT | CFE_SUPERSCRIPT) ? 28 : 20),
                        format.has(CFE_BOLD) ? 700 : 400,
                        format.has(CFE_ITALIC) ? 2 : 0,
                        format.face()));
    }

    private static @Nullable Color colour(TextFormat format, Field field) {
        return format.colour(field) == -1 ? null : new Color(Bitmap.swapped(format.colour(field)));
    }

    /** Text in one format. */
    private class Words extends LabelView {
        Words(Element element) {
            super(element);
        }

        final TextFormat format() {
            return RichDocument.formatOf(getElement()).characters();
        }

        @Override
        public Font getFont() {
            return fontOf(format());
        }

        @Override
        public Color getForeground() {
            Color own = colour(format(), Field.COLOUR);
            return own != null
                    ? own
                    : format().has(CFE_LINK) ? LINK_COLOUR : getContainer().getForeground();
        }

        @Override
        public @Nullable Color getBackground() {
            return colour(format(), Field.BACKGROUND);
        }

        @Override
        public boolean isUnderline() {
            return format().has(CFE_UNDERLINE | CFE_LINK);
        }

        @Override
        public boolean isStrikeThrough() {
            return format().has(CFE_STRIKEOUT);
        }

        @Override
        public boolean isSubscript() {
            return format().has(CFE_SUBSCRIPT);
        }

        @Override
        public boolean isSuperscript() {
            return format().has(CFE_SUPERSCRIPT);
        }

        @Override
        public Segment getText(int start, int end) {
            Segment text = super.getText(start, end);
            if (passwordMark == 0 && !format().has(CFE_ALLCAPS)) {
                return text;
            }
            char[] shown = text.toString().toCharArray();
            for (int i = 0; i < shown.length; i++) {
                shown[i] = passwordMark == 0 || shown[i] == '\n' ? Character.toUpperCase(shown[i]) : passwordMark;
            }
            return new Segment(shown, 0, shown.length);
        }

        /** A word that is longer than the line is broken too. */
        @Override
        public float getMinimumSpan(int axis) {
            return axis == X_AXIS ? 0 : super.getMinimumSpan(axis);
        }

        @Override
        public float getPreferredSpan(int axis) {
            return axis == X_AXIS && format().has(CFE_HIDDEN) ? 0 : super.getPreferredSpan(axis);
        }

        @Override
        public float getTabbedSpan(float x, @Nullable TabExpander expander) {
            return format().has(CFE_HIDDEN) ? 0 : super.getTabbedSpan(x, expander);
        }

        @Override
        public void paint(Graphics g, Shape place) {
            if (!format().has(CFE_HIDDEN)) {
                super.paint(g, place);
            }
        }
    }

    /** A picture, or the end of a line within a paragraph. */
    private final class Inset extends Words {
        private final Run.@Nullable Picture picture;

        Inset(Element element) {
            super(element);
            picture = RichDocument.formatOf(element).picture();
        }

        @Override
        public float getPreferredSpan(int axis) {
            if (picture == null) {
                return axis == X_AXIS ? 0 : super.getPreferredSpan(axis);
            }
            return pixels(axis == X_AXIS ? picture.width() : picture.height());
        }

        @Override
        public float getTabbedSpan(float x, @Nullable TabExpander expander) {
            return getPreferredSpan(X_AXIS);
        }

        @Override
        public float getAlignment(int axis) {
            return picture != null && axis == Y_AXIS ? 1 : super.getAlignment(axis);
        }

        @Override
        public int getBreakWeight(int axis, float position, float length) {
            return picture == null ? ForcedBreakWeight : BadBreakWeight;
        }

        @Override
        public View breakView(int axis, int start, float position, float length) {
            return this;
        }

        @Override
        public Shape modelToView(int offset, Shape place, Position.Bias bias) {
            Rectangle box = place.getBounds();
            return new Rectangle(box.x + (offset > getStartOffset() ? box.width : 0), box.y, 0, box.height);
        }

        @Override
        public void paint(Graphics graphics, Shape place) {
            if (picture != null) {
                Rectangle box = place.getBounds();
                Graphics2D g = Ui.smooth(graphics);
                g.drawImage(picture.image(), box.x, box.y, box.width, box.height, null);
                g.dispose();
            }
        }
    }

    /** A paragraph, in the format of its mark. */
    private final class Paragraph extends ParagraphView {
        private boolean hasPaintedFirst;

        Paragraph(Element element) {
            super(element);
        }

        @Override
        protected void setPropertiesFromAttributes() {
            // Swing's constructor asks before there is a parent, and before this view knows its factory.
            if (getParent() == null) {
                return;
            }
            TextFormat format = formatOf(getElement());
            int first = format.get(Field.START_INDENT);
            int later = first + format.get(Field.OFFSET);
            if (format.get(Field.NUMBERING) != 0) {
                first = Math.max(
                        later,
                        first
                                + Math.max(
                                        format.get(Field.NUMBERING_TAB),
                                        format.get(Field.NUMBERING) == Numbering.BULLET ? 200 : 360));
                later = first;
            }
            setInsets(
                    (short) Math.max(0, pixels(format.get(Field.SPACE_BEFORE))),
                    (short) pixels(Math.max(0, later)),
                    (short) Math.max(0, pixels(format.get(Field.SPACE_AFTER))),
                    (short) Math.max(0, pixels(format.get(Field.RIGHT_INDENT))));
            setFirstLineIndent(pixels(Math.max(0, first) - Math.max(0, later)));
            setJustification(ALIGNMENTS[Math.max(1, Math.min(format.get(Field.ALIGNMENT), ALIGNMENTS.length)) - 1]);
            float lines = switch (format.get(Field.SPACING_RULE)) {
                case 1, 2 -> 1 + format.get(Field.SPACING_RULE) / 2f;
                case 3, 4 ->
                    format.get(Field.LINE_SPACING)
                            / (1.2f * Math.max(1, characters().get(Field.HEIGHT)));
                case 5 -> format.get(Field.LINE_SPACING) / 20f;
                default -> 1;
            };
            setLineSpacing(Math.max(0, lines - 1));
        }

        @Override
        public void setParent(@Nullable View parent) {
            super.setParent(parent);
            setPropertiesFromAttributes();
        }

        /** A change of the text can give it another mark. */
        @Override
        public void insertUpdate(DocumentEvent change, Shape place, ViewFactory factory) {
            setPropertiesFromAttributes();
            super.insertUpdate(change, place, factory);
        }

        @Override
        public void removeUpdate(DocumentEvent change, Shape place, ViewFactory factory) {
            setPropertiesFromAttributes();
            super.removeUpdate(change, place, factory);
        }

        @Override
        protected TabSet getTabSet() {
            TextFormat format = formatOf(getElement());
            int[] given = format.tabs().length > 0 || tabs.length == 1 ? format.tabs() : tabs;
            int step = tabs.length == 1 ? Math.max(15, tabs[0]) : USUAL_TAB;
            int last = IntStream.of(given).map(tab -> tab & TAB_POSITION).max().orElse(0) / step;
            return new TabSet(IntStream.concat(
                            IntStream.of(given),
                            IntStream.range(last + 1, last + 100).map(i -> i * step))
                    .mapToObj(tab -> new TabStop(
                            pixels(tab & TAB_POSITION) - (float) getLeftInset(),
                            TAB_KINDS[(tab >> 24) % 4 & 3],
                            TabStop.LEAD_NONE))
                    .toArray(TabStop[]::new));
        }

        @Override
        public void paint(Graphics g, Shape place) {
            hasPaintedFirst = false;
            super.paint(g, place);
            TextFormat format = formatOf(getElement());
            if (format.get(Field.NUMBERING) != 0 && !isUnnumbered(format) && getViewCount() > 0) {
                Rectangle row = getChildAllocation(0, place).getBounds();
                g.setFont(fontOf(characters()));
                FontMetrics metrics = getContainer().getFontMetrics(g.getFont());
                g.setColor(Objects.requireNonNullElse(
                        colour(characters(), Field.COLOUR), getContainer().getForeground()));
                ((Graphics2D) g)
                        .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                g.drawString(
                        format.get(Field.NUMBERING) == Numbering.BULLET
                                ? "\u2022"
                                : Numbering.label(format, number(format)),
                        place.getBounds().x + pixels(Math.max(0, format.get(Field.START_INDENT))),
                        row.y + metrics.getHeight() - metrics.getDescent());
            }
        }

        /** Swing would paint a hanging first line twice, which makes it darker. */
        @Override
        protected void paintChild(Graphics g, Rectangle place, int row) {
            if (row > 0 || !hasPaintedFirst) {
                super.paintChild(g, place, row);
            }
            hasPaintedFirst |= row == 0;
        }

        /** A list goes on for as long as its paragraphs are numbered alike. */
        private int number(TextFormat format) {
            Element all = getElement().getParentElement();
            int number = Math.max(1, format.get(Field.NUMBERING_START));
            for (int i = all.getElementIndex(getStartOffset()) - 1; i >= 0; i--) {
                TextFormat earlier = formatOf(all.getElement(i));
                if (earlier.get(Field.NUMBERING) != format.get(Field.NUMBERING)
                        || earlier.get(Field.NUMBERING_START) != format.get(Field.NUMBERING_START)) {
                    break;
                }
                number += isUnnumbered(earlier) ? 0 : 1;
            }
            return number;
        }

        private TextFormat characters() {
            return RichDocument.formatOf(getElement().getElement(0)).characters();
        }

        private static boolean isUnnumbered(TextFormat format) {
            return format.get(Field.NUMBERING_STYLE) == Numbering.UNNUMBERED;
        }

        private static TextFormat formatOf(Element paragraph) {
            return RichDocument.formatOf(paragraph.getElement(paragraph.getElementCount() - 1))
                    .paragraph();
        }
    }
}
