package dev.tappet.plugin.imagesearch.match;

/**
 * A few pixels that must each have a colour, within a tolerance, for a position to deserve a closer look.
 *
 * <p>All channels are tested at once, with no branch. Above each channel is a spare bit. Adding one term carries into
 * it if the channel is high enough, and subtracting from another leaves it set if the channel is low enough. Green
 * fills the gap between red and blue, so it has terms of its own.
 */
public final class Probes {
    static final int CAPACITY = 12;
    static final int RED_BLUE = 0xFF00FF;
    static final int GREEN = 0xFF00;
    static final int RED_BLUE_SPARE = 0x1000100;
    static final int GREEN_SPARE = 0x10000;

    final int[] offsets = new int[CAPACITY];
    final int[] redBlueFloors = new int[CAPACITY];
    final int[] redBlueCeilings = new int[CAPACITY];
    final int[] greenFloors = new int[CAPACITY];
    final int[] greenCeilings = new int[CAPACITY];
    int count;

    /** The one probe that finds a colour. */
    public static Probes of(int colour, int tolerance) {
        Probes probes = new Probes();
        probes.set(0, 0, colour, tolerance);
        return probes;
    }

    /** Replaces a probe, or adds the next one. */
    void set(int probe, int offset, int colour, int tolerance) {
        int lowest = 0;
        int highest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = colour >> shift & 0xFF;
            lowest |= Math.max(0, channel - tolerance) << shift;
            highest |= Math.min(255, channel + tolerance) << shift;
        }
        offsets[probe] = offset;
        redBlueFloors[probe] = RED_BLUE_SPARE - (lowest & RED_BLUE);
        redBlueCeilings[probe] = RED_BLUE_SPARE | (highest & RED_BLUE);
        greenFloors[probe] = GREEN_SPARE - (lowest & GREEN);
        greenCeilings[probe] = GREEN_SPARE | (highest & GREEN);
        count = Math.max(count, probe + 1);
    }

    /** 1 if the pixel has the probe's colour, and otherwise 0. */
    int accepts(int probe, int pixel) {
        int redBlue = pixel & RED_BLUE;
        int green = pixel & GREEN;
        int redAndBlue = (redBlue + redBlueFloors[probe]) & (redBlueCeilings[probe] - redBlue);
        int greenAlone = (green + greenFloors[probe]) & (greenCeilings[probe] - green);
        return (redAndBlue >> 24) & (redAndBlue >> 8) & (greenAlone >> 16) & 1;
    }

    public boolean passAt(int[] pixels, int position) {
        for (int probe = 0; probe < count; probe++) {
            if (accepts(probe, pixels[position + offsets[probe]]) == 0) {
                return false;
            }
        }
        return true;
    }
}
