"""Jobs that worker processes can import."""

import os
import time
import uuid


class Marked:
    """Gets a new mark each time it is unpickled."""

    def __init__(self, data):
        self.data, self.mark = data, uuid.uuid4().hex

    def __reduce__(self):
        return Marked, (self.data,)


def copy_in_use(marked, item, progress):
    time.sleep(0.01)
    return os.getpid(), marked.mark


def endless(item, progress):
    while True:
        progress.check()
        time.sleep(0.01)
