"""The least that a course page offers: a deep path, no index pages, no compression, few types."""

import threading
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

PATH = "/courses/maths%20101/juggling/"
TYPES = {"html": "text/html", "js": "text/javascript"}


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        path = self.path.partition("?")[0]
        self.server.asked.append(path.removeprefix(PATH))
        if not path.startswith(PATH) or path.endswith("/"):
            return self.send_error(HTTPStatus.NOT_FOUND)
        self.path = self.path.removeprefix(PATH[:-1])
        with suppress(ConnectionError):
            return super().do_GET()

    def guess_type(self, path):
        return self.server.types.get(path.rpartition(".")[2], "application/octet-stream")

    def log_message(self, *_):
        pass


class FileServer(ThreadingHTTPServer):
    """`asked` lists the files that have been asked for."""

    request_queue_size = 64

    def __init__(self, folder, types=TYPES):
        super().__init__(("127.0.0.1", 0), partial(_Handler, directory=folder))
        self.url = f"http://127.0.0.1:{self.server_port}{PATH}"
        self.types = types
        self.asked = []
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def stop(self):
        self.shutdown()
        self.server_close()

    def __exit__(self, *_):
        self.stop()
