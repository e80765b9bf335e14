package dev.tappet.plugin.imagesearch;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import java.util.List;
import java.util.function.Function;

/** The conventions of ImageSearch_UDF.au3: its result table, its errors and its global variables. */
final class Udf {
    static final String INCLUDE = "ImageSearch_UDF.au3";

    private static final int COLUMNS = 5;
    private static final int USUAL_PAUSE = 100;

    private Udf() {}

    /** Runs a search, and gives its hits or its failure as a table. */
    static ScriptArray answer(ScriptContext context, Query query, Function<Finder, List<Hit>> search) {
        try {
            return table(context, query, search.apply(Finder.of(context)));
        } catch (SearchFailure failure) {
            ScriptArray empty = table(query, List.of());
            report(context, "{" + failure.error() + "}[" + failure.getMessage() + "]");
            return failed(context, failure, empty);
        }
    }

    /** Few scripts test for errors, so the cause is printed too. */
    static <T> T failed(ScriptContext context, SearchFailure failure, T result) {
        context.warnOnce(failure.getMessage());
        return context.fail(failure.error(), result);
    }

    private static ScriptArray table(ScriptContext context, Query query, List<Hit> hits) {
        ScriptArray table = table(query, hits);
        StringBuilder text = new StringBuilder().append('{').append(hits.size()).append("}[");
        for (int row = 1; row <= hits.size(); row++) {
            for (int column = 1; column < COLUMNS; column++) {
                text.append(column > 1 ? "|" : row > 1 ? "," : "").append(table.get(row, column));
            }
        }
        report(context, text.append(']').toString());
        return table;
    }

    private static ScriptArray table(Query query, List<Hit> hits) {
        ScriptArray table = new ScriptArray(hits.size() + 1, query.bySimilarity ? COLUMNS + 1 : COLUMNS);
        table.set(0, 0, hits.size());
        int row = 1;
        for (Hit hit : hits) {
            table.set(row, 0, row);
            table.set(row, 1, query.centred ? hit.centreX() : hit.x());
            table.set(row, 2, query.centred ? hit.centreY() : hit.y());
            table.set(row, 3, hit.width());
            table.set(row, 4, hit.height());
            if (query.bySimilarity) {
                table.set(row, COLUMNS, Math.round(hit.score() * 10_000) / 10_000.0);
            }
            row++;
        }
        return table;
    }

    private static void report(ScriptContext context, String text) {
        ScriptFunction report = context.function("__ImageSearch_Report");
        if (report != null) {
            report.call(text);
        }
    }

    /** The milliseconds between the tries of a wait. */
    static int pause(ScriptContext context) {
        ScriptFunction pause = context.function("__ImageSearch_Pause");
        return pause == null ? USUAL_PAUSE : Math.max(0, Values.toInt(pause.call()));
    }
}
