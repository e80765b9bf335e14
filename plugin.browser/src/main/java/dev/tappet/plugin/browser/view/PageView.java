package dev.tappet.plugin.browser.view;

import dev.tappet.plugin.browser.engine.Screen;
import dev.tappet.plugin.gui.api.CustomControl;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The control. It paints the browser's latest picture, and has the browser lay its page out at the control's size. */
public final class PageView implements CustomControl {
    private final Screen screen;
    private final Runnable onDelete;
    private final PageInput input;
    private final AtomicReference<byte @Nullable []> latest = new AtomicReference<>();
    private @Nullable BufferedImage picture;
    private double scale = 1;
    private boolean filming;

    private final JComponent canvas = new JComponent() {
        @Override
        protected void paintComponent(Graphics g) {
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, getWidth(), getHeight());
            BufferedImage shown = currentPicture();
            if (shown != null) {
                g.drawImage(shown, 0, 0, (int) (shown.getWidth() / scale), (int) (shown.getHeight() / scale), null);
            }
            setFilming(true);
        }
    };

    /** On Swing's thread. */
    public PageView(Screen screen, Runnable onDelete, Consumer<String> opener) {
        this.screen = screen;
        this.onDelete = onDelete;
        input = new PageInput(screen, canvas, opener);
        canvas.setOpaque(true);
        canvas.setPreferredSize(new Dimension(300, 150));
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                input.enqueue(PageView.this::fit);
            }
        });
        canvas.addHierarchyListener(event -> setFilming(filming && canvas.isShowing()));
    }

    /** Has the page take the control's size. */
    public CompletableFuture<?> fit() {
        GraphicsConfiguration display = canvas.getGraphicsConfiguration();
        scale = display == null ? 1 : display.getDefaultTransform().getScaleX();
        return screen.resize(Math.max(canvas.getWidth(), 1), Math.max(canvas.getHeight(), 1), scale);
    }

    @Override
    public JComponent component() {
        return canvas;
    }

    @Override
    public String className() {
        return "Internet Explorer_Server";
    }

    @Override
    public String caption() {
        return "";
    }

    /** As in Windows, it shows none. */
    @Override
    public void setCaption(String caption) {}

    @Override
    public boolean takesEnter() {
        return true;
    }

    @Override
    public void deleted() {
        onDelete.run();
    }

    /** A control that nobody sees costs no pictures. */
    private void setFilming(boolean wanted) {
        if (filming != wanted) {
            filming = wanted;
            screen.film(wanted ? this::arrived : null);
        }
    }

    private void arrived(byte[] png) {
        latest.set(png);
        canvas.repaint();
    }

    /** Those that came faster than Swing paints are never decoded. */
    private @Nullable BufferedImage currentPicture() {
        byte[] png = latest.getAndSet(null);
        try {
            picture = png == null
                    ? picture
                    : ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return picture;
    }
}
