package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.PBM_GETPOS;
import static dev.tappet.plugin.gui.form.Messages.PBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.SB_THUMBPOSITION;
import static dev.tappet.plugin.gui.form.Messages.TBM_GETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMAX;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMIN;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETTICFREQ;
import static dev.tappet.plugin.gui.form.Messages.TB_ENDTRACK;
import static dev.tappet.plugin.gui.form.Messages.UDM_SETRANGE32;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import org.jspecify.annotations.Nullable;

/** A progress bar, a slider, or the arrows beside an input. */
final class RangeControl extends PlacedControl {
    RangeControl(PlacedControl.Parts parts) {
        super(parts);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return type == ControlType.UP_DOWN
                ? ""
                : (Object) target.ask(type == ControlType.SLIDER ? TBM_GETPOS : PBM_GETPOS);
    }

    @Override
    public boolean setData(Element.Data data) {
        if (type == ControlType.SLIDER) {
            target.send(TBM_SETPOS, 1, Values.toInt(data.value()));
        } else if (type == ControlType.PROGRESS) {
            target.send(PBM_SETPOS, Values.toInt(data.value()), 0);
        }
        return true;
    }

    @Override
    public boolean setLimit(int most, int least) {
        if (type == ControlType.SLIDER) {
            target.send(TBM_SETRANGEMIN, 0, Math.min(least, most));
            target.send(TBM_SETRANGEMAX, 1, Math.max(least, most));
        } else if (type == ControlType.UP_DOWN) {
            target.send(UDM_SETRANGE32, Math.min(least, most), Math.max(least, most));
        }
        return type != ControlType.PROGRESS;
    }

    @Override
    public boolean setColour(int rgb) {
        return type == ControlType.PROGRESS && super.setColour(rgb);
    }

    @Override
    protected void fill(String text) {
        if (type == ControlType.UP_DOWN) {
            setLimit(Short.MAX_VALUE, -Short.MAX_VALUE);
        } else if (type == ControlType.SLIDER) {
            target.send(TBM_SETTICFREQ, 10, 0);
        }
    }

    @Override
    protected @Nullable Element scrolled(int code) {
        return code == (type == ControlType.SLIDER ? TB_ENDTRACK : SB_THUMBPOSITION) ? this : null;
    }
}
