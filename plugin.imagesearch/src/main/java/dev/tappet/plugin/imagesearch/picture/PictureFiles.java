package dev.tappet.plugin.imagesearch.picture;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Saving;
import dev.tappet.plugin.imagesearch.picture.SearchFailure.Kind;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.function.Supplier;

/** Image files, each decoded once for as long as it stays the same. */
public final class PictureFiles {
    private record Decoded(BasicFileAttributes file, Bitmap picture) {
        boolean isOf(BasicFileAttributes now) {
            return file.lastModifiedTime().equals(now.lastModifiedTime())
                    && file.size() == now.size()
                    && Objects.equals(file.fileKey(), now.fileKey());
        }
    }

    private static final int ENTRY_BYTES = 1024;
    private static final int ICON_SIZE = 32;

    private final BoundedCache<Path, Decoded> cache;
    private final Supplier<Bitmaps> codecs;

    public PictureFiles(long capacityBytes, Supplier<Bitmaps> codecs) {
        this.codecs = codecs;
        cache = new BoundedCache<>(
                capacityBytes, decoded -> ENTRY_BYTES + 4L * decoded.picture().size());
    }

    public Bitmap load(Path file) {
        BasicFileAttributes attributes = attributesOf(file);
        Decoded decoded = cache.get(file);
        if (decoded == null || !decoded.isOf(attributes)) {
            try {
                decoded = new Decoded(attributes, codecs.get().read(file, ICON_SIZE));
            } catch (IOException e) {
                throw new SearchFailure(Kind.UNUSABLE, "cannot use the image " + file + ": " + e.getMessage());
            }
            cache.put(file, decoded);
        }
        return decoded.picture();
    }

    public void save(Bitmap picture, Path file, Saving saving) {
        // Two saves can fall within one tick of the file system's clock.
        cache.remove(file);
        try {
            codecs.get().write(picture, file, saving);
        } catch (IOException e) {
            throw new SearchFailure(Kind.UNUSABLE, "cannot save the image " + file + ": " + e.getMessage());
        }
    }

    public void clear() {
        cache.clear();
    }

    private static BasicFileAttributes attributesOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new SearchFailure(Kind.UNUSABLE, "cannot use the image " + file + ": it is not a file");
            }
            return attributes;
        } catch (AccessDeniedException e) {
            throw new SearchFailure(Kind.UNUSABLE, "cannot use the image " + file + ": its folder is closed to you");
        } catch (IOException e) {
            throw new SearchFailure(Kind.MISSING, "the image " + file + " does not exist");
        }
    }
}
