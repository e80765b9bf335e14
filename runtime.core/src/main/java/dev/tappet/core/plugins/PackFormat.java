package dev.tappet.core.plugins;

import java.io.IOException;

/** The format of a packed bundle: AutoIt files under {@link #FOLDER}, one library index, and no class. */
public final class PackFormat {
    /** The manifest header that marks a packed bundle and holds its format's version. */
    public static final String HEADER = "Tappet-Pack";

    public static final String VERSION = "1";

    /** Holds the files, by their paths within the packed folder. */
    public static final String FOLDER = "include/";

    /** The name of the library. */
    public static final String LIBRARY = "pack";

    private PackFormat() {}

    static void requireReadable(BundleManifest manifest) throws IOException {
        String format = manifest.header(HEADER);
        if (!format.isEmpty() && !format.equals(VERSION)) {
            throw new IOException("it is packed in format " + format + ", and this Tappet reads format " + VERSION
                    + "; upgrade Tappet");
        }
    }
}
