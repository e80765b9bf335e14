package dev.tappet.plugin.registry;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.util.OptionalInt;

/** Lists of recently used texts. Each text is a value named by a letter, and {@code MRUList} has the letters in order. */
@Dll(value = "comctl32", failure = -1)
@Needs(services = Handles.class, optionalServices = HostService.class)
public final class RecentCalls {
    private static final String ORDER = "MRUList";
    private static final int LETTERS = 29;

    private record Recent(OwnRegistry.Key key, int most) {
        String text(String name) {
            return Values.toText(key.find(name).flatMap(StoredValues::decode).orElse(""));
        }
    }

    private RecentCalls() {}

    /** Opens the list that an MRUINFO describes, and returns its handle or 0. */
    @Dll.Function(value = "CreateMRUListW", failure = 0)
    @Support(level = PARTIAL, lacks = "It keeps only texts, and calls no function to compare them.")
    public static long create(ScriptContext context, Text details) throws SystemException {
        int most = details.getInt(4);
        DllError.check(most > 0 && details.getInt(8) % 2 == 0, DllError.INVALID_PARAMETER);
        OwnRegistry.Key key = HeldKey.find(context, details.getLong(16))
                .key()
                .open(details.follow(24).text(), Use.CREATE);
        return Dlls.open(context, new Recent(key, Math.min(most, LETTERS)));
    }

    /** Puts a text first, and returns the number of its letter. A full list drops its last. */
    @Dll.Function("AddMRUStringW")
    public static int add(ScriptContext context, long handle, String text) throws SystemException {
        Recent list = Dlls.held(context, handle, Recent.class);
        String order = list.text(ORDER);
        OptionalInt known = order.chars()
                .filter(each -> list.text(Character.toString(each)).equalsIgnoreCase(text))
                .findFirst();
        int slot = known.orElse(order.length() < list.most() ? 'a' + order.length() : order.charAt(order.length() - 1));
        String letter = Character.toString(slot);
        if (known.isEmpty()) {
            list.key().setValue(letter, StoredValues.text(StoredValues.SZ, text));
        }
        list.key().setValue(ORDER, StoredValues.text(StoredValues.SZ, letter + order.replace(letter, "")));
        return slot - 'a';
    }

    /** Copies a text, counted from 0, and returns its length. For a negative place it returns how many there are. */
    @Dll.Function("EnumMRUListW")
    public static int item(ScriptContext context, long handle, int index, Text text, int room) {
        Recent list = Dlls.held(context, handle, Recent.class);
        String order = list.text(ORDER);
        if (index < 0 || text.isNull()) {
            return order.length();
        }
        return index < order.length() ? text.put(list.text(order.substring(index, index + 1)), room) : -1;
    }

    /** Closes a list, and returns 0. */
    public static int freeMRUList(ScriptContext context, long handle) {
        Dlls.close(context, handle, Recent.class);
        return 0;
    }
}
