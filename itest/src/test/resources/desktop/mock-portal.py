#!/usr/bin/python3
"""A portal of the kind that keeps consent for input too. It logs each call, and declines if a file says so."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

import dbus
from dbus.lowlevel import HANDLER_RESULT_HANDLED, HANDLER_RESULT_NOT_YET_HANDLED, MethodCallMessage, MethodReturnMessage, SignalMessage
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

NUMBERS = count(1)
ANSWERS: dict[str, Callable[[], dict[str, object]]] = {
    "CreateSession": lambda: {"session_handle": "/session/1"},
    "SelectDevices": dict,
    "SelectSources": dict,
    "Start": lambda: {
        "devices": dbus.UInt32(3),
        "restore_token": f"token-{next(NUMBERS)}",
        "streams": dbus.Array([(dbus.UInt32(44), {"position": (0, 0), "size": (640, 900)})], signature="(ua{sv})"),
    },
}


def describe(value: object) -> str:
    if isinstance(value, dict):
        return " ".join(f"{key}={describe(value[key])}" for key in sorted(value))
    return str(float(value) if isinstance(value, float) else int(value) if isinstance(value, int) else value)


def serve(bus: dbus.Bus, call: dbus.lowlevel.Message) -> int:
    if not isinstance(call, MethodCallMessage):
        return HANDLER_RESULT_NOT_YET_HANDLED
    method, arguments, reply = call.get_member(), call.get_args_list(), MethodReturnMessage(call)
    if method == "Get":
        reply.append(dbus.UInt32(5 if arguments[1] == "version" else 1), signature="v")
    else:
        with open("portal.log", "a") as log:
            print(method, *filter(None, map(describe, arguments[1:])), file=log)
    if method in ANSWERS:
        reply.append(f"/request/{method}", signature="o")
    bus.send_message(reply)
    if method in ANSWERS:
        answer = SignalMessage(f"/request/{method}", "org.freedesktop.portal.Request", "Response")
        answer.append(int(method == "Start" and Path("decline").exists()), ANSWERS[method](), signature="ua{sv}")
        bus.send_message(answer)
    return HANDLER_RESULT_HANDLED


session = dbus.SessionBus(mainloop=DBusGMainLoop())
session.add_message_filter(serve)
session.request_name("org.freedesktop.portal.Desktop")
GLib.MainLoop().run()
