package dev.tappet.api.gui;

/**
 * A font, as a script describes it.
 *
 * @param attributes a sum of 2 for italic, 4 for underlined and 8 for struck out
 * @param name empty for the usual one
 */
public record Lettering(double points, int weight, int attributes, String name, int quality) implements HeldFont {
    private static final double USUAL_POINTS = 8.5;
    private static final double LARGEST_POINTS = 1000;
    private static final int PROOF_QUALITY = 2;

    /** Numbers that are out of range become the usual ones. */
    public Lettering {
        points = points > 0 ? Math.min(points, LARGEST_POINTS) : USUAL_POINTS;
        weight = weight > 0 ? weight : 400;
        attributes = Math.max(0, attributes);
        quality = quality < 0 ? PROOF_QUALITY : quality;
    }

    public Lettering(double points, int weight, String name) {
        this(points, weight, 0, name, PROOF_QUALITY);
    }

    @Override
    public Lettering lettering() {
        return this;
    }
}
