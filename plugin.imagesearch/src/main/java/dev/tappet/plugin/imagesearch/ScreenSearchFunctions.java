package dev.tappet.plugin.imagesearch;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Kernels;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The part of ImageSearch_UDF.au3 that looks at the screen. */
@Needs(services = {Handles.class, Bitmaps.class})
@Component(service = FunctionLibrary.class)
public final class ScreenSearchFunctions implements FunctionLibrary {
    private static final int MOST_OF_ALL = 99;

    private final Desktop desktop;

    @Activate
    public ScreenSearchFunctions(
            @Reference ScreenService screens, @Reference(target = WindowService.OF_PLATFORM) WindowService windows) {
        desktop = new Desktop(screens, windows);
    }

    @Builtin(name = "_ImageSearch", include = Udf.INCLUDE, doc = """
            Finds an image on the screen.
            The image and the result are as for _ImageSearch_Area. With returnAll it gives up to 99 hits.""")
    public ScriptArray search(
            ScriptContext context,
            Object image,
            @Default("10") Object tolerance,
            @Default("1") Object centerPos,
            @Default("-1") Object transparent,
            @Default("False") Object returnAll) {
        Query query = simpleQuery(image, tolerance, centerPos, transparent, returnAll);
        return Udf.answer(context, query, finder -> finder.find(query, desktop.screen(context)));
    }

    @Builtin(name = "_ImageSearch_Area", include = Udf.INCLUDE, doc = """
            Finds an image in a rectangle of the screen, with every option.
            Right and bottom lie outside the rectangle, and 0 is the screen's edge. With findAll, it returns up to \
            multiResults hits, or all if that is 0.
            Returns an array with the number of hits in [0][0], and then a row [number, x, y, width, height] for each. \
            Several images are separated by "|". @error is 0 if there is just no hit, -11 for a missing file, and -1 \
            for one that cannot be used.""")
    public ScriptArray searchArea(
            ScriptContext context,
            Object image,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default("10") Object tolerance,
            @Default("-1") Object transparent,
            @Default("1") Object multiResults,
            @Default("1") Object centerPos,
            @Default("1") Object returnDebug,
            @Default("1.0") Object minScale,
            @Default("1.0") Object maxScale,
            @Default("0.1") Object scaleStep,
            @Default("0") Object findAll,
            @Default("1") Object useCache,
            @Default("0") Object disableAvx2) {
        Query query = new Query(image)
                .tolerance(tolerance)
                .transparent(transparent)
                .results(findAll, multiResults)
                .centred(centerPos)
                .scales(minScale, maxScale, scaleStep)
                .tuning(useCache, disableAvx2);
        return Udf.answer(
                context,
                query,
                finder -> finder.find(query, desktop.screen(context).within(left, top, right, bottom)));
    }

    @Builtin(
            name = "_ImageSearch_Wait",
            include = Udf.INCLUDE,
            doc = "Repeats _ImageSearch until it finds the image, or the milliseconds are up.")
    public ScriptArray await(
            ScriptContext context,
            double timeout,
            Object image,
            @Default("10") Object tolerance,
            @Default("1") Object centerPos,
            @Default("-1") Object transparent,
            @Default("False") Object returnAll) {
        Query query = simpleQuery(image, tolerance, centerPos, transparent, returnAll);
        return Udf.answer(
                context, query, finder -> poll(context, timeout, () -> finder.find(query, desktop.screen(context))));
    }

    @Builtin(
            name = "_ImageSearch_WaitArea",
            include = Udf.INCLUDE,
            doc = "Repeats _ImageSearch_Area until it finds the image, or the milliseconds are up.")
    public ScriptArray awaitArea(
            ScriptContext context,
            double timeout,
            Object image,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default("10") Object tolerance,
            @Default("-1") Object transparent,
            @Default("1") Object multiResults,
            @Default("1") Object centerPos,
            @Default("1") Object returnDebug,
            @Default("1.0") Object minScale,
            @Default("1.0") Object maxScale,
            @Default("0.1") Object scaleStep,
            @Default("0") Object findAll,
            @Default("1") Object useCache,
            @Default("0") Object disableAvx2) {
        Query query = new Query(image)
                .tolerance(tolerance)
                .transparent(transparent)
                .results(findAll, multiResults)
                .centred(centerPos)
                .scales(minScale, maxScale, scaleStep)
                .tuning(useCache, disableAvx2);
        return Udf.answer(
                context,
                query,
                finder -> poll(
                        context,
                        timeout,
                        () -> finder.find(query, desktop.screen(context).within(left, top, right, bottom))));
    }

    @Builtin(name = "_ImageSearch_Similar", include = Udf.INCLUDE, doc = """
            Finds what looks like an image on the screen, best first.
            It bears with other anti-aliasing, and tries the display scales 100%, 125% and 150%. The result is as for \
            _ImageSearch_Area, with a sixth column: the score, from 0 to 1. A maxResults of 0 gives all.""")
    public ScriptArray searchSimilar(
            ScriptContext context,
            Object image,
            @Default("0.8") Object minScore,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default("1") Object maxResults,
            @Default("1") Object centerPos,
            @Default("1.0") Object minScale,
            @Default("1.5") Object maxScale,
            @Default("0.25") Object scaleStep,
            @Default("0") Object disableAvx2) {
        Query query = new Query(image)
                .similar(minScore)
                .results(1, maxResults)
                .centred(centerPos)
                .scales(minScale, maxScale, scaleStep)
                .tuning(0, disableAvx2);
        return Udf.answer(
                context,
                query,
                finder -> finder.find(query, desktop.screen(context).within(left, top, right, bottom)));
    }

    @Builtin(name = "_ImageSearch_WaitClick", include = Udf.INCLUDE, doc = """
            Waits up to some milliseconds for an image, and clicks its middle.
            With a minScore above 0 it searches as _ImageSearch_Similar does. The result is as for _ImageSearch_Area; if it \
            holds no hit, nothing was clicked.""")
    @Needs("MouseClick")
    public ScriptArray awaitAndClick(
            ScriptContext context,
            double timeout,
            Object image,
            @Default("left") Object button,
            @Default("1") int clicks,
            @Default("10") Object tolerance,
            @Default("0") double minScore) {
        Query query = new Query(image).toleranceOrScore(tolerance, minScore);
        return Udf.answer(context, query, finder -> {
            Supplier<List<Hit>> search = () -> finder.find(query, desktop.screen(context));
            List<Hit> present = search.get();
            List<Hit> hits = present.isEmpty() ? poll(context, timeout, search) : present;
            if (!hits.isEmpty()) {
                click(context, hits.get(0), button == Keyword.DEFAULT ? "left" : Values.toText(button), clicks);
            }
            return hits;
        });
    }

    @Builtin(name = "_ImageSearch_Annotate", include = Udf.INCLUDE, doc = """
            Searches the screen, and saves a screenshot that shows the hits or the closest miss.
            Hits are framed in green. A miss is framed in red with its score, and its wrong pixels are magenta. With a \
            minScore above 0 it searches as _ImageSearch_Similar does. The result is as for _ImageSearch_Area.""")
    public ScriptArray annotate(
            ScriptContext context,
            String file,
            Object image,
            @Default("10") Object tolerance,
            @Default("0") double minScore) {
        Query query = new Query(image).toleranceOrScore(tolerance, minScore).results(1, Annotation.MAX_HITS);
        return Udf.answer(context, query, finder -> Annotation.save(context, query, desktop.screen(context), file));
    }

    @Builtin(
            name = "_ImageSearch_GetSysInfo",
            include = Udf.INCLUDE,
            doc = "Returns a line that says whether searches have vector code, and how large the screen is.")
    public String systemInformation(ScriptContext context) {
        String vectors =
                Kernels.vector().isEmpty() ? "No" : Kernels.forScan() == Kernels.SCALAR ? "Yes (warming up)" : "Yes";
        try {
            Scene screen = desktop.screen(context);
            return "Vector Support: " + vectors + ", Screen: " + screen.width + "x" + screen.height;
        } catch (NoDesktopException e) {
            return "Vector Support: " + vectors + ", Screen: none";
        }
    }

    private static Query simpleQuery(Object image, Object tolerance, Object centred, Object transparent, Object all) {
        return new Query(image)
                .tolerance(tolerance)
                .centred(centred)
                .transparent(transparent)
                .results(all, MOST_OF_ALL);
    }

    private static List<Hit> poll(ScriptContext context, double timeout, Supplier<List<Hit>> search) {
        return Polling.until(context, timeout, Udf.pause(context), search);
    }

    /** Through MouseClick, so that its options and its fail-safe apply. */
    private void click(ScriptContext context, Hit hit, String button, int clicks) {
        ScriptFunction mouseClick = context.requireFunction("MouseClick");
        Point place = new Point(hit.centreX(), hit.centreY()).minus(desktop.origin(context, "MouseCoordMode", 0));
        if (!Values.toBoolean(mouseClick.call(button, place.x(), place.y(), clicks, 0))) {
            throw new SearchFailure(SearchFailure.Kind.UNUSABLE, "there is no mouse button named \"" + button + "\"");
        }
    }
}
