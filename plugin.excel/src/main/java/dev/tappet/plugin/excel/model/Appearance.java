package dev.tappet.plugin.excel.model;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Look;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;

/** A range's number format, alignment, {@code Font} and {@code Interior}. */
final class Appearance {
    // Excel's constants, in the order of POI's.
    private static final List<Integer> HORIZONTAL = List.of(1, -4131, -4108, -4152, 5, -4130, 7, -4117);
    private static final List<Integer> VERTICAL = List.of(-4160, -4108, -4107, -4130, -4117);
    private static final List<Integer> PATTERNS = List.of(
            ExcelObject.NONE,
            1,
            -4125,
            -4126,
            -4124,
            -4128,
            -4166,
            -4121,
            -4162,
            9,
            10,
            11,
            12,
            13,
            14,
            15,
            16,
            17,
            18);
    private static final List<Integer> UNDERLINES = List.of(ExcelObject.NONE, 2, -4119, 4, 5);
    private static final List<Byte> POI_UNDERLINES =
            List.of(Font.U_NONE, Font.U_SINGLE, Font.U_DOUBLE, Font.U_SINGLE_ACCOUNTING, Font.U_DOUBLE_ACCOUNTING);
    private static final List<Integer> ORIENTATIONS = List.of(-4128, -4171, -4170, -4166);
    private static final List<Short> ROTATIONS = List.of((short) 0, (short) 90, (short) -90, (short) 255);
    private static final double TWIPS_PER_POINT = 20;
    private static final double WHITE = 0xFFFFFF;

    private final Range range;
    private final Painter painter;

    Appearance(Range range) {
        this.range = range;
        this.painter = new Painter(range.sheet(), range.areas());
    }

    Properties properties() {
        Properties members = new Properties("Range")
                .readable("font", this::font)
                .readable("interior", this::interior)
                .method("borders", call -> Borders.of(range, call))
                .method("borderaround", call -> Borders.around(range, call));
        add(members, "numberformat", Trait.NUMBER_FORMAT, code -> code, Appearance::numberFormat);
        add(members, "numberformatlocal", Trait.NUMBER_FORMAT, code -> code, Appearance::numberFormat);
        choice(members, "horizontalalignment", Trait.HORIZONTAL, HORIZONTAL, List.of(HorizontalAlignment.values()));
        choice(members, "verticalalignment", Trait.VERTICAL, VERTICAL, List.of(VerticalAlignment.values()));
        flag(members, "wraptext", Trait.WRAP);
        flag(members, "shrinktofit", Trait.SHRINK);
        flag(members, "locked", Trait.LOCKED);
        add(members, "indentlevel", Trait.INDENT, Short::intValue, value -> (short) within(value, 0, 15));
        add(
                members,
                "orientation",
                Trait.ROTATION,
                angle -> ROTATIONS.contains(angle)
                        ? ORIENTATIONS.get(ROTATIONS.indexOf(angle))
                        : (Object) angle.intValue(),
                value -> ORIENTATIONS.contains(Values.toInt(value))
                        ? ROTATIONS.get(ORIENTATIONS.indexOf(Values.toInt(value)))
                        : (short) within(value, -90, 90));
        return members;
    }

    private Properties font() {
        Properties font = new Properties("Font");
        add(font, "name", Trait.FONT_NAME, name -> name, Values::toText);
        add(font, "size", Trait.FONT_TWIPS, twips -> twips / TWIPS_PER_POINT, value ->
                (short) (within(value, 1, 409) * TWIPS_PER_POINT));
        flag(font, "bold", Trait.BOLD);
        flag(font, "italic", Trait.ITALIC);
        flag(font, "strikethrough", Trait.STRUCK);
        add(
                font,
                "subscript",
                Trait.SCRIPT,
                offset -> offset == Font.SS_SUB,
                value -> Values.toBoolean(value) ? Font.SS_SUB : Font.SS_NONE);
        add(
                font,
                "superscript",
                Trait.SCRIPT,
                offset -> offset == Font.SS_SUPER,
                value -> Values.toBoolean(value) ? Font.SS_SUPER : Font.SS_NONE);
        add(
                font,
                "underline",
                Trait.UNDERLINE,
                kind -> UNDERLINES.get(POI_UNDERLINES.indexOf(kind)),
                value -> UNDERLINES.contains(Values.toInt(value))
                        ? pick(value, UNDERLINES, POI_UNDERLINES)
                        : POI_UNDERLINES.get(Values.toBoolean(value) ? 1 : 0));
        return Colours.add(
                font,
                () -> painter.get(Trait.FONT_COLOUR, rgb -> rgb),
                rgb -> painter.set(Trait.FONT_COLOUR, rgb),
                0.0,
                ExcelObject.AUTOMATIC);
    }

    private Properties interior() {
        Properties interior = new Properties("Interior");
        add(
                interior,
                "pattern",
                Trait.PATTERN,
                pattern -> PATTERNS.get(pattern.getCode()),
                value -> Values.toInt(value) == ExcelObject.AUTOMATIC
                        ? FillPatternType.SOLID_FOREGROUND
                        : pick(value, PATTERNS, List.of(FillPatternType.values())));
        return Colours.add(
                interior,
                this::fill,
                rgb -> {
                    painter.set(
                            Trait.PATTERN,
                            rgb == Look.AUTOMATIC ? FillPatternType.NO_FILL : FillPatternType.SOLID_FOREGROUND);
                    painter.set(Trait.FILL, rgb);
                },
                WHITE,
                ExcelObject.NONE);
    }

    private Object fill() {
        return painter.get(
                Trait.PATTERN,
                pattern -> pattern == FillPatternType.NO_FILL ? Look.AUTOMATIC : painter.get(Trait.FILL, rgb -> rgb));
    }

    private <T> void add(
            Properties owner,
            String name,
            Trait<T> trait,
            Function<T, Object> forScript,
            Function<Object, T> fromScript) {
        owner.writable(name, () -> painter.get(trait, forScript), value -> painter.set(trait, fromScript.apply(value)));
    }

    private void flag(Properties owner, String name, Trait<Boolean> trait) {
        add(owner, name, trait, truth -> truth, Values::toBoolean);
    }

    private <T> void choice(Properties owner, String name, Trait<T> trait, List<Integer> constants, List<T> meanings) {
        add(
                owner,
                name,
                trait,
                meaning -> constants.get(meanings.indexOf(meaning)),
                value -> pick(value, constants, meanings));
    }

    private static <T> T pick(Object value, List<Integer> constants, List<T> meanings) {
        int index = constants.indexOf(Values.toInt(value));
        if (index < 0) {
            throw new ExcelError(Values.toText(value) + " is not one of its constants");
        }
        return meanings.get(index);
    }

    private static double within(Object value, int least, int most) {
        double number = Values.toDouble(value);
        if (!(number >= least && number <= most)) {
            throw new ExcelError("it must be from " + least + " to " + most);
        }
        return number;
    }

    private static String numberFormat(Object value) {
        String code = Values.toText(value);
        return code.isEmpty() || code.equalsIgnoreCase("General") ? "General" : code;
    }
}
