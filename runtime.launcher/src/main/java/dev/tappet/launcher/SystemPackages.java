package dev.tappet.launcher;

import dev.tappet.launcher.spi.EntryPoint;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;

/** The packages that the framework exports. Felix can work them out, but takes a fifth of the whole start-up to. */
final class SystemPackages {
    private SystemPackages() {}

    /** Those of Felix's own manifest, the launcher's, and the JDK's, as an {@code Export-Package} header. */
    static String header(Path felix) throws IOException {
        StringBuilder header = new StringBuilder();
        try (JarFile jar = new JarFile(felix.toFile(), false)) {
            header.append(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
        }
        header.append(',').append(EntryPoint.class.getPackageName()).append(";version=1.0.0");
        header.append(',').append(VectorModule.NAME);
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
                if (!exports.isQualified() && !exports.source().equals(VectorModule.NAME)) {
                    header.append(';').append(exports.source());
                }
            }
        }
        return header.toString();
    }
}
