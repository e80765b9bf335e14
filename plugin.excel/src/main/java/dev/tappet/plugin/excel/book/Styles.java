package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.text.Dates;
import dev.tappet.plugin.excel.text.Display;
import dev.tappet.plugin.excel.text.NumberFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook's styles, by index. None is ever changed, and cells that come to look alike share one. */
public final class Styles {
    public static final int PLAIN_BINARY_STYLE = 15;

    private final Workbook book;
    private final Map<Step, Integer> steps = new HashMap<>();
    private final Map<Integer, Recipe> recipes = new HashMap<>();
    private final Map<Recipe, Integer> made = new HashMap<>();
    private final Map<Integer, Shown> formats = new HashMap<>();

    private record Step(int from, Trait<?> trait, Object value) {}

    /** How a style differs from the one in the file that it descends from, whatever the order of the changes. */
    private record Recipe(int original, Map<Trait<?>, Object> changes) {}

    private record Shown(String code, boolean isDate, NumberFormat format) {}

    Styles(Workbook book) {
        this.book = book;
    }

    /** A number that the format cannot show comes as it is, where Excel would fill the cell with {@code #}. */
    public String show(@Nullable Object value, int style, Dates dates) {
        String shown =
                numberFormat(style).equals("@") ? null : format(style).format().show(value, dates);
        return shown == null ? Display.plain(value) : shown;
    }

    public <T> T get(int style, Trait<T> trait) {
        return trait.get(look(style));
    }

    public String numberFormat(int style) {
        return format(style).code();
    }

    public boolean isDate(int style) {
        return style != 0 && format(style).isDate();
    }

    /** The style that is like {@code style} but for one trait. */
    public <T> int with(int style, Trait<T> trait, T value) {
        Step step = new Step(style, trait, value);
        Integer known = steps.get(step);
        if (known == null) {
            known = derive(style, trait, value);
            steps.put(step, known);
        }
        return known;
    }

    /** The style here that looks like one of another workbook. */
    int like(Styles source, int style) {
        if (source.equals(this)) {
            return style;
        }
        Map<Trait<?>, Object> traits = new HashMap<>();
        Trait.ALL.forEach(trait -> traits.put(trait, source.get(style, trait)));
        traits.entrySet().removeIf(entry -> entry.getValue().equals(get(0, entry.getKey())));
        Look model = source.look(style);
        return style == 0
                ? 0
                : find(
                        new Recipe(0, traits),
                        0,
                        look -> Trait.ALL.stream()
                                .filter(traits::containsKey)
                                .forEach(trait -> copy(trait, model, look)));
    }

    private <T> int derive(int style, Trait<T> trait, T value) {
        if (value.equals(get(style, trait))) {
            return style;
        }
        Recipe recipe = recipes.getOrDefault(style, new Recipe(style, Map.of()));
        Map<Trait<?>, Object> changes = new HashMap<>(recipe.changes());
        changes.put(trait, value);
        changes.remove(trait, get(recipe.original(), trait));
        return find(new Recipe(recipe.original(), changes), style, look -> trait.set(look, value));
    }

    private int find(Recipe recipe, int basis, Consumer<Look> change) {
        if (recipe.changes().isEmpty()) {
            return recipe.original();
        }
        return made.computeIfAbsent(recipe, unused -> {
            CellStyle created = book.createCellStyle();
            created.cloneStyleFrom(look(basis).style());
            change.accept(new Look(book, created));
            int index = Short.toUnsignedInt(created.getIndex());
            recipes.put(index, recipe);
            return index;
        });
    }

    private static <T> void copy(Trait<T> trait, Look from, Look to) {
        trait.set(to, trait.get(from));
    }

    private Shown format(int style) {
        return formats.computeIfAbsent(style, unused -> {
            String code = get(style, Trait.NUMBER_FORMAT);
            // These two stand for the system's short date.
            String meant = code.equals("m/d/yy") || code.equals("m/d/yy h:mm") ? code.replace("yy", "yyyy") : code;
            return new Shown(
                    code, DateUtil.isADateFormat(look(style).style().getDataFormat(), code), new NumberFormat(meant));
        });
    }

    private Look look(int style) {
        return new Look(book, book.getCellStyleAt(poiIndex(style < book.getNumCellStyles() ? style : 0)));
    }

    /** Style 0 is that of a plain cell, which in an xls file comes after fifteen that are not for cells. */
    public int poiIndex(int style) {
        return style == 0 && book instanceof HSSFWorkbook ? PLAIN_BINARY_STYLE : style;
    }
}
