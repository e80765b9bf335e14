package dev.tappet.plugin.imagesearch;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The part of ImageSearch_UDF.au3 that needs no screen. */
@Needs(services = {Handles.class, Bitmaps.class})
@Component(service = FunctionLibrary.class)
@Include(name = Udf.INCLUDE, source = Udf.INCLUDE)
@Option(
        name = Finder.MERGE_OPTION,
        initial = "1",
        doc = "1 merges the overlapping hits of a tolerant image search; 0 gives every position.")
public final class FileSearchFunctions implements FunctionLibrary {
    private final String version;

    @Activate
    public FileSearchFunctions(BundleContext bundle) {
        version = bundle.getBundle().getVersion().toString();
    }

    @Builtin(name = "_ImageInImageSearch", include = Udf.INCLUDE, doc = """
            Finds an image in another, which is a file or a capture's handle.
            The result is as for _ImageSearch_Area.""")
    public ScriptArray search(ScriptContext context, Object source, Object target, @Default("10") Object tolerance) {
        return answer(context, source, new Query(target).tolerance(tolerance));
    }

    @Builtin(name = "_ImageInImageSearch_Area", include = Udf.INCLUDE, doc = """
            Finds an image in another, with every option.
            The options and the result are as for _ImageSearch_Area.""")
    public ScriptArray searchWithOptions(
            ScriptContext context,
            Object source,
            Object target,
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
        return answer(
                context,
                source,
                new Query(target)
                        .tolerance(tolerance)
                        .transparent(transparent)
                        .results(findAll, multiResults)
                        .centred(centerPos)
                        .scales(minScale, maxScale, scaleStep)
                        .tuning(useCache, disableAvx2));
    }

    @Builtin(name = "_ImageInImageSearch_Similar", include = Udf.INCLUDE, doc = """
            Finds what looks like an image in another, best first.
            The options and the result are as for _ImageSearch_Similar.""")
    public ScriptArray searchSimilar(
            ScriptContext context,
            Object source,
            Object target,
            @Default("0.8") Object minScore,
            @Default("1") Object maxResults,
            @Default("1") Object centerPos,
            @Default("1.0") Object minScale,
            @Default("1.5") Object maxScale,
            @Default("0.25") Object scaleStep,
            @Default("0") Object disableAvx2) {
        return answer(
                context,
                source,
                new Query(target)
                        .similar(minScore)
                        .results(1, maxResults)
                        .centred(centerPos)
                        .scales(minScale, maxScale, scaleStep)
                        .tuning(0, disableAvx2));
    }

    @Builtin(name = "_ImageInImageSearch_Annotate", include = Udf.INCLUDE, doc = """
            Searches an image, and saves a copy that shows the hits or the closest miss.
            The options and the result are as for _ImageSearch_Annotate.""")
    public ScriptArray annotate(
            ScriptContext context,
            String file,
            Object source,
            Object target,
            @Default("10") Object tolerance,
            @Default("0") double minScore) {
        Query query = new Query(target).toleranceOrScore(tolerance, minScore).results(1, Annotation.MAX_HITS);
        return Udf.answer(context, query, finder -> Annotation.save(context, query, sceneOf(context, source), file));
    }

    private static ScriptArray answer(ScriptContext context, Object source, Query query) {
        return Udf.answer(context, query, finder -> finder.find(query, sceneOf(context, source)));
    }

    static Scene sceneOf(ScriptContext context, Object source) {
        return Scene.of(Values.toText(source), Images.of(context).load(source));
    }

    @Builtin(
            name = "_ImageSearch_Startup",
            include = Udf.INCLUDE,
            doc = "Gets ready to search, which no script has to ask for. Returns 1.")
    public int startUp(ScriptContext context) {
        Finder.of(context);
        return 1;
    }

    @Builtin(
            name = "_ImageSearch_ClearCache",
            aliases = "_ImageSearch_Shutdown",
            include = Udf.INCLUDE,
            doc = "Forgets the decoded images, and where each was last found. Returns 1.")
    public int clearCache(ScriptContext context) {
        Finder.of(context).forgetPlaces();
        Images.of(context).forgetFiles();
        return 1;
    }

    @Builtin(name = "_ImageSearch_GetVersion", include = Udf.INCLUDE, doc = "Returns the plugin's name and version.")
    public String version() {
        return "Tappet image search " + version;
    }
}
