package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.MCN_GETDAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCN_SELCHANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_DAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCS_MULTISELECT;
import static dev.tappet.plugin.gui.form.Messages.MCN_SELECT;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.gui.form.SystemTimes;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.Question;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.EventQueue;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;

/** A calendar. */
public final class MonthWidget extends Widget implements MonthView.Listener {
    private static final int USUAL_RUN = 7;

    private final MonthView view = new MonthView(this);

    public MonthWidget(Widget.Spec spec) {
        super(spec);
        view.setBorder(BorderFactory.createLineBorder(new Color(Theme.LINE)));
        EventQueue.invokeLater(this::turned);
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    protected void applyStyle() {
        view.style = style();
        view.mostDays = !has(MCS_MULTISELECT) ? 1 : view.mostDays > 1 ? view.mostDays : USUAL_RUN;
    }

    @Override
    public void chose(boolean picked) {
        int[] days = SystemTimes.of(view.first(), view.last());
        notice(
                picked ? MCN_SELECT : MCN_SELCHANGE,
                days[0],
                days[1],
                IntStream.of(days).skip(2).boxed().toArray());
    }

    /** Asks which days are bold. The script fills in the array, or points to one of its own. */
    @Override
    public void turned() {
        if (!has(MCS_DAYSTATE) || isDeleted()) {
            return;
        }
        ScriptContext context = form.toolkit().context();
        MonthGrid grid = view.grid();
        int count = grid.count() + 2;
        Question question = new Question(form, handle(), id(), MCN_GETDAYSTATE);
        question.ask(
                "word;word;word;word;word[4];int;ptr;dword[" + count + "]",
                struct -> {
                    struct.setValue(Question.FIRST, grid.first().minusMonths(1).getYear());
                    struct.setValue(
                            Question.FIRST + 1, grid.first().minusMonths(1).getMonthValue());
                    struct.setValue(Question.FIRST + 3, 1);
                    struct.setValue(Question.FIRST + 5, count);
                    struct.setValue(Question.FIRST + 6, struct.address(context).address() + 56);
                },
                struct -> {
                    IntBuffer states = question.pointedTo(struct, Question.FIRST + 6, count * Integer.BYTES)
                            .asIntBuffer();
                    return IntStream.range(0, states.limit()).map(states::get).toArray();
                },
                states -> view.embolden(grid.first(), states));
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        return MonthMessages.answer(view, message, wParam, lParam).orElseGet(() -> super.send(message, wParam, lParam));
    }
}
