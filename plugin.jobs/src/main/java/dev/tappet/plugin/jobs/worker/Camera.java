package dev.tappet.plugin.jobs.worker;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.plugin.jobs.model.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The screen at the moment when a script went wrong. A screen that cannot be captured costs a job only its picture. */
final class Camera {
    private final PluginView plugins;
    private final Map<String, String> environment;
    private final String file;
    private boolean spent;
    private @Nullable Bitmap picture;

    /** With an empty {@code file} it does nothing. */
    Camera(PluginView plugins, Map<String, String> environment, String file) {
        this.plugins = plugins;
        this.environment = environment;
        this.file = file;
        this.spent = file.isEmpty();
    }

    /** Only the first call counts. */
    synchronized void take() {
        if (spent) {
            return;
        }
        spent = true;
        try {
            ScreenService screens = plugins.service(ScreenService.class);
            if (screens != null) {
                try (Screen screen = screens.open(environment)) {
                    Area all = screen.bounds();
                    int[] pixels = new int[all.width() * all.height()];
                    screen.capture(all, pixels);
                    picture = new Bitmap(all.width(), all.height(), pixels);
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            picture = null;
        }
    }

    /** Writes it as a PNG, shrunk until it fits a job's result. */
    synchronized void save() {
        take();
        try {
            Bitmaps bitmaps = picture == null ? null : plugins.service(Bitmaps.class);
            if (picture != null && bitmaps != null) {
                Bitmap fitted = picture.opaque();
                bitmaps.write(fitted, Path.of(file), 0);
                while (Files.size(Path.of(file)) > Outcome.MOST_SCREENSHOT) {
                    fitted = bitmaps.scaled(fitted, (fitted.width() * 2 + 2) / 3, (fitted.height() * 2 + 2) / 3);
                    bitmaps.write(fitted, Path.of(file), 0);
                }
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Path.of(file).toFile().delete();
        }
    }

    synchronized void close() {
        spent = true;
        picture = null;
    }
}
