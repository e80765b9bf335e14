package dev.tappet.plugin.registry;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.system.RegistryService.Root;
import dev.tappet.api.system.RegistryService.Use;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;

/** What an {@code HKEY} stands for: a key, and the rights that it was opened with. */
record HeldKey(OwnRegistry registry, OwnRegistry.Key key, int rights) {
    static final int QUERY = 1;
    static final int SET = 2;
    static final int LIST = 8;
    static final int ALL = 0xF003F;

    private static final int READING = 0x20019;
    private static final int WRITING = 0x20006;
    private static final int GENERIC_READ = 0x8000_0000;
    private static final int GENERIC_WRITE = 0x4000_0000;
    private static final int GENERIC_ALL_OR_MOST = 0x1200_0000;

    /** The roots, by the handles that are always open. */
    static final Map<Integer, Root> ROOTS = Map.of(
            0x8000_0000, Root.CLASSES_ROOT,
            0x8000_0001, Root.CURRENT_USER,
            0x8000_0002, Root.LOCAL_MACHINE,
            0x8000_0003, Root.USERS,
            0x8000_0005, Root.CURRENT_CONFIG);

    interface Work {
        void with(HeldKey held) throws SystemException, IOException;
    }

    /** Returns the code of what went wrong, or 0, as the registry's functions do. */
    static int status(ScriptContext context, long handle, int neededRights, Work work) {
        try {
            HeldKey held = find(context, handle);
            if (!held.key.exists()) {
                return OwnRegistry.KEY_DELETED;
            } else if ((held.rights & neededRights) != neededRights) {
                return SystemException.ACCESS_DENIED;
            }
            work.with(held);
            return 0;
        } catch (SystemException e) {
            return e.code();
        } catch (DllError e) {
            return e.code();
        } catch (IOException e) {
            return DllError.codeOf(e);
        }
    }

    static int handleOf(Root root) {
        return ROOTS.keySet().stream()
                .filter(handle -> ROOTS.get(handle) == root)
                .findFirst()
                .orElseThrow();
    }

    static HeldKey find(ScriptContext context, long handle) throws SystemException {
        Root root = ROOTS.get((int) handle);
        if (root == null) {
            return Dlls.held(context, handle, HeldKey.class);
        }
        OwnRegistry registry = context.state(Opened.class, () -> new Opened(context)).registry;
        return new HeldKey(registry, registry.connect("", root), ALL);
    }

    /** A key within this one, which must exist. */
    OwnRegistry.Key at(String path) throws SystemException {
        return key.open(path, Use.READ);
    }

    /** Gives the script a handle to a key. */
    void hand(ScriptContext context, OwnRegistry.Key other, int wanted, Buffer result) {
        DllError.check(!result.isNull(), DllError.INVALID_PARAMETER);
        int granted = wanted
                | ((wanted & GENERIC_READ) == 0 ? 0 : READING)
                | ((wanted & GENERIC_WRITE) == 0 ? 0 : WRITING)
                | ((wanted & GENERIC_ALL_OR_MOST) == 0 ? 0 : ALL);
        result.setLongs(Dlls.open(context, new HeldKey(registry, other, granted)));
    }

    private static final class Opened implements RunState {
        final OwnRegistry registry;

        Opened(ScriptContext context) {
            registry = new OwnRegistry(
                    Store.of(FrameworkUtil.getBundle(HeldKey.class).getBundleContext()), context);
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
