package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_GETADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_SETADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_SETRANGE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiIPAddress.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiIPAddress.au3 _GUICtrlIpAddress_ message]
        ClearAddress := lresult 0x464(hwnd control) | 0 | Empties the fields.
        IsBlank := lresult 0x469(hwnd control) | result <> 0 | Returns whether all fields are empty.
        SetFocus := lresult 0x468(hwnd control, int field) | 0 | Gives the focus to a field, counted from 0.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class AddressFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiIPAddress.au3";
    private static final int FIELDS = 4, LARGEST = 255, SHOW = 5;

    @Activate
    public AddressFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlIpAddress_Create",
            include = INCLUDE,
            doc = "Adds one to a window, and returns its handle.")
    @Support(level = FULL)
    public Object create(
            ScriptContext context,
            Object window,
            int x,
            int y,
            @Default("125") int width,
            @Default("25") int height,
            @Default("0") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                ControlType.ADDRESS,
                new Area(x, y, width == -1 ? 125 : width, height == -1 ? 25 : height),
                ControlType.ADDRESS.style(style),
                exStyle);
    }

    @Builtin(name = "_GUICtrlIpAddress_Destroy", include = INCLUDE, doc = "Deletes it, and sets the variable to 0.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        return destroy(context, control, ControlType.ADDRESS);
    }

    @Builtin(
            name = "_GUICtrlIpAddress_Get",
            include = INCLUDE,
            doc = "Returns the address as a text. An empty field is 0.")
    public String get(ScriptContext context, Object control) {
        return getArray(context, control).asList().stream().map(Values::toText).collect(Collectors.joining("."));
    }

    @Builtin(name = "_GUICtrlIpAddress_GetArray", include = INCLUDE, doc = "Returns the four fields.")
    public ScriptArray getArray(ScriptContext context, Object control) {
        int address = numbers(context, control, IPM_GETADDRESS, 0, 0)[0];
        return array(IntStream.of(24, 16, 8, 0)
                .map(shift -> address >>> shift & LARGEST)
                .toArray());
    }

    @Builtin(name = "_GUICtrlIpAddress_GetEx", include = INCLUDE, doc = "Returns the address as a $tagGetIPAddress.")
    @Needs(services = NativeMemory.class)
    public Object getEx(ScriptContext context, Object control) {
        NativeStruct struct = struct(context, "tagGetIPAddress", List.of());
        struct.bytes().putInt(0, numbers(context, control, IPM_GETADDRESS, 0, 0)[0]);
        return struct;
    }

    @Builtin(name = "_GUICtrlIpAddress_Set", include = INCLUDE, doc = "Sets the address from a text with four numbers.")
    public int set(ScriptContext context, Object control, String address) {
        return setArray(context, control, ScriptArray.copyOf(List.of(address.split("\\.", -1))));
    }

    @Builtin(name = "_GUICtrlIpAddress_SetArray", include = INCLUDE, doc = "Sets the address from four numbers.")
    public int setArray(ScriptContext context, Object control, Object address) {
        if (address instanceof ScriptArray fields && fields.size() == FIELDS) {
            send(
                    context,
                    control,
                    IPM_SETADDRESS,
                    0,
                    fields.asList().stream()
                            .mapToLong(Values::toInt)
                            .reduce(0, (all, next) -> all << Byte.SIZE | (next & LARGEST)));
        }
        return 0;
    }

    @Builtin(name = "_GUICtrlIpAddress_SetEx", include = INCLUDE, doc = "Sets the address from a $tagGetIPAddress.")
    public int setEx(ScriptContext context, Object control, Object address) {
        return setArray(
                context,
                control,
                ScriptArray.copyOf(IntStream.of(4, 3, 2, 1)
                        .mapToObj(field -> Rows.field(context, address, field))
                        .toList()));
    }

    @Builtin(
            name = "_GUICtrlIpAddress_SetRange",
            include = INCLUDE,
            doc = "Sets the least and the greatest number for a field, counted from 0.")
    public boolean setRange(
            ScriptContext context, Object control, int field, @Default("0") int least, @Default("255") int most) {
        return (field < 0 || field >= FIELDS || ((least | most) & ~LARGEST) != 0)
                ? context.fail(-1, -1, false)
                : send(context, control, IPM_SETRANGE, field, most << Byte.SIZE | least) != 0;
    }

    @Builtin(name = "_GUICtrlIpAddress_SetFont", include = INCLUDE, doc = "Sets the font.")
    public int setFont(
            ScriptContext context,
            Object control,
            @Default("Arial") String name,
            @Default("12") double points,
            @Default("400") int weight,
            @Default("False") boolean italic) {
        return gui(context).with(control, PlacedControl.class, 0, placed -> {
            placed.setFont(new Lettering(points, weight, italic ? 2 : 0, name, -1));
            return 0;
        });
    }

    @Builtin(
            name = "_GUICtrlIpAddress_ShowHide",
            include = INCLUDE,
            doc = "Takes @SW_SHOW or @SW_HIDE, and returns whether it was shown.")
    public Object showHide(ScriptContext context, Object control, int state) {
        return state == 0 || state == SHOW
                ? (Object) (show(context, control, state == SHOW) != 0)
                : context.fail(1, 1, 0);
    }
}
