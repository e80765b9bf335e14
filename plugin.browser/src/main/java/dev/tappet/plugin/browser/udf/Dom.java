package dev.tappet.plugin.browser.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.model.Browsers;
import dev.tappet.plugin.browser.model.Explorer;
import dev.tappet.plugin.browser.model.PageObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A browser or an object of its page, whether this plugin's or Internet Explorer's own through COM. */
record Dom(ScriptContext context, ScriptObject object) {
    private static final int DOCUMENT_NODE = 9;
    private static final int POLL_MILLISECONDS = 20;

    static boolean isObject(Object value) {
        return value instanceof ScriptObject found
                && found.typeName().equals("Object")
                && !(value instanceof ComService.ComObject com && com.isNull());
    }

    Object get(String member, Object... arguments) {
        return object.get(context, member, arguments);
    }

    String text(String member) {
        Object value = get(member);
        return value instanceof ScriptObject || value instanceof Keyword ? "" : Values.toText(value);
    }

    int number(String member) {
        return Values.toInt(get(member));
    }

    void set(String member, Object value) {
        object.set(context, member, new Object[0], value);
    }

    /** Sets a value, and raises no event, as Internet Explorer does. */
    void setQuietly(String member, Object value) {
        if (object instanceof PageObject own) {
            own.setQuietly(member, value);
        } else {
            set(member, value instanceof Secret ? Secret.reveal(value) : value);
        }
    }

    Optional<Dom> find(String member, Object... arguments) {
        Object found = get(member, arguments);
        return isObject(found) ? Optional.of(new Dom(context, (ScriptObject) found)) : Optional.empty();
    }

    Dom at(String member, Object... arguments) {
        return find(member, arguments)
                .orElseThrow(() -> new Status(Status.WRONG_OBJECT, 1, "the object has no " + member));
    }

    boolean has(String member) {
        try {
            get(member);
            return true;
        } catch (ObjectError e) {
            if (e.number() != ObjectError.UNKNOWN_NAME && e.number() != ObjectError.MEMBER_NOT_FOUND) {
                throw e;
            }
            return false;
        }
    }

    List<Dom> items() {
        List<Dom> items = new ArrayList<>();
        object.elements(context).forEachRemaining(item -> items.add(new Dom(context, (ScriptObject) item)));
        return items;
    }

    boolean isBrowser() {
        return object instanceof Explorer || (!(object instanceof PageObject) && has("LocationURL"));
    }

    boolean isElement() {
        return !isBrowser() && has("tagName");
    }

    Dom browser() {
        return require(isBrowser(), "a browser");
    }

    /** Itself, if its tag is one of those in a pattern. */
    Dom element(String tags) {
        return require(isElement() && text("tagName").matches("(?i)" + tags), "an element of the kind " + tags);
    }

    Dom document() {
        return isBrowser() || !has("nodeType")
                ? at("document")
                : number("nodeType") == DOCUMENT_NODE ? this : at("ownerDocument");
    }

    /** An element itself, and for anything else its document. */
    Dom scope() {
        return isElement() ? this : document();
    }

    /** An element itself, and for anything else its document's body. */
    Dom content() {
        return isElement() ? this : document().at("body");
    }

    boolean isCalled(String name) {
        return Stream.of("name", "id")
                .map(attribute -> get("getAttribute", attribute))
                .anyMatch(value -> Values.isText(value) && Values.toText(value).equalsIgnoreCase(name));
    }

    /** This collection for the index -1, or else one of its items. {@code @extended} is its length. */
    Dom pick(int index, int parameter) {
        int length = number("length");
        if (index < -1) {
            throw Status.badValue(parameter, index);
        } else if (index >= length) {
            throw Status.noMatch(parameter, "the index " + index);
        }
        context.setExtended(length);
        return index == -1 ? this : at("item", index);
    }

    /** Waits until the page that it is in has loaded. */
    void awaitLoad(long timeout) {
        if (!context.await(this::isLoaded, POLL_MILLISECONDS, timeout)) {
            throw new Status(Status.TIMED_OUT, 3, "the page has not loaded within " + timeout + " ms");
        }
    }

    /** Does something that may load another page, waits for that if asked to, and returns -1. */
    Object thenWait(boolean wait, Runnable action) {
        Dom window = isBrowser() ? this : document().at("parentWindow");
        action.run();
        return !wait
                ? -1
                : Status.run(context, -1, () -> {
                    window.awaitLoad(Browsers.of(context).loadTimeout());
                    return -1;
                });
    }

    private boolean isLoaded() {
        try {
            if (object instanceof PageObject own) {
                return !own.isBusy();
            } else if (isBrowser() && (Values.toBoolean(get("Busy")) || number("ReadyState") != 4)) {
                return false;
            }
            return document().text("readyState").equals("complete");
        } catch (ObjectError e) {
            if (Status.of(e) != Status.COM_ERROR) {
                throw e;
            }
            // One document is just giving way to the next.
            return false;
        }
    }

    private Dom require(boolean holds, String what) {
        if (!holds) {
            throw new Status(Status.WRONG_OBJECT, 1, "the first argument must be " + what);
        }
        return this;
    }
}
