package dev.tappet.plugin.excel.book;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;

/** One property of a cell's style, alike in both file formats. A colour is {@code 0xRRGGBB}, or {@link Look#AUTOMATIC}. */
public final class Trait<T> {
    public static final Trait<String> NUMBER_FORMAT = new Trait<>(Look::numberFormat, Look::setNumberFormat);
    public static final Trait<HorizontalAlignment> HORIZONTAL = new Trait<>(
            look -> look.style().getAlignment(), (look, value) -> look.style().setAlignment(value));
    public static final Trait<VerticalAlignment> VERTICAL = new Trait<>(
            look -> look.style().getVerticalAlignment(),
            (look, value) -> look.style().setVerticalAlignment(value));
    public static final Trait<Boolean> WRAP = new Trait<>(
            look -> look.style().getWrapText(), (look, value) -> look.style().setWrapText(value));
    public static final Trait<Boolean> SHRINK = new Trait<>(
            look -> look.style().getShrinkToFit(), (look, value) -> look.style().setShrinkToFit(value));
    public static final Trait<Boolean> LOCKED = new Trait<>(
            look -> look.style().getLocked(), (look, value) -> look.style().setLocked(value));
    public static final Trait<Boolean> QUOTED = new Trait<>(
            look -> look.style().getQuotePrefixed(),
            (look, value) -> look.style().setQuotePrefixed(value));
    public static final Trait<Short> INDENT = new Trait<>(
            look -> look.style().getIndention(), (look, value) -> look.style().setIndention(value));
    public static final Trait<Short> ROTATION =
            new Trait<>(Look::rotation, (look, value) -> look.style().setRotation(value));
    public static final Trait<FillPatternType> PATTERN = new Trait<>(
            look -> look.style().getFillPattern(), (look, value) -> look.style().setFillPattern(value));
    public static final Trait<Integer> FILL = new Trait<>(Look::fill, Look::setFill);

    public static final Trait<String> FONT_NAME = new Trait<>(
            look -> look.font().getFontName(), (look, value) -> look.ownFont().setFontName(value));
    public static final Trait<Short> FONT_TWIPS = new Trait<>(
            look -> look.font().getFontHeight(), (look, value) -> look.ownFont().setFontHeight(value));
    public static final Trait<Boolean> BOLD = new Trait<>(
            look -> look.font().getBold(), (look, value) -> look.ownFont().setBold(value));
    public static final Trait<Boolean> ITALIC = new Trait<>(
            look -> look.font().getItalic(), (look, value) -> look.ownFont().setItalic(value));
    public static final Trait<Boolean> STRUCK = new Trait<>(
            look -> look.font().getStrikeout(), (look, value) -> look.ownFont().setStrikeout(value));
    public static final Trait<Short> SCRIPT = new Trait<>(
            look -> look.font().getTypeOffset(), (look, value) -> look.ownFont().setTypeOffset(value));
    public static final Trait<Byte> UNDERLINE = new Trait<>(
            look -> look.font().getUnderline(), (look, value) -> look.ownFont().setUnderline(value));
    public static final Trait<Integer> FONT_COLOUR = new Trait<>(Look::fontColour, Look::setFontColour);

    public static final Edge LEFT = edge(BorderSide.LEFT);
    public static final Edge TOP = edge(BorderSide.TOP);
    public static final Edge BOTTOM = edge(BorderSide.BOTTOM);
    public static final Edge RIGHT = edge(BorderSide.RIGHT);

    static final List<Trait<?>> ALL = List.of(
            NUMBER_FORMAT,
            HORIZONTAL,
            VERTICAL,
            WRAP,
            SHRINK,
            LOCKED,
            QUOTED,
            INDENT,
            ROTATION,
            PATTERN,
            FILL,
            FONT_NAME,
            FONT_TWIPS,
            BOLD,
            ITALIC,
            STRUCK,
            SCRIPT,
            UNDERLINE,
            FONT_COLOUR,
            LEFT.line,
            LEFT.colour,
            TOP.line,
            TOP.colour,
            BOTTOM.line,
            BOTTOM.colour,
            RIGHT.line,
            RIGHT.colour);

    private final Function<Look, T> getter;
    private final BiConsumer<Look, T> setter;

    /** The border on one side. */
    public record Edge(Trait<BorderStyle> line, Trait<Integer> colour) {}

    private Trait(Function<Look, T> getter, BiConsumer<Look, T> setter) {
        this.getter = getter;
        this.setter = setter;
    }

    T get(Look look) {
        return getter.apply(look);
    }

    void set(Look look, T value) {
        setter.accept(look, value);
    }

    private static Edge edge(BorderSide side) {
        return new Edge(
                new Trait<>(look -> look.border(side), (look, value) -> look.setBorder(side, value)),
                new Trait<>(look -> look.borderColour(side), (look, value) -> look.setBorderColour(side, value)));
    }
}
