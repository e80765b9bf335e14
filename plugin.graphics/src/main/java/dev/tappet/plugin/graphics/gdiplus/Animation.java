package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** The frames of a GIF, each of which holds only what changes. */
final class Animation {
    private static final int LOOP_COUNT = 0x5101;

    private Animation() {}

    /** Replaces each frame with all that is then seen, and returns the delays and the number of loops. */
    static Map<Integer, Picture.Property> compose(ImageReader reader, List<Bitmap> frames) throws IOException {
        IIOMetadataNode screen = Codec.find(treeOf(reader.getStreamMetadata()), "LogicalScreenDescriptor");
        int width = Math.max(frames.get(0).width(), number(screen, "logicalScreenWidth"));
        int height = Math.max(frames.get(0).height(), number(screen, "logicalScreenHeight"));
        if (!Bitmap.isAllowed(width, height) || (long) width * height * frames.size() > 4L * Bitmap.MAX_PIXELS) {
            throw new IOException("it is too large");
        }
        Bitmap under = new Bitmap(width, height);
        ByteBuffer delays = ByteBuffer.allocate(frames.size() * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < frames.size(); i++) {
            IIOMetadataNode facts = treeOf(reader.getImageMetadata(i));
            IIOMetadataNode control = Codec.find(facts, "GraphicControlExtension");
            int left = number(Codec.find(facts, "ImageDescriptor"), "imageLeftPosition");
            int top = number(Codec.find(facts, "ImageDescriptor"), "imageTopPosition");
            String disposal = control.getAttribute("disposalMethod");
            Bitmap change = frames.get(i);
            Bitmap seen = under.crop(0, 0, width, height);
            for (int y = 0; y < Math.min(change.height(), height - top); y++) {
                for (int x = 0; x < Math.min(change.width(), width - left); x++) {
                    int at = (top + y) * width + left + x;
                    seen.pixels()[at] = change.at(x, y) >>> 24 == 0 ? under.pixels()[at] : change.at(x, y);
                    under.pixels()[at] = disposal.equals("restoreToBackgroundColor")
                            ? 0
                            : (disposal.equals("restoreToPrevious") ? under : seen).pixels()[at];
                }
            }
            frames.set(i, seen);
            delays.putInt(i * Integer.BYTES, number(control, "delayTime"));
        }
        Map<Integer, Picture.Property> properties = new LinkedHashMap<>();
        properties.put(Codec.FRAME_DELAY, new Picture.Property(4, delays));
        Object loops = Codec.find(treeOf(reader.getImageMetadata(0)), "ApplicationExtension")
                .getUserObject();
        properties.put(
                LOOP_COUNT,
                new Picture.Property(
                        3,
                        ByteBuffer.wrap(
                                loops instanceof byte[] block && block.length == 3
                                        ? Arrays.copyOfRange(block, 1, 3)
                                        : new byte[] {1, 0})));
        return properties;
    }

    private static IIOMetadataNode treeOf(IIOMetadata facts) {
        return (IIOMetadataNode) facts.getAsTree(facts.getNativeMetadataFormatName());
    }

    private static int number(IIOMetadataNode node, String name) {
        return node.hasAttribute(name) ? Integer.parseInt(node.getAttribute(name)) : 0;
    }
}
