package dev.tappet.plugin.browser.udf;

import static dev.tappet.plugin.browser.udf.Status.INCLUDE;

import com.google.gson.JsonPrimitive;
import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Reading and writing a page, and clicking its links and images. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class DocumentFunctions implements FunctionLibrary {
    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(
            name = "_IEDocGetObj",
            include = INCLUDE,
            doc = "Returns the document of a browser, a frame or an element.")
    public Object document(ScriptContext context, Object target) {
        return Status.on(context, target, Dom::document);
    }

    @Builtin(name = "_IEBodyReadText", include = INCLUDE, doc = "Returns the text of a page's body.")
    public Object bodyText(ScriptContext context, Object target) {
        return Status.on(context, target, page -> page.document().at("body").text("innerText"));
    }

    @Builtin(name = "_IEBodyReadHTML", include = INCLUDE, doc = "Returns the HTML within a page's body.")
    public Object bodyHtml(ScriptContext context, Object target) {
        return Status.on(context, target, page -> page.document().at("body").text("innerHTML"));
    }

    @Builtin(name = "_IEDocReadHTML", include = INCLUDE, doc = "Returns a page's HTML, as its scripts have left it.")
    public Object html(ScriptContext context, Object target) {
        return Status.on(
                context, target, page -> page.document().at("documentElement").text("outerHTML"));
    }

    @Builtin(
            name = "_IEBodyWriteHTML",
            include = INCLUDE,
            doc = "Replaces the HTML within a page's body, and returns -1.")
    public Object writeBody(ScriptContext context, Object target, Object html) {
        return Status.on(
                context,
                target,
                page -> page.thenWait(true, () -> page.document().at("body").set("innerHTML", html)));
    }

    @Builtin(
            name = "_IEDocWriteHTML",
            include = INCLUDE,
            doc = "Replaces a whole page, whose scripts then run, and returns -1.")
    public Object writeDocument(ScriptContext context, Object target, Object html) {
        return Status.on(context, target, page -> write(page, html));
    }

    @Builtin(
            name = "_IEDocInsertHTML",
            include = INCLUDE,
            doc = "Inserts HTML at an element's beforebegin, afterbegin, beforeend or afterend, and returns 1.")
    public Object insertHtml(ScriptContext context, Object target, Object html, @Default("beforeend") String where) {
        return insert(context, target, "insertAdjacentHTML", where, html);
    }

    @Builtin(
            name = "_IEDocInsertText",
            include = INCLUDE,
            doc = "Inserts text as _IEDocInsertHTML inserts HTML. Tags in it stay text.")
    public Object insertText(ScriptContext context, Object target, Object text, @Default("beforeend") String where) {
        return insert(context, target, "insertAdjacentText", where, text);
    }

    @Builtin(name = "_IEHeadInsertEventScript", include = INCLUDE, doc = """
            Has JavaScript run at an event, such as onclick, of the document, the window or the element with an id. \
            Returning false cancels the event. Returns 1.""")
    public Object insertEventScript(ScriptContext context, Object target, String owner, String event, String code) {
        return Status.on(context, target, page -> {
            String subject = owner.matches("(?i)document|window")
                    ? owner.toLowerCase(Locale.ROOT)
                    : "document.getElementById(" + new JsonPrimitive(owner) + ")";
            page.document()
                    .at("parentWindow")
                    .get(
                            "execScript",
                            subject + "[" + new JsonPrimitive(event.toLowerCase(Locale.ROOT)) + "] = function () {"
                                    + code + "\n}");
            return 1;
        });
    }

    @Builtin(
            name = "_IELinkClickByIndex",
            include = INCLUDE,
            doc = "Clicks a link, counted from 0, waits for the page, and returns -1. @error is 7 if there is none.")
    public Object clickLinkAt(ScriptContext context, Object target, int index, @Default("True") boolean wait) {
        return Status.on(
                context, target, page -> click(page.document().at("links").items(), index, "the link " + index, wait));
    }

    @Builtin(name = "_IELinkClickByText", include = INCLUDE, doc = """
            Clicks the link that has a text, or else one that has it as a part, waits for the page, and returns -1. The \
            index counts the matches from 0. @error is 7 if there is none.""")
    public Object clickLink(
            ScriptContext context, Object target, String text, @Default("0") int index, @Default("True") boolean wait) {
        return Status.on(context, target, page -> {
            List<Dom> partly = page.document().at("links").items().stream()
                    .filter(link -> contains(link.text("innerText"), text))
                    .toList();
            List<Dom> wholly = partly.stream()
                    .filter(link -> link.text("innerText").strip().equalsIgnoreCase(text.strip()))
                    .toList();
            return click(wholly.isEmpty() ? partly : wholly, index, text, wait);
        });
    }

    @Builtin(
            name = "_IEImgClick",
            include = INCLUDE,
            doc = "Clicks the image whose src, alt, name or id has a text, as _IELinkClickByText clicks a link.")
    public Object clickImage(
            ScriptContext context,
            Object target,
            String text,
            @Default("src") String mode,
            @Default("0") int index,
            @Default("True") boolean wait) {
        return Status.on(
                context,
                target,
                page -> click(having(page.document().at("images").items(), mode, text), index, text, wait));
    }

    @Builtin(
            name = "_IEFormImageClick",
            include = INCLUDE,
            doc = "Clicks an input of the type image, as _IEImgClick clicks an image.")
    public Object clickImageInput(
            ScriptContext context,
            Object target,
            String text,
            @Default("src") String mode,
            @Default("0") int index,
            @Default("True") boolean wait) {
        return Status.on(context, target, page -> {
            List<Dom> inputs = page.document().at("getElementsByTagName", "input").items().stream()
                    .filter(input -> input.text("type").equals("image"))
                    .toList();
            return click(having(inputs, mode, text), index, text, wait);
        });
    }

    @Builtin(name = "_IETableWriteToArray", include = INCLUDE, doc = """
            Returns the texts of a table's cells by column and then row, or if transposed by row and then column. A cell \
            that spans several has its text in the first.""")
    public Object tableToArray(ScriptContext context, Object table, @Default("False") boolean transposed) {
        return Status.on(context, table, element -> Tables.toArray(element.element("table"), transposed));
    }

    static Object write(Dom page, Object html) {
        Dom document = page.document();
        return page.thenWait(true, () -> {
            document.get("write", html);
            document.get("close");
        });
    }

    static boolean contains(String text, String part) {
        return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }

    private static Object insert(ScriptContext context, Object target, String method, String where, Object content) {
        return Status.on(context, target, element -> {
            if (!where.matches("(?i)(before|after)(begin|end)")) {
                throw Status.badValue(3, where);
            }
            element.content().get(method, where, content);
            return 1;
        });
    }

    private static List<Dom> having(List<Dom> elements, String attribute, String text) {
        if (!attribute.matches("(?i)src|alt|name|id")) {
            throw Status.badValue(3, attribute);
        }
        return elements.stream()
                .filter(element -> contains(element.text(attribute), text))
                .toList();
    }

    private static Object click(List<Dom> matches, int index, String wanted, boolean wait) {
        if (index < 0 || index >= matches.size()) {
            throw Status.noMatch(2, wanted);
        }
        Dom element = matches.get(index);
        return element.thenWait(wait, () -> element.get("click"));
    }
}
