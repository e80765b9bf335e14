package dev.tappet.plugin.imagesearch;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Saving;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.BoundedCache;
import dev.tappet.plugin.imagesearch.picture.PictureFiles;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import dev.tappet.plugin.imagesearch.picture.SearchFailure.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run's pictures: the files that it has used, and the templates made of them. */
final class Images implements RunState {
    private static final long FILE_BYTES = 128L << 20;
    private static final long TEMPLATE_BYTES = 64L << 20;

    /** Its methods are written out because a record's own take tens of milliseconds to link. */
    private record Variant(Bitmap picture, int revision, int transparent, int width, int height) {
        @Override
        public boolean equals(Object object) {
            return object instanceof Variant other
                    && picture == other.picture
                    && revision == other.revision
                    && transparent == other.transparent
                    && width == other.width
                    && height == other.height;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(picture) + 31 * width + height;
        }
    }

    private record Prepared(Template template, long bytes) {}

    private final ScriptContext context;
    private final PictureFiles files;
    private final BoundedCache<Variant, Prepared> templates = new BoundedCache<>(TEMPLATE_BYTES, Prepared::bytes);

    Saving saving = Saving.withQuality(100);

    private Images(ScriptContext context) {
        this.context = context;
        this.files = new PictureFiles(FILE_BYTES, () -> context.service(Bitmaps.class));
    }

    static Images of(ScriptContext context) {
        return context.state(Images.class, () -> new Images(context));
    }

    /** The picture that a path or a bitmap's handle stands for. */
    Bitmap load(Object source) {
        // What a message answers, such as STM_GETIMAGE, is a plain number.
        if (source instanceof Pointer || source instanceof Long) {
            Bitmap bitmap = context.service(Handles.class).find(context, source, Bitmap.class);
            if (bitmap == null) {
                throw new SearchFailure(Kind.MISSING, source + " is not the handle of a bitmap, or has been released");
            }
            return bitmap;
        }
        return files.load(pathOf(Values.toText(source)));
    }

    /** The pictures of a list. One that cannot be used is passed over with a warning, unless none can. */
    List<Bitmap> loadAll(Object sources) {
        String text = Values.toText(sources);
        if (text.indexOf('|') < 0) {
            return List.of(load(sources));
        }
        List<Bitmap> pictures = new ArrayList<>();
        SearchFailure failure = new SearchFailure(Kind.MISSING, "the list of images is empty");
        for (String name : text.split("\\|", -1)) {
            try {
                if (!name.isBlank()) {
                    pictures.add(load(name.strip()));
                }
            } catch (SearchFailure e) {
                context.warnOnce(e.getMessage());
                failure = e;
            }
        }
        if (pictures.isEmpty()) {
            throw failure;
        }
        return pictures;
    }

    /** The picture as a template of this size. */
    Template template(Bitmap picture, int transparent, int width, int height) {
        Variant variant = new Variant(picture, picture.revision(), transparent, width, height);
        Prepared prepared = templates.get(variant);
        if (prepared == null) {
            Template template = width == picture.width() && height == picture.height()
                    ? Template.of(picture, transparent)
                    : template(picture, transparent, picture.width(), picture.height())
                            .resized(width, height);
            prepared = new Prepared(template, 1024 + 4L * picture.size() + 16L * width * height);
            templates.put(variant, prepared);
        }
        return prepared.template();
    }

    void save(Bitmap picture, String name) {
        files.save(picture, pathOf(name), saving);
    }

    void forgetFiles() {
        files.clear();
        templates.clear();
    }

    private Path pathOf(String name) {
        Path path = name.isEmpty() ? null : context.resolve(name);
        if (path == null) {
            throw new SearchFailure(Kind.MISSING, "\"" + name + "\" cannot be the name of an image file");
        }
        return path;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {
        forgetFiles();
    }
}
