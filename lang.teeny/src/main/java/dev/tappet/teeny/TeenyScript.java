package dev.tappet.teeny;

import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.FileSuffix;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.Translator;
import dev.tappet.api.dialect.Workspace;
import dev.tappet.dialect.NameSupply;
import java.util.HashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The dialect of {@code .ts.au3} files. */
@Component
@FileSuffix(suffix = TeenyScript.SUFFIX)
public final class TeenyScript implements Dialect {
    static final String SUFFIX = ".ts.au3";

    @Override
    public Translator open(Workspace workspace) {
        NameSupply names = new NameSupply("ts_");
        Map<String, Source> namespaces = new HashMap<>();
        return (file, isMain) -> new TeenyFile(file, workspace, names, namespaces).translate(isMain);
    }
}
