package dev.tappet.plugin.browser.udf;

import static dev.tappet.plugin.browser.udf.Status.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Filling in and sending forms. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class FormFunctions implements FunctionLibrary {
    private static final String FIELDS = "input|textarea|select|button|option";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_IEFormElementGetValue", include = INCLUDE, doc = "Returns a field's value.")
    public Object value(ScriptContext context, Object field) {
        return Status.on(context, field, element -> element.element(FIELDS).text("value"));
    }

    @Builtin(name = "_IEFormElementSetValue", include = INCLUDE, doc = """
            Sets a field's value, which may be a secret, and returns 1. Unless told not to, it raises the events input, \
            change and click. A field for a file gives @error 4.""")
    public Object setValue(ScriptContext context, Object field, Object value, @Default("True") boolean fireEvents) {
        return Status.on(context, field, element -> {
            if (element.element(FIELDS).has("type") && element.text("type").equals("file")) {
                throw new Status(Status.WRONG_OBJECT, 1, "a browser lets no script choose a file");
            }
            element.setQuietly("value", value);
            return changed(element, fireEvents);
        });
    }

    @Builtin(name = "_IEFormElementOptionSelect", include = INCLUDE, doc = """
            Selects an option of a list byValue, byText or byIndex, or with 0 deselects it, and returns 1. With -1 it \
            returns whether it is selected. @error is 7 if there is no such option.""")
    public Object selectOption(
            ScriptContext context,
            Object list,
            Object wanted,
            @Default("1") int select,
            @Default("byValue") String mode,
            @Default("True") boolean fireEvents) {
        return Status.on(context, list, element -> {
            Dom option = choose(element.element("select").at("options").items(), wanted, mode, 4);
            return mark(option, "selected", select, 3, element, fireEvents);
        });
    }

    @Builtin(name = "_IEFormElementCheckBoxSelect", include = INCLUDE, doc = """
            Checks a form's check box byValue or byIndex, among those with a name if one is given. Otherwise it is as \
            _IEFormElementOptionSelect.""")
    public Object selectBox(
            ScriptContext context,
            Object form,
            Object wanted,
            @Default("") String name,
            @Default("1") int select,
            @Default("byValue") String mode,
            @Default("True") boolean fireEvents) {
        return Status.on(context, form, element -> {
            Dom box = choose(inputs(element, "checkbox", name), wanted, mode, 5);
            return mark(box, "checked", select, 4, box, fireEvents);
        });
    }

    @Builtin(
            name = "_IEFormElementRadioSelect",
            include = INCLUDE,
            doc = "Checks a radio button of the group with a name, as _IEFormElementCheckBoxSelect checks a box.")
    public Object selectRadio(
            ScriptContext context,
            Object form,
            Object wanted,
            String name,
            @Default("1") int select,
            @Default("byValue") String mode,
            @Default("True") boolean fireEvents) {
        return Status.on(context, form, element -> {
            Dom button = choose(inputs(element, "radio", name), wanted, mode, 5);
            return mark(button, "checked", select, 4, button, fireEvents);
        });
    }

    @Builtin(name = "_IEFormSubmit", include = INCLUDE, doc = """
            Sends a form, waits for the page, and returns -1. The form's handler for submit does not run; to have it run, \
            click its button.""")
    public Object submit(ScriptContext context, Object form, @Default("True") boolean wait) {
        return Status.on(context, form, element -> element.element("form").thenWait(wait, () -> element.get("submit")));
    }

    @Builtin(name = "_IEFormReset", include = INCLUDE, doc = "Gives a form's fields their first values, and returns 1.")
    public Object reset(ScriptContext context, Object form) {
        return Status.on(context, form, element -> {
            element.element("form").get("reset");
            return 1;
        });
    }

    private static List<Dom> inputs(Dom form, String type, String name) {
        return form.element("form").at("elements").items().stream()
                .filter(field -> field.text("type").equals(type) && (name.isEmpty() || field.isCalled(name)))
                .toList();
    }

    private static Dom choose(List<Dom> choices, Object wanted, String mode, int modeParameter) {
        if (!mode.matches("(?i)by(Value|Text|Index)")) {
            throw Status.badValue(modeParameter, mode);
        }
        int index = Values.toInt(wanted);
        Stream<Dom> matches = mode.equalsIgnoreCase("byIndex")
                ? choices.stream().skip(index < 0 ? choices.size() : index)
                : choices.stream()
                        .filter(choice -> choice.text(mode.substring(2)).equalsIgnoreCase(Values.toText(wanted)));
        return matches.findFirst().orElseThrow(() -> Status.noMatch(2, wanted));
    }

    private static Object mark(
            Dom choice, String property, int select, int selectParameter, Dom field, boolean fireEvents) {
        boolean marked = Values.toBoolean(choice.get(property));
        if (select == -1) {
            return marked;
        } else if (select != 0 && select != 1) {
            throw Status.badValue(selectParameter, select);
        }
        choice.setQuietly(property, select == 1);
        return changed(field, fireEvents && marked != (select == 1));
    }

    private static int changed(Dom field, boolean fireEvents) {
        if (fireEvents) {
            field.get("fireEvent", "onchange");
            try {
                field.get("fireEvent", "onclick");
            } catch (ObjectError e) {
                // The change may have loaded another page already, and the value has been set.
                if (Status.of(e) == Status.DISCONNECTED) {
                    throw e;
                }
            }
        }
        return 1;
    }
}
