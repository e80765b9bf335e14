package dev.tappet.launcher;

import dev.tappet.launcher.spi.EntryPoint;
import dev.tappet.launcher.spi.Folders;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix with the bundles of the installation's {@code system} folder. It stops when the process exits. */
final class Container implements Runnable {
    private static final long STOP_MILLISECONDS = 3_000;

    private final BundleCache cache;
    private final Framework framework;
    private final AtomicBoolean mayComplain;

    private Container(BundleCache cache, Framework framework, AtomicBoolean mayComplain) {
        this.mayComplain = mayComplain;
        this.cache = cache;
        this.framework = framework;
    }

    /** Standard error is closed as the container stops, unless {@code mayComplain} is true by then. */
    static EntryPoint start(Path installation, Path home, boolean debug, AtomicBoolean mayComplain)
            throws IOException, BundleException {
        BundleCache cache = BundleCache.create(home);
        Map<String, String> settings = settings(debug);
        settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        settings.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES,
                SystemPackages.header(installation.resolve("boot/org.apache.felix.framework.jar")));
        settings.put(EntryPoint.INSTALLATION, installation.toString());
        settings.put(EntryPoint.HOME, home.toString());
        return new Container(cache, new Felix(settings), mayComplain).start(installation);
    }

    /** The shutdown hook waits for this, or Felix would go on filling a cache that has been deleted. */
    private synchronized EntryPoint start(Path installation) throws IOException, BundleException {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this, "tappet-exit"));
        } catch (IllegalStateException e) {
            // A signal has come already. This waits for the end that it has begun.
            System.exit(1);
        }
        framework.start();

        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.list(installation.resolve("system"), ".jar")) {
            bundles.add(context.installBundle("reference:" + jar.toFile().toURI()));
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
        context.addBundleListener(new VectorModule());
        ServiceReference<EntryPoint> entry = context.getServiceReference(EntryPoint.class);
        if (entry == null) {
            throw new IOException("the installation in " + installation + " is incomplete");
        }
        return context.getService(entry);
    }

    private static Map<String, String> settings(boolean debug) {
        Map<String, String> settings = new HashMap<>();
        // A plugin can be replaced by another build of the same version while a script still uses the first.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        settings.put("felix.cache.locking", "false");
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.resolver.parallelism", "1");
        settings.put("felix.log.level", debug ? "2" : "0");
        settings.put("ds.log.enabled", String.valueOf(debug));
        return settings;
    }

    /** The shutdown hook. */
    @Override
    public synchronized void run() {
        try {
            if (!mayComplain.get()) {
                // A signal has cut the command short. What it says as its plugins vanish would only mislead.
                new FileOutputStream(FileDescriptor.err).close();
            }
            framework.stop();
            framework.waitForStop(STOP_MILLISECONDS);
            cache.delete();
        } catch (BundleException | IOException e) {
            // The process is ending, and the next one deletes what is left of the cache.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
