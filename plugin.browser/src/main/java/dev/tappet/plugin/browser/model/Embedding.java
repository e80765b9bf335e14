package dev.tappet.plugin.browser.model;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.browser.engine.BrowserFailure;
import dev.tappet.plugin.browser.engine.Dialog;
import dev.tappet.plugin.browser.engine.Screen;
import dev.tappet.plugin.browser.view.PageView;
import dev.tappet.plugin.gui.api.Forms;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The control in which a script's window shows a page. */
final class Embedding {
    private static final String TITLE = "Message from webpage";
    private static final int WARNING = 0x30, OK_OR_CANCEL = 0x21, OK = 1;
    private static final List<String> EDGES = List.of("left", "top", "width", "height");

    private final ScriptContext context;
    private final Forms forms;
    private final int id;

    private Embedding(ScriptContext context, Forms forms, int id) {
        this.context = context;
        this.forms = forms;
        this.id = id;
    }

    /** Adds it to the current window, or gives {@code null} if there is none. The tab is closed with it. {@code opener} takes the links that its user opens in another window. */
    static @Nullable Embedding add(ScriptContext context, Forms forms, Area place, Page page, Consumer<String> opener) {
        Screen screen = page.browser.screen(page.tab);
        int id = forms.add(
                context,
                place,
                operated -> new PageView(
                        screen,
                        () -> page.browser.discard(page.tab),
                        address -> context.post(() -> opener.accept(address))));
        // The script's next line may ask for the page's size.
        forms.with(context, id, PageView.class, PageView::fit)
                .filter(sized -> id != 0)
                .ifPresent(sized ->
                        context.thread().await(sized, Browsers.of(context).patience()));
        return id == 0 ? null : new Embedding(context, forms, id);
    }

    int id() {
        return id;
    }

    Object handle() {
        return context.call("GUICtrlGetHandle", id);
    }

    /** Its {@code left}, {@code top}, {@code width} or {@code height} in its window. */
    int edge(String name) {
        Rectangle place = with(JComponent::getBounds);
        return List.of(place.x, place.y, place.width, place.height).get(EDGES.indexOf(name));
    }

    void setEdge(String name, int pixels) {
        context.call(
                "GUICtrlSetPos",
                Stream.concat(Stream.of(id), EDGES.stream().map(each -> each.equals(name) ? pixels : edge(each)))
                        .toArray());
    }

    /** Where its corner is on the desktop, across or down, in the page's pixels. */
    int onScreen(boolean across) {
        Point corner = with(canvas -> {
            Point found = new Point();
            SwingUtilities.convertPointToScreen(found, canvas);

            return found;
        });
        return across ? corner.x : corner.y;
    }

    Optional<String> present(Dialog dialog) {
        if (dialog.type().equals("prompt")) {
            Object entered = context.requireFunction("InputBox").call(TITLE, dialog.message(), dialog.suggestion());
            return context.error() == 0 ? Optional.of(Values.toText(entered)) : Optional.empty();
        }
        String message = dialog.type().equals("beforeunload") ? "Leave this page?" : dialog.message();
        Object answer = context.call("MsgBox", dialog.type().equals("alert") ? WARNING : OK_OR_CANCEL, TITLE, message);
        return Values.toInt(answer) == OK ? Optional.of("") : Optional.empty();
    }

    private <T> T with(Function<JComponent, T> action) {
        return forms.with(context, id, PageView.class, view -> action.apply(view.component()))
                .orElseThrow(BrowserFailure::gone);
    }
}
