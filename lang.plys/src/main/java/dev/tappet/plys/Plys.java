package dev.tappet.plys;

import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.FileSuffix;
import dev.tappet.api.dialect.Translator;
import dev.tappet.api.dialect.Workspace;
import org.osgi.service.component.annotations.Component;

/** The dialect of {@code .aup} files. */
@Component
@FileSuffix(suffix = Plys.SUFFIX)
public final class Plys implements Dialect {
    static final String SUFFIX = ".aup";

    @Override
    public Translator open(Workspace workspace) {
        return new Modules(workspace);
    }
}
