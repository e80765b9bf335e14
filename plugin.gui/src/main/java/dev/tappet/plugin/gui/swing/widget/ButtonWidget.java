package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIDEALSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.BM_GETSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.BM_SETSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.BM_SETSTYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.BST_FOCUS;
import static dev.tappet.plugin.gui.form.ControlMessages.BST_PUSHED;
import static dev.tappet.plugin.gui.form.DetailMessages.BM_SETDONTCLICK;
import static dev.tappet.plugin.gui.form.Messages.BM_CLICK;
import static dev.tappet.plugin.gui.form.Messages.BM_GETCHECK;
import static dev.tappet.plugin.gui.form.Messages.BM_SETCHECK;
import static dev.tappet.plugin.gui.form.Messages.BN_CLICKED;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTOCHECKBOX;
import static dev.tappet.plugin.gui.form.Styles.BS_AUTORADIOBUTTON;
import static dev.tappet.plugin.gui.form.Styles.BS_TYPEMASK;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Size;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.ButtonStyle;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.OwnerDraw;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.DefaultButtonModel;
import javax.swing.GrayFilter;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A push button, a check box or a radio button. The theme draws the button, and {@link Caption} its text. */
public final class ButtonWidget extends Widget {
    /** Which of the three it is. */
    public enum Kind {
        PUSH(8, 12),
        CHECK(24, 8),
        RADIO(24, 8);

        private final int extraWidth;
        private final int extraHeight;

        Kind(int extraWidth, int extraHeight) {
            this.extraWidth = extraWidth;
            this.extraHeight = extraHeight;
        }

        public static Kind of(int style) {
            return switch (style & BS_TYPEMASK) {
                case 2, BS_AUTOCHECKBOX, 5, 6 -> CHECK;
                case 4, BS_AUTORADIOBUTTON -> RADIO;
                default -> PUSH;
            };
        }

        /** The room that it needs beside its text. */
        public Size margin() {
            return new Size(extraWidth, extraHeight);
        }
    }

    private static final int OWNER_DRAWN = 0xB;
    private static final int MARK_ON_RIGHT = 0x20;
    private static final int PICTURE_ONLY = 0xC0;

    private static final int PUSH_LIKE = 0x1000;

    private static final int MARK_WIDTH = 18;

    private final Kind kind;
    private final boolean looksPushed;
    private final AbstractButton button;
    private final int group;
    private final ButtonExtras extras = new ButtonExtras(this);
    private String text = "";
    private int mark = States.UNCHECKED;
    private int[] margins = {1, 1, 1, 1};
    /** Its {@code BUTTON_IMAGELIST}: a handle in two halves, four margins and an alignment. */
    private int[] pictureList = new int[7];

    private boolean held;
    private boolean ignoresArrows;
    private @Nullable BufferedImage picture;

    public ButtonWidget(Widget.Spec spec) {
        super(spec);
        kind = Kind.of(style());
        looksPushed = kind == Kind.PUSH || has(PUSH_LIKE);
        group = form.groupFor(style());
        button = kind == Kind.PUSH
                ? new Push()
                : looksPushed ? new Toggle() : kind == Kind.CHECK ? new Check() : new Radio();
        // The mark is this class's to change, since it may have three states.
        button.setModel(new DefaultButtonModel());
        button.setOpaque(false);
        button.setForeground(Color.BLACK);
        button.addActionListener(event -> pressed());
        if (kind == Kind.RADIO) {
            List.of("DOWN", "RIGHT").forEach(key -> Ui.bind(button, key, () -> step(1)));
            List.of("UP", "LEFT").forEach(key -> Ui.bind(button, key, () -> step(-1)));
        }
        setText(spec.text());
    }

    @Override
    public JComponent outer() {
        return button;
    }

    @Override
    protected void applyStyle() {
        if (!looksPushed) {
            button.setHorizontalAlignment(has(MARK_ON_RIGHT) ? SwingConstants.RIGHT : SwingConstants.LEFT);
        }
    }

    @Override
    public void setBackground(int rgb) {
        Color colour = Ui.colour(rgb);
        button.setOpaque(colour != null && !looksPushed);
        button.setBackground(colour == null ? UIManager.getColor("Button.background") : colour);
    }

    @Override
    public @Nullable BufferedImage picture() {
        return picture;
    }

    @Override
    public boolean showPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        button.repaint();
        return true;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case BM_GETCHECK -> {
                return mark % States.UNCHECKED;
            }
            case BM_SETCHECK ->
                setMark(
                        Values.toInt(wParam) == 0
                                ? States.UNCHECKED
                                : Values.toInt(wParam) == 1 ? States.CHECKED : States.INDETERMINATE);
            case BM_CLICK -> button.doClick(0);
            case BM_GETSTATE -> {
                return mark % States.UNCHECKED
                        | (held || button.getModel().isPressed() ? BST_PUSHED : 0)
                        | (isFocused() ? BST_FOCUS : 0);
            }
            case BM_SETSTATE -> {
                held = Values.toBoolean(wParam);
                button.setSelected(mark != States.UNCHECKED || (held && looksPushed));
            }
            case BM_SETSTYLE -> setStyles((style() & ~BS_TYPEMASK) | (Values.toInt(wParam) & BS_TYPEMASK), exStyle());
            case BCM_GETTEXTMARGIN -> {
                return fill(lParam, margins);
            }
            case BCM_GETIMAGELIST -> {
                return fill(lParam, pictureList);
            }
            case BCM_GETIDEALSIZE -> {
                Dimension size = caption().size(button, Short.MAX_VALUE);
                return fill(
                        lParam,
                        size.width + kind.margin().width() + (picture == null ? 0 : picture.getWidth()),
                        size.height + kind.margin().height());
            }
            case BCM_SETTEXTMARGIN, BCM_SETIMAGELIST -> {
                if (lParam instanceof int[] given && message == BCM_SETTEXTMARGIN) {
                    margins = Arrays.copyOf(given, margins.length);
                } else if (lParam instanceof int[] given) {
                    pictureList = Arrays.copyOf(given, pictureList.length);
                    picture = listed(0);
                }
                button.repaint();
                return 1;
            }

            case BM_SETDONTCLICK -> ignoresArrows = Values.toBoolean(wParam);
            default -> {
                return extras.answer(message, lParam).orElseGet(() -> super.send(message, wParam, lParam));
            }
        }
        return 0;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String newText) {
        text = newText;
        Caption.label(button, text);
    }

    @Override
    public boolean click(Mouse.Button which, int clicks, @Nullable Point offset) {
        for (int i = 0; i < clicks && which == Mouse.Button.LEFT; i++) {
            button.doClick(0);
        }
        return which == Mouse.Button.LEFT;
    }

    @Override
    public boolean isChecked() {
        return mark == States.CHECKED;
    }

    @Override
    public void setChecked(boolean checked) {
        if (checked != isChecked()) {
            setMark(States.mark(checked));
            command(BN_CLICKED);
        }
    }

    private void pressed() {
        boolean threeStates = (style() & BS_TYPEMASK) == 5 || (style() & BS_TYPEMASK) == 6;
        if (kind == Kind.RADIO || mark == States.UNCHECKED) {
            setMark(States.CHECKED);
        } else {
            setMark(threeStates && isChecked() ? States.INDETERMINATE : States.UNCHECKED);
        }
        command(BN_CLICKED);
    }

    private void setMark(int newMark) {
        if (kind == Kind.PUSH) {
            return;
        }
        if (kind == Kind.RADIO && newMark == States.CHECKED) {
            peers().forEach(peer -> peer.setMark(States.UNCHECKED));
        }
        mark = newMark;
        button.setSelected(mark != States.UNCHECKED);
        button.putClientProperty("JButton.selectedState", mark == States.INDETERMINATE ? "indeterminate" : null);
        button.repaint();
    }

    private Stream<ButtonWidget> peers() {
        return form.controls().stream()
                .filter(ButtonWidget.class::isInstance)
                .map(ButtonWidget.class::cast)
                .filter(other -> other.kind == Kind.RADIO && other.group == group);
    }

    private void step(int direction) {
        List<ButtonWidget> peers =
                peers().filter(peer -> peer.isEnabled() && peer.isVisible()).toList();
        ButtonWidget next = peers.get(Math.floorMod(peers.indexOf(this) + direction, peers.size()));
        next.focus();
        if (!next.ignoresArrows) {
            next.button.doClick(0);
        }
    }

    private Caption caption() {
        ButtonStyle style = new ButtonStyle(style());
        return new Caption(
                Caption.withoutMarks(text),
                style.across(looksPushed ? SwingConstants.CENTER : SwingConstants.LEFT),
                style.down(),
                style.isMultiline() ? Caption.Overflow.WRAP : Caption.Overflow.CLIP);
    }

    private void paintFace(Graphics g) {
        Rectangle area = looksPushed
                ? new Rectangle(3, 2, button.getWidth() - 6, button.getHeight() - 4)
                : new Rectangle(
                        has(MARK_ON_RIGHT) ? 0 : MARK_WIDTH, 0, button.getWidth() - MARK_WIDTH, button.getHeight());
        area.setBounds(
                area.x + margins[0] - 1,
                area.y + margins[1] - 1,
                area.width - margins[0] - margins[2] + 2,
                area.height - margins[1] - margins[3] + 2);
        area = kind == Kind.PUSH ? extras.paint(g, area, caption().size(button, Short.MAX_VALUE).width) : area;
        if (area.isEmpty()) {
            return;
        } else if (picture != null && pictureList[0] != 0) {
            area = paintListed(g, Objects.requireNonNullElse(listed(stateInList()), picture), area);
        } else if (picture != null) {
            boolean alone = has(PICTURE_ONLY) || text.isEmpty();
            int used = picture.getWidth() + (alone ? 0 : 4 + caption().size(button, area.width).width);
            int left = area.x + (alone ? (area.width - used) / 2 : Math.max(0, (area.width - used) / 2));
            Image shown = button.isEnabled() ? picture : GrayFilter.createDisabledImage(picture);
            g.drawImage(shown, left, (button.getHeight() - picture.getHeight()) / 2, button);
            if (alone) {
                return;
            }
            area = area.intersection(
                    new Rectangle(left + picture.getWidth() + 4, area.y, used - picture.getWidth(), area.height));
        }
        g.setColor(button.isEnabled() ? button.getForeground() : new Color(Theme.GREYED));
        g.setFont(button.getFont());
        caption().paint(g, area);
    }

    /** An image list has a picture each for plain, pointed at, pressed, disabled and focused. */
    private int stateInList() {
        return !button.isEnabled()
                ? 3
                : button.getModel().isPressed() ? 2 : button.getModel().isRollover() ? 1 : button.hasFocus() ? 4 : 0;
    }

    private @Nullable BufferedImage listed(int index) {
        ImageList list = form.toolkit().findImageList(pictureList[0]);
        BufferedImage found = ImageList.at(list, index);
        return found == null
                ? null
                : Pictures.scaled(
                        found,
                        ImageList.sizeOf(list).width(),
                        ImageList.sizeOf(list).height());
    }

    /** Paints the picture of an image list at the side that the script named, and returns the room that is left. */
    private Rectangle paintListed(Graphics g, BufferedImage shown, Rectangle area) {
        int side = pictureList[6];
        int left = side == 0 ? shown.getWidth() + pictureList[2] : 0;
        int right = side == 1 ? shown.getWidth() + pictureList[4] : 0;
        int top = side == 2 ? shown.getHeight() + pictureList[3] : 0;
        int bottom = side == 3 ? shown.getHeight() + pictureList[5] : 0;
        int x = side == 0 ? pictureList[2] : side == 1 ? area.width - right : (area.width - shown.getWidth()) / 2;
        int y = side == 2 ? pictureList[3] : side == 3 ? area.height - bottom : (area.height - shown.getHeight()) / 2;
        g.drawImage(button.isEnabled() ? shown : GrayFilter.createDisabledImage(shown), area.x + x, area.y + y, button);
        return new Rectangle(area.x + left, area.y + top, area.width - left - right, area.height - top - bottom);
    }

    private final class Push extends JButton {
        @Override
        public void paint(Graphics g) {
            if ((style() & BS_TYPEMASK) != OWNER_DRAWN
                    || !ownerDraw(OwnerDraw.BUTTON).isHeard()) {
                super.paint(g);
                return;
            }
            int state = (held || (model.isPressed() && model.isArmed()) ? OwnerDraw.SELECTED : 0)
                    | (isEnabled() ? 0 : OwnerDraw.DISABLED)
                    | (hasFocus() ? OwnerDraw.FOCUSED : 0);
            ownerDraw(OwnerDraw.BUTTON).paint(g, this, getParent(), new OwnerDraw.Part(0, state, 0, text));
        }

        @Override
        protected void processMouseEvent(MouseEvent event) {
            if (!extras.dropsDown(event)) {
                super.processMouseEvent(event);
            }
        }

        @Override
        protected void paintChildren(Graphics g) {
            paintFace(g);
        }
    }

    private final class Toggle extends JToggleButton {
        @Override
        protected void paintChildren(Graphics g) {
            paintFace(g);
        }
    }

    private final class Check extends JCheckBox {
        @Override
        protected void paintChildren(Graphics g) {
            paintFace(g);
        }
    }

    private final class Radio extends JRadioButton {
        @Override
        protected void paintChildren(Graphics g) {
            paintFace(g);
        }
    }
}
