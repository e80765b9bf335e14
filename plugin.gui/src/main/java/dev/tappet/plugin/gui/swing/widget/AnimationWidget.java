package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.ACM_ISPLAYING;
import static dev.tappet.plugin.gui.form.Messages.ACM_OPENW;
import static dev.tappet.plugin.gui.form.Messages.ACM_PLAY;
import static dev.tappet.plugin.gui.form.Messages.ACM_STOP;
import static dev.tappet.plugin.gui.form.Styles.ACS_TRANSPARENT;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A silent animation. Without a file it is an empty area. */
public final class AnimationWidget extends Widget {
    private static final int CENTRED = 0x1;
    private static final int AUTOPLAY = 0x4;

    private final JComponent view = new View();
    private @Nullable Playback playback;
    private String text = "";

    public AnimationWidget(Widget.Spec spec) {
        super(spec);
        view.setFocusable(false);
    }

    @Override
    public void openAnimation(Path file, int resource) throws IOException {
        playback = new Playback(Pictures.readAnimation(file), has(ACS_TRANSPARENT), view::repaint);
        if (has(AUTOPLAY)) {
            playback.play(0, Integer.MAX_VALUE, -1);
        }
        applyStyle();
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected void applyStyle() {
        if (playback != null && !has(CENTRED)) {
            BufferedImage frame = playback.frame();
            setPlace(new Area(place().x(), place().y(), frame.getWidth(), frame.getHeight()));
        }
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int range = Values.toInt(lParam);
        return switch (message) {
            case ACM_PLAY ->
                play(range & 0xFFFF, range >>> 16 == 0xFFFF ? Integer.MAX_VALUE : range >>> 16, Values.toInt(wParam))
                        ? 1
                        : 0;
            case ACM_ISPLAYING -> playback != null && playback.isPlaying() ? 1 : 0;
            case ACM_STOP, ACM_OPENW -> {
                stop();
                playback = message == ACM_STOP ? playback : null;
                view.repaint();
                yield 1;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String newText) {
        text = newText;
    }

    @Override
    public void destroy() {
        stop();
        super.destroy();
    }

    private boolean play(int first, int last, int times) {
        return playback != null && playback.play(first, last, times);
    }

    private void stop() {
        if (playback != null) {
            playback.stop();
        }
    }

    private final class View extends JComponent {
        @Override
        protected void paintComponent(Graphics g) {
            if (playback != null) {
                BufferedImage frame = playback.frame();
                int left = has(CENTRED) ? (getWidth() - frame.getWidth()) / 2 : 0;
                int top = has(CENTRED) ? (getHeight() - frame.getHeight()) / 2 : 0;
                g.drawImage(frame, left, top, null);
            }
        }
    }
}
