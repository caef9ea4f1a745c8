"""Tests how tools.sh gets its programs, with a local server for their makers and a false cargo."""

import io
import re
import subprocess
import tarfile
import tempfile
import threading
import unittest
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LOCKED = (ROOT / "Cargo.lock").read_text()
[BINDGEN_VERSION] = re.findall(r'name = "wasm-bindgen"\nversion = "(.*)"', LOCKED)

# Hides the programs that this computer has, and notes what would be built.
PRELUDE = """
set -euo pipefail
source scripts/tools.sh
has() { [[ $1 == curl || -x $TOOLS/bin/$1 ]]; }
wasm-bindgen() { "$TOOLS/bin/wasm-bindgen" "$@"; }
cargo() { echo "cargo $*"; }
"""

# Its fifth argument is the folder to install into.
MICROMAMBA = """
has() { [[ $1 == curl || $1 == micromamba || -x $TOOLS/bin/$1 ]]; }
micromamba() { mkdir -p "$5/bin" && printf '#!/bin/sh\\necho %s' "${!#}" >"$5/bin/trunk" && chmod +x "$5/bin/trunk"; }
"""


def archive_of(path: str, script: str) -> bytes:
    contents = f"#!/bin/sh\n{script}\n".encode()
    entry = tarfile.TarInfo(path)
    entry.size = len(contents)
    entry.mode = 0o755

    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w:gz") as tar:
        tar.addfile(entry, io.BytesIO(contents))
    return archive.getvalue()


class Makers(HTTPServer):
    """Answers every request with `archive`, or with 404 if there is none."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.archive: bytes | None = None
        self.requests: list[str] = []


class Handler(BaseHTTPRequestHandler):
    server: Makers

    def do_GET(self) -> None:
        self.server.requests.append(self.path)
        self.send_response(404 if self.server.archive is None else 200)
        self.end_headers()
        self.wfile.write(self.server.archive or b"")

    def log_message(self, *_: object) -> None:
        pass


class Tools(unittest.TestCase):
    def setUp(self) -> None:
        self.makers = Makers()
        threading.Thread(target=self.makers.serve_forever, args=[0.01]).start()
        self.addCleanup(self.makers.server_close)
        self.addCleanup(self.makers.shutdown)
        self.downloads = f"http://127.0.0.1:{self.makers.server_port}"

        folder = tempfile.TemporaryDirectory(prefix="comte tools ")
        self.addCleanup(folder.cleanup)
        self.tools = Path(folder.name)

    def output_of(self, commands: str) -> str:
        settings = {
            "PATH": "/usr/bin:/bin",
            "COMTE_TOOLS": str(self.tools),
            "COMTE_DOWNLOADS": self.downloads,
        }
        done = subprocess.run(
            ["bash", "-c", PRELUDE + commands],
            cwd=ROOT,
            env=settings,
            capture_output=True,
            text=True,
            check=False,
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout.strip()

    def test_trunk_is_downloaded_once(self) -> None:
        self.makers.archive = archive_of("trunk", "echo prebuilt")
        self.assertEqual(self.output_of("need_trunk; need_trunk; trunk"), "prebuilt")
        [request] = self.makers.requests
        self.assertRegex(
            request, r"^/trunk-rs/trunk/releases/download/v[\d.]+/trunk-.+\.tar\.gz$"
        )

    def test_another_version_of_wasm_bindgen_is_replaced(self) -> None:
        for version in ["0.1.0", BINDGEN_VERSION]:
            script = f"echo wasm-bindgen {version}"
            self.makers.archive = archive_of("folder/wasm-bindgen", script)
            output = self.output_of("need_wasm_bindgen; wasm-bindgen --version")
            self.assertEqual(output, f"wasm-bindgen {version}")

        self.output_of("need_wasm_bindgen")
        self.assertEqual(len(self.makers.requests), 2)
        self.assertIn(f"/download/{BINDGEN_VERSION}/", self.makers.requests[1])

    def test_actionlint_is_downloaded(self) -> None:
        self.makers.archive = archive_of("actionlint", "echo prebuilt")
        self.assertEqual(self.output_of("need_actionlint; actionlint"), "prebuilt")

    def test_a_download_that_fails_is_followed_by_a_build(self) -> None:
        faults = {
            "missing": None,
            "a login page": b"<!doctype html>",
            "cut short": archive_of("trunk", "echo prebuilt")[:60],
            "another program": archive_of("other", "echo prebuilt"),
            "does not run": archive_of("trunk", "exit 1"),
        }
        for fault, archive in faults.items():
            with self.subTest(fault):
                self.makers.archive = archive
                self.assertRegex(self.output_of("need_trunk"), "^cargo install.* trunk")
                self.assertFalse((self.tools / "bin" / "trunk").exists())
        self.assertEqual(len(self.makers.requests), len(faults))

    def test_conda_forge_is_tried_before_a_build(self) -> None:
        failing = MICROMAMBA + "micromamba() { false; }; need_trunk"
        self.assertRegex(self.output_of(failing), "^cargo install.* trunk")

        output = self.output_of(MICROMAMBA + "need_trunk; trunk")
        self.assertRegex(output, r"^trunk=[\d.]+$")

    def test_downloads_can_be_turned_off(self) -> None:
        self.downloads = ""
        output = self.output_of("curl() { echo curl; }; need_wasm_bindgen")
        self.assertRegex(output, f"^cargo install.* {BINDGEN_VERSION} wasm-bindgen-cli")


if __name__ == "__main__":
    unittest.main()
