package dev.tappet.plugin.imagesearch;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The classic ImageSearch.au3. Its forks take a transparent colour or a bitmap last, and both are accepted there. */
@Needs(services = {Handles.class, Bitmaps.class})
@Component(service = FunctionLibrary.class)
public final class ClassicFunctions implements FunctionLibrary {
    private static final String INCLUDE = "ImageSearch.au3";
    private static final int PAUSE_MILLISECONDS = 100;

    /** The arguments that all its searches share. */
    private record Request(int resultPosition, Reference x, Reference y, Object tolerance, Object last) {}

    private final Desktop desktop;

    @Activate
    public ClassicFunctions(
            @org.osgi.service.component.annotations.Reference ScreenService screens,
            @org.osgi.service.component.annotations.Reference(target = WindowService.OF_PLATFORM)
                    WindowService windows) {
        desktop = new Desktop(screens, windows);
    }

    @Builtin(name = "_ImageSearch", include = INCLUDE, doc = """
            Finds an image on the screen, and returns 1 or 0.
            On a hit it sets x and y to the middle if resultPosition is 1, and otherwise to the top left corner. The \
            transparency is "TRANSBLACK", "TRANSWHITE" or a colour.""")
    public int search(
            ScriptContext context,
            Object image,
            int resultPosition,
            Reference x,
            Reference y,
            @Default("0") Object tolerance,
            @Default("0") Object transparency) {
        Request request = new Request(resultPosition, x, y, tolerance, transparency);
        return guarded(context, () -> find(context, image, sceneOf(context, request), request) ? 1 : 0);
    }

    @Builtin(
            name = "_ImageSearchArea",
            include = INCLUDE,
            doc = "As _ImageSearch, in a rectangle that includes its right and bottom edges.")
    public int searchArea(
            ScriptContext context,
            Object image,
            int resultPosition,
            int left,
            int top,
            int right,
            int bottom,
            Reference x,
            Reference y,
            @Default("0") Object tolerance,
            @Default("0") Object transparency) {
        Request request = new Request(resultPosition, x, y, tolerance, transparency);
        return guarded(context, () -> {
            Scene area = sceneOf(context, request)
                    .clipped(
                            Math.min(left, right),
                            Math.min(top, bottom),
                            Math.max(left, right) + 1L,
                            Math.max(top, bottom) + 1L);
            return find(context, image, area, request) ? 1 : 0;
        });
    }

    @Builtin(
            name = "_WaitForImageSearch",
            include = INCLUDE,
            doc = "Repeats _ImageSearch until it finds the image, or the seconds are up.")
    public int await(
            ScriptContext context,
            Object image,
            double seconds,
            int resultPosition,
            Reference x,
            Reference y,
            @Default("0") Object tolerance,
            @Default("0") Object transparency) {
        return awaitAny(context, List.of(image), seconds, new Request(resultPosition, x, y, tolerance, transparency));
    }

    @Builtin(name = "_WaitForImagesSearch", include = INCLUDE, doc = """
            Waits some seconds for any of several images, and returns its index, or 0.
            Element 0 of the array is the number of images.""")
    public int awaitSeveral(
            ScriptContext context,
            Object images,
            double seconds,
            int resultPosition,
            Reference x,
            Reference y,
            @Default("0") Object tolerance,
            @Default("0") Object transparency) {
        if (!(images instanceof ScriptArray array)
                || !array.hasIndex(0)
                || !array.hasIndex(Values.toInt(array.get(0)))) {
            return Udf.failed(
                    context,
                    new SearchFailure(
                            SearchFailure.Kind.UNUSABLE,
                            "_WaitForImagesSearch needs an array of images with their number in element 0"),
                    0);
        }
        List<Object> listed = List.copyOf(array.asList().subList(1, 1 + Values.toInt(array.get(0))));
        return awaitAny(context, listed, seconds, new Request(resultPosition, x, y, tolerance, transparency));
    }

    @Builtin(
            name = "_ImageSearchStartup",
            aliases = "_ImageSearchShutdown",
            include = INCLUDE,
            doc = "Returns True. There is no library to load or unload.")
    public boolean startUp() {
        return true;
    }

    private int awaitAny(ScriptContext context, List<Object> images, double seconds, Request request) {
        return guarded(context, () -> {
            List<Integer> found = Polling.until(context, seconds * 1000, PAUSE_MILLISECONDS, () -> {
                Scene scene = sceneOf(context, request);
                for (int i = 0; i < images.size(); i++) {
                    if (find(context, images.get(i), scene, request)) {
                        return List.of(i + 1);
                    }
                }
                return List.of();
            });
            return found.isEmpty() ? 0 : found.get(0);
        });
    }

    private static int guarded(ScriptContext context, IntSupplier search) {
        try {
            return search.getAsInt();
        } catch (SearchFailure failure) {
            return Udf.failed(context, failure, 0);
        }
    }

    private Scene sceneOf(ScriptContext context, Request request) {
        return request.last() instanceof Pointer bitmap && bitmap.address() != 0
                ? FileSearchFunctions.sceneOf(context, bitmap)
                : desktop.screen(context);
    }

    private static boolean find(ScriptContext context, Object image, Scene scene, Request request) {
        // This library always gives the first hit in reading order, which a remembered place need not be.
        Query query = new Query(image)
                .tolerance(Query.intOr(request.tolerance(), 0))
                .transparent(colourOf(request.last()))
                .tuning(0, 0);
        List<Hit> hits = Finder.of(context).find(query, scene);
        for (Hit hit : hits) {
            request.x().set(request.resultPosition() == 1 ? hit.centreX() : hit.x());
            request.y().set(request.resultPosition() == 1 ? hit.centreY() : hit.y());
        }
        return !hits.isEmpty();
    }

    private static int colourOf(Object transparency) {
        if (!Values.isText(transparency)) {
            boolean none = transparency instanceof Pointer
                    || transparency == Keyword.DEFAULT
                    || Values.toInt(transparency) == 0;
            return none ? Template.NO_COLOUR : Values.toInt(transparency);
        }
        String name =
                Values.toText(transparency).strip().toUpperCase(Locale.ROOT).replaceFirst("^\\*?(TRANS)?(0X|#)?", "");
        return switch (name) {
            case "", "0" -> Template.NO_COLOUR;
            case "BLACK" -> 0;
            case "WHITE" -> Bitmap.RGB;
            default -> {
                if (!name.matches("[0-9A-F]{6}")) {
                    throw new SearchFailure(
                            SearchFailure.Kind.UNUSABLE,
                            "the transparency \"" + Values.toText(transparency)
                                    + "\" is not TRANSBLACK, TRANSWHITE or six hexadecimal digits");
                }
                yield Integer.parseInt(name, 16);
            }
        };
    }
}
