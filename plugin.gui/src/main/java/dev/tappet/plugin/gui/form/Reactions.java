package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.Messages.IDCANCEL;
import static dev.tappet.plugin.gui.form.Messages.IDOK;
import static dev.tappet.plugin.gui.form.Messages.SC_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.SC_MAXIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MINIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_RESTORE;
import static dev.tappet.plugin.gui.form.Messages.SIZE_MINIMIZED;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_CONTEXTMENU;
import static dev.tappet.plugin.gui.form.Messages.WM_DESTROY;
import static dev.tappet.plugin.gui.form.Messages.WM_DROPFILES;
import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_NOTIFY;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;
import static dev.tappet.plugin.gui.form.Messages.WM_SYSCOMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;

import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.plugin.gui.control.MenuElement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Which of a window's messages are events, and what else AutoIt does about them. */
final class Reactions implements WindowListener {
    private static final int COMMAND_BITS = 0xFFF0;

    private final Form form;
    private volatile Point pointer = Point.ZERO;

    Reactions(Form form) {
        this.form = form;
    }

    @Override
    public boolean hears(int message) {
        return form.gui().handlers().hears(message);
    }

    @Override
    public OptionalLong offer(long window, Message message) {
        return form.gui().handlers().offer(window, message);
    }

    @Override
    public OptionalLong offerNumbers(int message, long wParam, int[] structure) {
        return form.gui().handlers().offerNumbers(form.handle(), message, wParam, structure);
    }

    @Override
    public Optional<NativeMemory> memory() {
        return form.gui().handlers().memory();
    }

    @Override
    public boolean react(Message message) {
        GuiEvent event = eventOf(message);
        events().send(form, null, event);
        int id = event == null ? 0 : event.id();
        boolean changesFrame = id == GuiEvent.MINIMIZE || id == GuiEvent.MAXIMIZE || id == GuiEvent.RESTORE;
        return changesFrame
                ? form.gui().option("GUIEventOptions") == 1
                : id == GuiEvent.CLOSE || (message.code() == WM_CONTEXTMENU && menuFor(message) != null);
    }

    @Override
    public void queue(Message message) {
        if (!form.gui().menuWait().takes(message)) {
            events().send(form, message, eventOf(message));
        }
    }

    @Override
    public void queueFrameChange(Message message, Runnable undo) {
        events().send(new Events.Pending(form, message, eventOf(message), undo));
    }

    @Override
    public void happened(WindowListener.Happening what, Point at) {
        pointer = at;
        int id = switch (what) {
            case PRIMARY_DOWN -> GuiEvent.PRIMARY_DOWN;
            case PRIMARY_UP -> GuiEvent.PRIMARY_UP;
            case SECONDARY_DOWN -> GuiEvent.SECONDARY_DOWN;
            case SECONDARY_UP -> GuiEvent.SECONDARY_UP;
            case MOUSE_MOVE -> GuiEvent.MOUSE_MOVE;
            case RESIZED -> GuiEvent.RESIZED;
            case HELP -> 0;
        };
        Runnable help = form.help();
        if (id != 0) {
            events().send(form, null, event(id));
        } else if (help != null) {
            events().post(help);
        }
    }

    @Override
    public void droppedAt(Point at, List<String> files) {
        if (hears(WM_DROPFILES)) {
            events().post(() -> form.gui().handlers().offerFiles(form.handle(), at, files));
        }
    }

    @Override
    public void queueFor(long control, Message message) {
        form.gui().procedures().queue(control, message);
    }

    @Override
    public void dropped(int id, List<String> files) {
        drop(id, -1, files);
    }

    @Override
    public void dragged(int fromId, int toId) {
        if (form.gui().element(fromId) instanceof PlacedControl source) {
            drop(toId, fromId, List.of(source.draggedText()));
        }
    }

    void raise(Element source) {
        events().send(form, null, eventOf(source));
    }

    private void drop(int id, int fromId, List<String> texts) {
        if (form.gui().element(id) instanceof PlacedControl receiver) {
            receiver.drop(texts);
            GuiEvent.Drop drop = new GuiEvent.Drop(fromId, fromId == -1 ? texts.get(0) : "");
            events().send(form, null, new GuiEvent(GuiEvent.DROPPED, form, receiver, pointer, drop));
        }
    }

    private @Nullable GuiEvent eventOf(Message message) {
        if (form.handle() == 0 || form.isDeleted()) {
            return null;
        }
        int low = (int) message.wParam() & 0xFFFF;
        Message.Notice notice = message.notice();
        switch (message.code()) {
            case WM_CLOSE -> {
                return event(GuiEvent.CLOSE);
            }
            case WM_SYSCOMMAND -> {
                return frameEvent(low & COMMAND_BITS);
            }
            case WM_COMMAND -> {
                return commandEvent(low, (int) message.wParam() >>> Short.SIZE, message.lParam());
            }
            case WM_NOTIFY -> {
                return notice != null && form.gui().element(notice.from()) instanceof PlacedControl control
                        ? eventOf(control.notified(notice))
                        : null;
            }
            case WM_HSCROLL, WM_VSCROLL -> {
                return form.gui().element(message.lParam()) instanceof PlacedControl control
                        ? eventOf(control.scrolled(low))
                        : null;
            }
            case WM_SIZE -> {
                if (low != SIZE_MINIMIZED) {
                    form.resized();
                }
            }
            case WM_CONTEXTMENU ->
                Optional.ofNullable(menuFor(message))
                        .ifPresent(menu ->
                                menu.popUp((int) message.lParam() == -1 ? null : Message.point(message.lParam())));
            case WM_DESTROY -> form.forget();
            default -> {}
        }
        return null;
    }

    private @Nullable GuiEvent frameEvent(int command) {
        return switch (command) {
            case SC_CLOSE -> event(GuiEvent.CLOSE);
            case SC_MINIMIZE -> event(GuiEvent.MINIMIZE);
            case SC_MAXIMIZE -> event(GuiEvent.MAXIMIZE);
            case SC_RESTORE -> event(GuiEvent.RESTORE);
            default -> null;
        };
    }

    /** A command from no control is a menu's, an accelerator's, or the script's own. */
    private @Nullable GuiEvent commandEvent(int id, int code, long from) {
        Gui gui = form.gui();
        if (id == IDCANCEL && code == 0) {
            return event(GuiEvent.ESCAPE);
        } else if (id == IDOK && code == 0) {
            return gui.element(gui.toolkit().focused()) instanceof PlacedControl control
                    ? eventOf(control.entered())
                    : null;
        }
        Element source = gui.element(id);
        if (source == null || (from != 0 && from != source.handle())) {
            return null;
        } else if (from == 0 && source instanceof PlacedControl control) {
            return control.peer().isEnabled() ? eventOf(control) : null;
        }
        return eventOf(source.commanded(code));
    }

    private @Nullable MenuElement menuFor(Message message) {
        Element under = form.gui().element(message.wParam());
        MenuElement own = under == null ? null : under.contextMenu();
        return own != null ? own : form.contextMenu();
    }

    private @Nullable GuiEvent eventOf(@Nullable Element source) {
        return source == null ? null : new GuiEvent(source.id(), source.form(), source, pointer, GuiEvent.Drop.NONE);
    }

    private GuiEvent event(int id) {
        return new GuiEvent(id, form, null, pointer, GuiEvent.Drop.NONE);
    }

    private Events events() {
        return form.gui().events();
    }
}
