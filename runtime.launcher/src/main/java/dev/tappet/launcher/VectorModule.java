package dev.tappet.launcher;

import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Loads the Vector API when a bundle that imports it is resolved. {@code --add-modules} would print a warning, and make
 * every start work out the module graph that is otherwise archived.
 */
final class VectorModule implements SynchronousBundleListener {
    /** The name of the module, and of its one package. */
    static final String NAME = "jdk.incubator.vector";

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.RESOLVED) {
            String imports = event.getBundle().getHeaders("").get(Constants.IMPORT_PACKAGE);
            if (imports != null && imports.contains(NAME)) {
                load();
            }
        }
    }

    private static void load() {
        try {
            // This is how the JDK loads its own agents' modules late. A second call does nothing.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException e) {
            // This Java has no such module. The bundle finds its classes missing, and does without.
        }
    }
}
