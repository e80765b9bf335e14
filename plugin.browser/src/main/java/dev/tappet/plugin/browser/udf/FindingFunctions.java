package dev.tappet.plugin.browser.udf;

import static dev.tappet.plugin.browser.udf.Status.INCLUDE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Finding a page's elements and frames. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class FindingFunctions implements FunctionLibrary {
    private static final String OR_ONE =
            ", with their number in @extended, or with an index one of them. @error is 7 if there is no such one.";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_IEGetObjById", include = INCLUDE, doc = "Returns the element with an id, or 0 with @error 7.")
    public Object byId(ScriptContext context, Object target, String id) {
        return Status.on(
                context,
                target,
                page -> page.document().find("getElementById", id).orElseThrow(() -> Status.noMatch(2, id)));
    }

    @Builtin(
            name = "_IEGetObjByName",
            include = INCLUDE,
            doc =
                    "Returns the first element with a name or else that id, another by its index, or with -1 all. @error is 7 if there is none.")
    public Object byName(ScriptContext context, Object target, String name, @Default("0") int index) {
        return Status.on(context, target, page -> {
            Dom named = page.document().at("getElementsByName", name);
            if (index == 0 && named.number("length") == 0) {
                context.setExtended(1);
                return page.document().find("getElementById", name).orElseThrow(() -> Status.noMatch(2, name));
            }
            return named.pick(index, 3);
        });
    }

    @Builtin(
            name = "_IEFormGetObjByName",
            include = INCLUDE,
            doc = "Returns a form, as _IEGetObjByName returns any element.")
    public Object formByName(ScriptContext context, Object target, String name, @Default("0") int index) {
        return Status.on(context, target, page -> called(page.document().at("forms"), name, index));
    }

    @Builtin(
            name = "_IEFormElementGetObjByName",
            include = INCLUDE,
            doc = "Returns a field of a form, as _IEGetObjByName returns any element.")
    public Object fieldByName(ScriptContext context, Object form, String name, @Default("0") int index) {
        return Status.on(
                context, form, element -> called(element.element("form").at("elements"), name, index));
    }

    @Builtin(
            name = "_IEFrameGetObjByName",
            include = INCLUDE,
            doc = "Returns the window of the frame with a name or id, or 0 with @error 7.")
    public Object frameByName(ScriptContext context, Object target, String name) {
        return Status.on(context, target, page -> {
            List<Dom> frames = Stream.of("frame", "iframe")
                    .flatMap(tag -> page.document().at("getElementsByTagName", tag).items().stream())
                    .toList();
            context.setExtended(frames.size());
            return frames.stream()
                    .filter(frame -> frame.isCalled(name))
                    .findFirst()
                    .orElseThrow(() -> Status.noMatch(2, name))
                    .at("contentWindow");
        });
    }

    @Builtin(
            name = "_IEIsFrameSet",
            include = INCLUDE,
            doc = "Returns 1 if a page is a set of frames, and otherwise 0.")
    public Object isFrameSet(ScriptContext context, Object target) {
        return Status.on(
                context,
                target,
                page -> page.document().at("body").text("tagName").equalsIgnoreCase("frameset") ? 1 : 0);
    }

    @Builtin(name = "_IEFrameGetCollection", include = INCLUDE, doc = "Returns the windows of a page's frames" + OR_ONE)
    public Object frames(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(context, target, page -> page.document().at("frames").pick(index, 2));
    }

    @Builtin(name = "_IELinkGetCollection", include = INCLUDE, doc = "Returns a page's links" + OR_ONE)
    public Object links(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(context, target, page -> page.document().at("links").pick(index, 2));
    }

    @Builtin(name = "_IEImgGetCollection", include = INCLUDE, doc = "Returns a page's images" + OR_ONE)
    public Object images(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(context, target, page -> page.document().at("images").pick(index, 2));
    }

    @Builtin(name = "_IEFormGetCollection", include = INCLUDE, doc = "Returns a page's forms" + OR_ONE)
    public Object forms(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(context, target, page -> page.document().at("forms").pick(index, 2));
    }

    @Builtin(name = "_IEFormElementGetCollection", include = INCLUDE, doc = "Returns a form's fields" + OR_ONE)
    public Object fields(ScriptContext context, Object form, @Default("-1") int index) {
        return Status.on(
                context, form, element -> element.element("form").at("elements").pick(index, 2));
    }

    @Builtin(name = "_IETableGetCollection", include = INCLUDE, doc = "Returns a page's tables" + OR_ONE)
    public Object tables(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(
                context,
                target,
                page -> page.document().at("getElementsByTagName", "table").pick(index, 2));
    }

    @Builtin(
            name = "_IETagNameGetCollection",
            include = INCLUDE,
            doc = "Returns the elements with a tag in a page or an element" + OR_ONE)
    public Object byTag(ScriptContext context, Object target, String tag, @Default("-1") int index) {
        return Status.on(
                context,
                target,
                page -> page.scope().at("getElementsByTagName", tag).pick(index, 3));
    }

    @Builtin(
            name = "_IETagNameAllGetCollection",
            include = INCLUDE,
            doc = "Returns all elements in a page or an element" + OR_ONE)
    public Object all(ScriptContext context, Object target, @Default("-1") int index) {
        return Status.on(context, target, page -> page.scope().at("all").pick(index, 2));
    }

    private static Object called(Dom collection, String name, int index) {
        List<Dom> found = collection.items().stream()
                .filter(element -> element.isCalled(name))
                .toList();
        if (index < -1 || Math.max(index, 0) >= found.size()) {
            throw Status.noMatch(2, name);
        }
        collection.context().setExtended(found.size());
        return index == -1 ? collection.at("item", name) : found.get(index);
    }
}
