package dev.tappet.platform.win32.com;

import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Held;

/** A script's hold on an interface pointer. */
abstract class NativeObject extends Held implements ComService.ComObject {
    final Apartment apartment;
    private final long address;

    NativeObject(Apartment apartment, long address) {
        this.apartment = apartment;
        this.address = address;
    }

    final long address() {
        return address;
    }

    @Override
    public final boolean takesReferences() {
        return true;
    }

    @Override
    public final void embed(long window) {
        ActiveX.embed(this, window);
    }
}
