package dev.tappet.plugin.machine;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ShareService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Network drives. */
@Component(service = FunctionLibrary.class)
public final class ShareFunctions implements FunctionLibrary {
    /** The {@code @error} for each of Windows's codes that has its own. */
    private static final Map<Integer, Integer> ERRORS = Map.of(5, 2, 85, 3, 1202, 3, 1200, 4, 66, 4, 67, 5, 86, 6);

    private final @Nullable ShareService shares;

    @Activate
    public ShareFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable ShareService shares) {
        this.shares = shares;
    }

    @Builtin(name = "DriveMapAdd", windowsOnly = true, doc = """
            Maps a share to a device such as "X:" and returns 1, or for "*" to a free letter and returns that. Flag 1 \
            makes it last, and 8 may ask for a password. On failure @error is 2 for a refusal, 3 for a device in use, \
            4 for a bad device, 5 for a bad share, 6 for a bad password, or else 1; @extended is Windows's code.""")
    public Object add(
            ScriptContext context,
            String device,
            String share,
            @Default("0") int flags,
            @Default("") String user,
            @Default("") Object password) {
        boolean anyLetter = device.equals("*");
        try {
            String mapped = WindowsOnly.require(shares, "DriveMapAdd")
                    .connect(device, share, Math.max(flags, 0), user, Secret.reveal(password));
            return anyLetter ? mapped : 1;
        } catch (SystemException e) {
            return context.fail(ERRORS.getOrDefault(e.code(), 1), e.code(), anyLetter ? "" : 0);
        }
    }

    @Builtin(name = "DriveMapDel", windowsOnly = true, doc = "Disconnects a mapped device, or a share. Returns 1 or 0.")
    public int remove(ScriptContext context, String device) {
        try {
            WindowsOnly.require(shares, "DriveMapDel").disconnect(device);
            return 1;
        } catch (SystemException e) {
            context.setExtended(e.code());
            return 0;
        }
    }

    @Builtin(
            name = "DriveMapGet",
            windowsOnly = true,
            doc = "Returns the share that a device is mapped to, or \"\" with @error 1.")
    public String shareOf(ScriptContext context, String device) {
        try {
            return WindowsOnly.require(shares, "DriveMapGet").shareOf(device);
        } catch (SystemException e) {
            return context.fail(1, e.code(), "");
        }
    }
}
