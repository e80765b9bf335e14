package dev.tappet.plugin.excel.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.model.Applications;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the instances of Excel that a script can attach to. Only Windows has {@code com}. */
record RunningExcel(@Nullable ComService com) {
    /** Those that the script has started, then the one that COM offers. */
    List<ScriptObject> all(ScriptContext context) {
        return Stream.concat(Applications.of(context).running().stream(), offered(context).stream())
                .distinct()
                .toList();
    }

    /** It asks COM itself, since ObjGet would tell the script's error handler that none is running. */
    private Optional<ScriptObject> offered(ScriptContext context) {
        String engine = Values.toText(context.option(ApplicationFunctions.ENGINE));
        try {
            return com != null && com.isRegistered(engine)
                    ? Optional.of(com.running(context, engine))
                    : Optional.empty();
        } catch (ObjectError e) {
            return Optional.empty();
        }
    }
}
