package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Typing;
import dev.tappet.plugin.excel.book.Validations;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationErrorStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationOperator;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationType;

/** A range's rule for what users may type. */
final class Validation {
    private static final int LIST = 3;
    private static final int LONGEST_LIST = 255;

    private final Range range;
    private final Properties members = new Properties("Validation");

    private Validation(Range range) {
        this.range = range;
    }

    static Properties of(Range range) {
        Validation validation = new Validation(range);
        validation.flag("ignoreblank", CTDataValidation::getAllowBlank, CTDataValidation::setAllowBlank);
        validation.flag("showinput", CTDataValidation::getShowInputMessage, CTDataValidation::setShowInputMessage);
        validation.flag("showerror", CTDataValidation::getShowErrorMessage, CTDataValidation::setShowErrorMessage);
        // The file's attribute means the opposite of its name.
        validation.flag(
                "incelldropdown", rule -> !rule.getShowDropDown(), (rule, shown) -> rule.setShowDropDown(!shown));
        validation.text("errormessage", CTDataValidation::getError, CTDataValidation::setError);
        validation.text("errortitle", CTDataValidation::getErrorTitle, CTDataValidation::setErrorTitle);
        validation.text("inputmessage", CTDataValidation::getPrompt, CTDataValidation::setPrompt);
        validation.text("inputtitle", CTDataValidation::getPromptTitle, CTDataValidation::setPromptTitle);
        return validation
                .members
                .method("add", validation::add)
                .readable("delete", () -> ExcelObject.done(() -> Validations.remove(range.sheet(), range.area())))
                .readable("type", () -> validation.rule().getType().intValue() - 1);
    }

    private Object add(Invocation call) {
        STDataValidationType.Enum type = STDataValidationType.Enum.forInt(call.integer(0, 0) + 1);
        STDataValidationErrorStyle.Enum alert = STDataValidationErrorStyle.Enum.forInt(call.integer(1, 1));
        STDataValidationOperator.Enum operator = STDataValidationOperator.Enum.forInt(call.integer(2, 1));
        if (type == null || alert == null || operator == null) {
            throw new ExcelError("the type, alert style or operator is not one of Excel's constants");
        }
        String first = formula(call, 3);
        String second = formula(call, 4);
        CTDataValidation rule = Validations.add(range.sheet(), range.area());
        rule.setType(type);
        rule.setErrorStyle(alert);
        rule.setOperator(operator);
        rule.setAllowBlank(true);
        rule.setShowInputMessage(true);
        rule.setShowErrorMessage(true);
        rule.setFormula1(first);
        if (!second.isEmpty()) {
            rule.setFormula2(second);
        }
        return true;
    }

    private String formula(Invocation call, int index) {
        String text = Values.toText(call.argument(index, ""));
        if (text.startsWith("=")) {
            return range.sheet()
                    .book()
                    .calculator()
                    .spell(range.sheet(), range.area(), text.substring(1))
                    .stored();
        } else if (text.length() > LONGEST_LIST) {
            throw new ExcelError("a list of more than 255 characters must be in cells");
        } else if (call.integer(0, 0) != LIST
                && Typing.of(text, range.sheet().book().dates()).content() instanceof Double number) {
            return Values.toText(number);
        }
        return text.isEmpty()
                ? ""
                : '"' + (text.contains(",") ? text : text.replace(';', ',')).replace("\"", "\"\"") + '"';
    }

    private void flag(
            String name, Function<CTDataValidation, Boolean> reader, BiConsumer<CTDataValidation, Boolean> writer) {
        members.writable(
                name, () -> reader.apply(rule()), value -> writer.accept(changedRule(), Values.toBoolean(value)));
    }

    private void text(
            String name, Function<CTDataValidation, String> reader, BiConsumer<CTDataValidation, String> writer) {
        members.writable(
                name,
                () -> Objects.requireNonNullElse(reader.apply(rule()), ""),
                value -> writer.accept(changedRule(), Values.toText(value)));
    }

    private CTDataValidation changedRule() {
        range.sheet().book().setSaved(false);
        return rule();
    }

    private CTDataValidation rule() {
        return Validations.find(range.sheet(), range.area());
    }
}
