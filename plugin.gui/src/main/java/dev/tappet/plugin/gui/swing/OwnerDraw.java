package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_DRAWITEM;
import static dev.tappet.plugin.gui.form.Messages.WM_MEASUREITEM;

import dev.tappet.api.gui.Lettering;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has a script draw a control or its items, by {@code WM_DRAWITEM}. Swing does not wait for that: it paints what was drawn
 * last, and again once there is something new.
 */
public final class OwnerDraw {
    public static final int MENU = 1, LIST = 2, COMBO = 3, BUTTON = 4;
    public static final int SELECTED = 1, GREYED = 2, DISABLED = 4, CHECKED = 8, FOCUSED = 0x10, IN_FIELD = 0x1000;

    private static final int DRAW_ENTIRE = 1;
    private static final int MOST_KEPT = 256;
    private static final int LARGEST = 4096;
    // Where a MEASUREITEMSTRUCT has the width and the height.
    private static final int SIZE = 3;

    /** What is to be drawn. The script is not given the text, but must draw again when that changes. */
    public record Part(int item, int state, long data, String text) {}

    private record Question(Part part, Dimension size, int revision) {}

    private static final class Answer {
        @Nullable
        Question asked;

        @Nullable
        BufferedImage picture;
    }

    private final SwingWindow form;
    private final int type;
    private final int id;
    private final long handle;
    private final Supplier<Lettering> lettering;
    private final Map<Integer, Answer> answers = new LinkedHashMap<>();
    private int revision;

    OwnerDraw(SwingWindow form, int type, int id, long handle, Supplier<Lettering> lettering) {
        this.form = form;
        this.type = type;
        this.id = id;
        this.handle = handle;
        this.lettering = lettering;
    }

    /** Whether the script has a function for it. */
    public boolean isHeard() {
        return form.listener().hears(WM_DRAWITEM);
    }

    /** Has the next painting ask again. */
    void outdate() {
        revision++;
    }

    /** Asks for an item's size, by {@code WM_MEASUREITEM}. */
    public void measure(int item, long data, Dimension usual, Consumer<Dimension> then) {
        int[] struct = {type, id, item, usual.width, usual.height, 0, (int) data, (int) (data >> Integer.SIZE)};
        form.later(
                () -> form.listener().offerNumbers(WM_MEASUREITEM, id, struct),
                answer -> then.accept(new Dimension(side(struct[SIZE]), side(struct[SIZE + 1]))));
    }

    /** Paints a part over the whole of {@code face}, and repaints {@code shownIn} when it has a newer picture. */
    public void paint(Graphics g, Component face, Component shownIn, Part part) {
        Question question = new Question(part, new Dimension(side(face.getWidth()), side(face.getHeight())), revision);
        // A combo box shows an item in its field and in its list at once.
        Answer answer =
                answers.computeIfAbsent(States.has(part.state, IN_FIELD) ? -2 : part.item, item -> new Answer());
        if (answers.size() > MOST_KEPT) {
            answers.remove(answers.keySet().iterator().next());
        }
        if (!question.equals(answer.asked)) {
            answer.asked = question;
            int background = shownIn.getBackground().getRGB();
            Lettering font = lettering.get();
            form.later(() -> draw(question, background, font), picture -> {
                answer.picture = picture;
                shownIn.repaint();
            });
        }
        g.drawImage(answer.picture, 0, 0, null);
    }

    private BufferedImage draw(Question question, int background, Lettering font) {
        Part part = question.part;
        Bitmap bitmap = new Bitmap(question.size.width, question.size.height);
        Arrays.fill(bitmap.pixels(), background);
        form.toolkit().devices().onBitmap().lend(bitmap, font, device -> {
            int[] struct = {
                type,
                id,
                part.item,
                DRAW_ENTIRE,
                part.state,
                0,
                (int) handle,
                0,
                (int) device,
                0,
                0,
                0,
                bitmap.width(),
                bitmap.height(),
                (int) part.data,
                (int) (part.data >> Integer.SIZE)
            };
            form.listener().offerNumbers(WM_DRAWITEM, id, struct);
        });
        return Pictures.imageOf(bitmap.opaque());
    }

    private static int side(int given) {
        return Math.max(1, Math.min(given, LARGEST));
    }
}
