package dev.tappet.plugin.regex.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of code points. The first 256 are looked up in a bitmap, and the rest are worked out from its parts. */
public final class CharSet {
    /** How many code points the bitmap covers. */
    public static final int MAPPED = 256;

    private final long[] bitmap = new long[MAPPED / Long.SIZE];
    private final int[] ranges;
    private final boolean caseless;
    private final int categories;
    private final Character.@Nullable UnicodeScript script;
    private final CharSet[] members;
    private final boolean negated;

    private CharSet(
            int[] ranges,
            boolean caseless,
            int categories,
            Character.@Nullable UnicodeScript script,
            CharSet[] members,
            boolean negated) {
        this.ranges = ranges;
        this.caseless = caseless;
        this.categories = categories;
        this.script = script;
        this.members = members;
        this.negated = negated;
        fillBitmap();
    }

    /** The code points between each pair of bounds, both included. */
    public static CharSet ranges(int... bounds) {
        return new CharSet(bounds, false, 0, null, new CharSet[0], false);
    }

    /** As {@link #ranges(int...)}, with each character of {@code bounds} as a bound. */
    static CharSet between(String bounds) {
        int[] codes = new int[bounds.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = bounds.charAt(i);
        }
        return ranges(codes);
    }

    static CharSet of(int... codes) {
        int[] bounds = new int[codes.length * 2];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = codes[i / 2];
        }
        return ranges(bounds);
    }

    /** The general categories whose {@link Character#getType} bits are in {@code mask}. */
    static CharSet categories(int mask) {
        return new CharSet(new int[0], false, mask, null, new CharSet[0], false);
    }

    static CharSet script(Character.UnicodeScript script) {
        return new CharSet(new int[0], false, 0, script, new CharSet[0], false);
    }

    /** A bracketed class. Case is ignored in the ranges alone, as in PCRE. */
    static CharSet union(int[] bounds, boolean caseless, List<CharSet> members, boolean negated) {
        return new CharSet(bounds, caseless, 0, null, members.toArray(new CharSet[0]), negated);
    }

    CharSet or(CharSet other) {
        return new CharSet(new int[0], false, 0, null, new CharSet[] {this, other}, false);
    }

    CharSet complement() {
        return new CharSet(ranges, caseless, categories, script, members, !negated);
    }

    public boolean contains(int code) {
        return code < MAPPED ? (bitmap[code >> 6] >>> code & 1) != 0 : partsContain(code) != negated;
    }

    /** Where a run of this set's characters reaches {@code limit}, ends, or first goes beyond the bitmap. */
    public int endOfMappedRun(String text, int from, int limit) {
        long[] bits = bitmap;
        for (int at = from; at < limit; at++) {
            char unit = text.charAt(at);
            if (unit >= MAPPED || (bits[unit >> 6] >>> unit & 1) == 0) {
                return at;
            }
        }
        return limit;
    }

    /** Word {@code index} of the bitmap. */
    public long bits(int index) {
        return bitmap[index];
    }

    /** False only if the bitmap holds the whole set. */
    public boolean mayExceedBitmap() {
        boolean exceeds = negated || caseless || categories != 0 || script != null;
        for (int bound : ranges) {
            exceeds |= bound >= MAPPED;
        }
        for (CharSet member : members) {
            exceeds |= member.mayExceedBitmap();
        }
        return exceeds;
    }

    public boolean isEverything() {
        return negated && ranges.length == 0 && categories == 0 && script == null && members.length == 0;
    }

    private void fillBitmap() {
        if (caseless || categories != 0 || script != null) {
            for (int code = 0; code < MAPPED; code++) {
                bitmap[code >> 6] |= partsContain(code) ? 1L << code : 0;
            }
        }
        for (int i = 0; i < ranges.length; i += 2) {
            for (int code = ranges[i]; code <= ranges[i + 1] && code < MAPPED; code++) {
                bitmap[code >> 6] |= 1L << code;
            }
        }
        for (int i = 0; i < bitmap.length; i++) {
            for (CharSet member : members) {
                bitmap[i] |= member.bitmap[i];
            }
            bitmap[i] ^= negated ? -1 : 0;
        }
    }

    private boolean partsContain(int code) {
        for (CharSet member : members) {
            if (member.contains(code)) {
                return true;
            }
        }
        if (caseless) {
            for (int variant : CaseFolding.variants(code)) {
                if (inRanges(variant)) {
                    return true;
                }
            }
        }
        return inRanges(code)
                || (categories != 0 && (categories >>> Character.getType(code) & 1) != 0)
                || (script != null && Character.UnicodeScript.of(code) == script);
    }

    private boolean inRanges(int code) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
