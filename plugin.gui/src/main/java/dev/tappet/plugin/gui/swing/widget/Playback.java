package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.look.AviFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import javax.swing.Timer;

/** Steps through the frames of an animation, on Swing's thread. */
final class Playback {
    private final AviFile file;
    private final int[] pixels;
    private final BufferedImage image;
    private final int hiddenColour;
    private final Runnable onChange;
    private final Timer timer;
    private int shown;
    private int first;
    private int last;
    private int timesLeft;

    /** With {@code seeThrough}, the colour of the first frame's top left pixel is not drawn. */
    Playback(AviFile file, boolean seeThrough, Runnable onChange) {
        this.file = file;
        this.onChange = onChange;
        pixels = new int[file.width() * file.height()];
        image = new BufferedImage(file.width(), file.height(), BufferedImage.TYPE_INT_ARGB);
        timer = new Timer(file.millisecondsPerFrame(), event -> step());
        file.draw(0, pixels);
        hiddenColour = seeThrough ? pixels[0] : 0;
        show(0);
    }

    BufferedImage frame() {
        return image;
    }

    boolean isPlaying() {
        return timer.isRunning();
    }

    /** Plays a range of frames a number of times, or for -1 without end. Returns whether there are such frames. */
    boolean play(int from, int to, int times) {
        int end = Math.min(to, file.frameCount() - 1);
        if (from > end) {
            return false;
        }
        first = from;
        last = end;
        timesLeft = times;
        show(first);
        timer.restart();
        return true;
    }

    void stop() {
        timer.stop();
    }

    private void step() {
        if (shown < last) {
            show(shown + 1);
        } else if (timesLeft < 0 || --timesLeft > 0) {
            show(first);
        } else {
            stop();
        }
    }

    /** Each frame is drawn over those before it. */
    private void show(int frame) {
        if (frame < shown) {
            Arrays.fill(pixels, 0);
            shown = -1;
        }
        while (shown < frame) {
            file.draw(++shown, pixels);
        }
        int[] target = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            target[i] = pixels[i] == hiddenColour ? 0 : pixels[i];
        }
        onChange.run();
    }
}
