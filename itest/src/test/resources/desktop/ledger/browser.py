"""Shows the ledger's page in the browser that the argument names, and prints what the page books."""

import json
import os
import subprocess
import sys
import tempfile
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


class Page(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        # This server is the browser's proxy too, so that nothing leaves the machine.
        self.send_response(200 if self.path == "/" else 404)
        self.end_headers()
        self.wfile.write(Path(__file__).with_name("page.html").read_bytes())

    def do_POST(self) -> None:
        if self.path == "/":
            print(self.rfile.read(int(self.headers["Content-Length"])).decode(), flush=True)
        self.send_response(204)
        self.end_headers()

    def log_message(self, *_: object) -> None:
        pass


server = ThreadingHTTPServer(("127.0.0.1", 0), Page)
threading.Thread(target=server.serve_forever, daemon=True).start()
address = f"http://127.0.0.1:{server.server_port}"
with tempfile.TemporaryDirectory(dir=".") as profile:
    if sys.argv[1] == "chromium":
        command = ["chromium", f"--app={address}/", f"--user-data-dir={profile}", f"--proxy-server={address}"]
        command += ["--force-renderer-accessibility", "--disable-gpu", "--no-first-run", "--password-store=basic"]
        command += ["--disable-background-networking", "--disable-component-update", "--window-size=600,760"]
        command += ["--no-sandbox", "--test-type"] if os.geteuid() == 0 else []
    else:
        settings = {
            "browser.aboutwelcome.enabled": False,
            "browser.preonboarding.enabled": False,
            "browser.startup.homepage_override.mstone": "ignore",
            "datareporting.policy.dataSubmissionEnabled": False,
            "network.dns.disabled": True,
            "network.proxy.http": "127.0.0.1",
            "network.proxy.http_port": server.server_port,
            "network.proxy.ssl": "127.0.0.1",
            "network.proxy.ssl_port": server.server_port,
            "network.proxy.type": 1,
            "signon.rememberSignons": False,
            "termsofuse.bypassNotification": True,
        }
        lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in settings.items())
        Path(profile, "user.js").write_text("".join(lines))
        command = ["firefox-esr", "--no-remote", "--profile", profile, f"{address}/"]
    subprocess.run(command, stdout=sys.stderr, check=False)
