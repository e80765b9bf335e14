package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.Point;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Words;

/** Input through XTEST, which applications cannot tell from the user's. */
final class FakeInput {
    static final String EXTENSION = "XTEST";

    static final int FAKE_INPUT = 2;

    private final Connection x;
    private final int opcode;

    FakeInput(Connection x) {
        this.x = x;
        this.opcode = x.requireExtension(EXTENSION);
    }

    void key(int keycode, boolean down) {
        send(down ? Core.KEY_PRESS : Core.KEY_RELEASE, keycode, 0);
    }

    void button(int button, boolean down) {
        send(down ? Core.BUTTON_PRESS : Core.BUTTON_RELEASE, button, 0);
    }

    void motion(Point to) {
        send(Core.MOTION_NOTIFY, 0, Words.shorts(Words.coordinate(to.x()), Words.coordinate(to.y())));
    }

    private void send(int type, int detail, int position) {
        x.tell(opcode, FAKE_INPUT, Words.bytes(type, detail, 0, 0), 0, x.root(), 0, 0, position, 0, 0);
    }
}
