package dev.tappet.plugin.gui.dialog;

import dev.tappet.api.RunState;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowFrame;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.widget.LabelWidget;
import dev.tappet.plugin.gui.widget.PictureWidget;
import dev.tappet.plugin.gui.widget.ProgressWidget;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A script's splash and progress windows. They are forms, so that {@code ControlSetText} can reach their texts. */
public final class Notices implements RunState {
    private static final String CLASS = "AutoIt v3";
    private static final int NO_TITLE = 1;
    private static final int NOT_ON_TOP = 2;
    private static final int TEXT_LEFT = 4;
    private static final int TEXT_RIGHT = 8;
    private static final int TEXT_MIDDLE = 32;
    private static final int MARGIN = 20;
    private static final int PROGRESS_WIDTH = 300;

    /** The title, place and {@code $DLG_} options of such a window. */
    public record Look(String title, Area place, int options) {
        boolean has(int option) {
            return options > 0 && States.has(options, option);
        }
    }

    /** A font, as a script describes it. */
    public record Lettering(String name, double points, int weight) {}

    private final Gui gui;
    private @Nullable Form splash;
    private @Nullable Form progress;

    public Notices(Gui gui) {
        this.gui = gui;
    }

    public Pointer splashText(Look look, String text, Lettering lettering) {
        int across = look.has(TEXT_LEFT) ? 0 : look.has(TEXT_RIGHT) ? LabelWidget.RIGHT : LabelWidget.CENTRE;
        int style = across | (look.has(TEXT_MIDDLE) ? LabelWidget.MIDDLE : 0);
        return splash(
                look,
                form -> label(
                        form,
                        text,
                        style,
                        Fonts.of(lettering.points, lettering.weight, 0, lettering.name),
                        new Rectangle(10, 10, look.place.width() - 20, look.place.height() - 20)));
    }

    public Pointer splashPicture(Look look, @Nullable BufferedImage picture) {
        return splash(
                look,
                form -> form.addAt(
                        new PictureWidget(new PositionedWidget.Spec(form, "", -1, -1), picture, false),
                        new Rectangle(look.place.width(), look.place.height())));
    }

    public void closeSplash() {
        close(splash);
        splash = null;
    }

    public void openProgress(Look look, String main, String detail) {
        closeProgress();
        int extra = main.lines().count() > 1 ? MARGIN : 0;
        int width = PROGRESS_WIDTH - 2 * MARGIN;
        Area place = new Area(look.place.x(), look.place.y(), PROGRESS_WIDTH, 100 + extra);
        progress = open(new Look(look.title, place, look.options), form -> {
            label(form, main, 0, Fonts.of(10, 700, 0, ""), new Rectangle(MARGIN, 12, width, 20 + extra));
            form.addAt(
                    new ProgressWidget(new PositionedWidget.Spec(form, "", -1, -1)),
                    new Rectangle(MARGIN, 36 + extra, width, 16));
            label(form, detail, 0, Fonts.standard(), new Rectangle(MARGIN, 58 + extra, width, 40));
        });
    }

    /** A text that is {@code null} stays. */
    public void setProgress(int percent, @Nullable String detail, @Nullable String main) {
        Form form = progress;
        if (form != null) {
            Ui.run(() -> {
                List<PositionedWidget> parts = form.controls();
                parts.get(0).setText(main == null ? parts.get(0).text() : main);
                parts.get(1).setData(new Widget.Data(percent, "", ""));
                parts.get(2).setText(detail == null ? parts.get(2).text() : detail);
            });
        }
    }

    public void closeProgress() {
        close(progress);
        progress = null;
    }

    @Override
    public boolean inUse() {
        return splash != null || progress != null;
    }

    @Override
    public void close() {
        closeSplash();
        closeProgress();
    }

    private Pointer splash(Look look, Consumer<Form> filler) {
        Form before = splash;
        Form form = open(look, filler);
        splash = form;
        // The old one goes last, so that a changing splash does not flicker.
        close(before);
        return form.pointer();
    }

    private Form open(Look look, Consumer<Form> filler) {
        int style = WindowFrame.POPUP | (look.has(NO_TITLE) ? WindowFrame.BORDER : WindowFrame.CAPTION);
        int exStyle = WindowFrame.NO_ACTIVATE | (look.has(NOT_ON_TOP) ? 0 : WindowFrame.TOPMOST);
        Form form = gui.open(new WindowFrame.Plan(look.title, look.place, style, exStyle, null), CLASS);
        Ui.run(() -> {
            filler.accept(form);
            form.windowFrame().show(false);
        });
        return form;
    }

    private static void label(Form form, String text, int style, Font font, Rectangle place) {
        LabelWidget label = new LabelWidget(new PositionedWidget.Spec(form, text, style | LabelWidget.NO_PREFIX, -1));
        label.setFont(font);
        form.addAt(label, place);
    }

    private static void close(@Nullable Form form) {
        if (form != null) {
            Ui.run(form::delete);
        }
    }
}
