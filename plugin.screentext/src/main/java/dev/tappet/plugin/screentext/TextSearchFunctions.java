package dev.tappet.plugin.screentext;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.host.HostService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Reading the text on the screen. */
@Needs(services = {ProcessService.class, HostService.class, Bitmaps.class, ScreenService.class})
@Component(service = FunctionLibrary.class)
public final class TextSearchFunctions implements FunctionLibrary {
    private static final String INCLUDE = "TextSearch.au3";
    private static final String ENGLISH = "eng";
    private static final int COLUMNS = 7;
    private static final int PAUSE_MILLISECONDS = 200;
    private static final int ICON_SIZE = 256;

    /** Where to read: a rectangle of the screen or, if it is named, of a picture file. */
    private record Source(int left, int top, int right, int bottom, String language, String file) {}

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_TextSearch", include = INCLUDE, doc = """
            Finds a word or a phrase on the screen, or in a picture file, and returns every hit in reading order.

            Right and bottom lie outside the rectangle, and 0 is the edge. The language is Tesseract's name for it, such as \
            "deu" or "eng+fra". The result has the number of hits in [0][0], and then a row [number, x, y, width, height, \
            confidence, text] for each, where x and y are its middle and the confidence is from 0 to 1. @error is 1 if the \
            file cannot be read.""")
    public ScriptArray search(
            ScriptContext context,
            String phrase,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default(ENGLISH) String language,
            @Default("0") double minConfidence,
            @Default("") String file) {
        return table(
                find(context, new Phrase(phrase), new Source(left, top, right, bottom, language, file), minConfidence));
    }

    @Builtin(
            name = "_TextSearch_Wait",
            include = INCLUDE,
            doc = "Repeats _TextSearch until it finds the phrase, or the milliseconds are up.")
    public ScriptArray await(
            ScriptContext context,
            double timeout,
            String phrase,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default(ENGLISH) String language,
            @Default("0") double minConfidence) {
        return table(poll(
                context,
                timeout,
                new Phrase(phrase),
                new Source(left, top, right, bottom, language, ""),
                minConfidence));
    }

    @Builtin(name = "_TextSearch_WaitClick", include = INCLUDE, doc = """
            Waits up to some milliseconds for a phrase, and clicks the middle of its first hit.

            The result is as for _TextSearch; if it holds no hit, nothing was clicked.""")
    @Needs({"MouseClick", "Opt"})
    public ScriptArray awaitAndClick(
            ScriptContext context,
            double timeout,
            String phrase,
            @Default("left") String button,
            @Default("1") int clicks,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default(ENGLISH) String language,
            @Default("0") double minConfidence) {
        List<Word> hits = poll(
                context,
                timeout,
                new Phrase(phrase),
                new Source(left, top, right, bottom, language, ""),
                minConfidence);
        if (!hits.isEmpty()) {
            click(context, hits.get(0).box().centre(), button, clicks);
        }
        return table(hits);
    }

    @Builtin(name = "_TextSearch_Read", include = INCLUDE, doc = """
            Returns the text in a rectangle of the screen or of a picture file, with @CRLF between its lines.

            @extended is the confidence in percent. The parameters and @error are as for _TextSearch.""")
    public String read(
            ScriptContext context,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default(ENGLISH) String language,
            @Default("") String file) {
        List<List<Word>> lines = lines(context, new Source(left, top, right, bottom, language, file));
        context.setExtended((int) Math.round(100
                * TextReader.confidenceOf(lines.stream().flatMap(List::stream).toList())));
        return lines.stream().map(Phrase::textOf).collect(Collectors.joining("\r\n"));
    }

    @Builtin(
            name = "_TextSearch_Words",
            include = INCLUDE,
            doc =
                    "Returns every word in a rectangle of the screen or of a picture file, as _TextSearch returns its hits.")
    public ScriptArray words(
            ScriptContext context,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default(ENGLISH) String language,
            @Default("") String file) {
        return table(lines(context, new Source(left, top, right, bottom, language, file)).stream()
                .flatMap(List::stream)
                .toList());
    }

    private static List<Word> poll(
            ScriptContext context, double timeout, Phrase phrase, Source source, double minConfidence) {
        long start = System.nanoTime();
        List<Word> hits = find(context, phrase, source, minConfidence);
        while (hits.isEmpty() && System.nanoTime() - start < timeout * 1e6) {
            context.sleep(PAUSE_MILLISECONDS);
            hits = find(context, phrase, source, minConfidence);
        }
        return hits;
    }

    private static List<Word> find(ScriptContext context, Phrase phrase, Source source, double minConfidence) {
        return phrase.within(lines(context, source)).stream()
                .filter(hit -> hit.confidence() >= minConfidence)
                .toList();
    }

    private static List<List<Word>> lines(ScriptContext context, Source source) {
        if (source.file.isEmpty()) {
            Screen screen =
                    context.state(OpenScreen.class, OpenScreen::new).get(context, context.service(ScreenService.class));
            return lines(context, source, screen.bounds(), area -> {
                Bitmap picture = new Bitmap(area.width(), area.height());
                screen.capture(area, picture.pixels());
                return picture;
            });
        }
        try {
            Path file = context.resolve(source.file);
            if (file == null || !Files.isRegularFile(file)) {
                throw new IOException("there is no such file");
            }
            Bitmap whole = onWhite(context.service(Bitmaps.class).read(file, ICON_SIZE));
            return lines(
                    context,
                    source,
                    new Area(0, 0, whole.width(), whole.height()),
                    area -> whole.crop(area.x(), area.y(), area.width(), area.height()));
        } catch (IOException e) {
            context.warnOnce("the picture " + source.file + " cannot be read: " + e.getMessage());
            return context.fail(1, List.of());
        }
    }

    private static List<List<Word>> lines(
            ScriptContext context, Source source, Area whole, Function<Area, Bitmap> cutter) {
        int left = Math.max(whole.x(), source.left == 0 && source.right == 0 ? whole.x() : source.left);
        int top = Math.max(whole.y(), source.top == 0 && source.bottom == 0 ? whole.y() : source.top);
        int right = Math.min(whole.x() + whole.width(), source.right == 0 ? Integer.MAX_VALUE : source.right);
        int bottom = Math.min(whole.y() + whole.height(), source.bottom == 0 ? Integer.MAX_VALUE : source.bottom);
        if (right <= left || bottom <= top) {
            return List.of();
        }
        Area area = new Area(left, top, right - left, bottom - top);
        return context.state(TextReader.class, TextReader::new)
                .read(context, cutter.apply(area), area.origin(), source.language);
    }

    private static Bitmap onWhite(Bitmap picture) {
        return new Bitmap(
                picture.width(),
                picture.height(),
                IntStream.of(picture.pixels())
                        .map(pixel -> {
                            int alpha = pixel >>> 24;
                            return IntStream.of(0, 8, 16)
                                    .map(shift -> (0xFF - (0xFF - (pixel >> shift & 0xFF)) * alpha / 0xFF) << shift)
                                    .sum();
                        })
                        .toArray());
    }

    /** Through MouseClick, so that its delays and the emergency stop key apply. */
    private static void click(ScriptContext context, Point place, String button, int clicks) {
        Object mode = context.call("Opt", "MouseCoordMode", 1);
        try {
            if (!Values.toBoolean(context.call("MouseClick", button, place.x(), place.y(), clicks, 0))) {
                throw new ScriptError("there is no mouse button named \"" + button + "\"");
            }
        } finally {
            context.call("Opt", "MouseCoordMode", mode);
        }
    }

    private static ScriptArray table(List<Word> hits) {
        List<List<Object>> rows = new ArrayList<>();
        for (Word hit : hits) {
            Area box = hit.box();
            rows.add(List.of(
                    rows.size() + 1,
                    box.centre().x(),
                    box.centre().y(),
                    box.width(),
                    box.height(),
                    Math.round(hit.confidence() * 100) / 100.0,
                    hit.text()));
        }
        return ScriptArray.counted(rows, COLUMNS);
    }

    private static final class OpenScreen extends OpenSession<Screen> {}
}
