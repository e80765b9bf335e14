package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.AviFile;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A silent animation. Without a file it is an empty area. */
public final class AnimationWidget extends PositionedWidget {
    private static final int CENTRED = 0x1;
    private static final int SEE_THROUGH = 0x2;
    private static final int AUTOPLAY = 0x4;
    private static final int SOLID = 0x10;
    private static final int START = 1;
    private static final int CLOSE = 2;
    private static final int PLAY = 0x465;
    private static final int STOP = 0x466;
    private static final int IS_PLAYING = 0x468;

    private final JComponent view = new View();
    private @Nullable Playback playback;
    private String text = "";

    public AnimationWidget(PositionedWidget.Spec spec, @Nullable AviFile file) {
        super(spec, "SysAnimate32", SEE_THROUGH, 0);
        view.setFocusable(false);
        if (file != null) {
            playback = new Playback(file, !has(SOLID), view::repaint);
            if (has(AUTOPLAY)) {
                playback.play(0, Integer.MAX_VALUE, -1);
            }
        }
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected Dimension defaultSize() {
        return new Dimension();
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    protected void applyStyle() {
        if (playback != null && !has(CENTRED)) {
            BufferedImage frame = playback.frame();
            setPlace(new Rectangle(place().x, place().y, frame.getWidth(), frame.getHeight()));
        }
    }

    /** As in AutoIt, any state without the flag to start stops it, even one that only shows or enables it. */
    @Override
    public boolean setState(int state) {
        super.setState(state);
        if (States.has(state, START) && !States.has(state, CLOSE)) {
            return play(0, Integer.MAX_VALUE, -1);
        }
        stop();
        if (States.has(state, CLOSE)) {
            playback = null;
            view.repaint();
        }
        return true;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int range = Values.toInt(lParam);
        return switch (message) {
            case PLAY ->
                play(range & 0xFFFF, range >>> 16 == 0xFFFF ? Integer.MAX_VALUE : range >>> 16, Values.toInt(wParam))
                        ? 1
                        : 0;
            case IS_PLAYING -> playback != null && playback.isPlaying() ? 1 : 0;
            case STOP -> {
                stop();
                yield 1;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    public boolean setColour(int rgb) {
        return false;
    }

    @Override
    public boolean setBackground(int rgb) {
        return false;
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
    protected void remove() {
        stop();
        super.remove();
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
