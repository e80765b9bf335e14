package dev.tappet.api.picture;

/**
 * How a picture is saved, in the numbers of ScreenCapture.au3.
 *
 * @param quality from 0 to 100, for JPEG
 * @param bmpFormat 16 bits as 555 (0) or 565 (1), 24 bits (2), or 32 bits (3 and 4)
 * @param tiffDepth 24 or 32 bits
 * @param compressesTiff by LZW
 */
public record Saving(int quality, int bmpFormat, int tiffDepth, boolean compressesTiff) {
    public static Saving withQuality(int quality) {
        return new Saving(quality, 2, 24, true);
    }
}
