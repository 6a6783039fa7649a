"""A PostgreSQL server with PostGIS, on the loopback address, for the length of a test module."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def postgis_server():
    """Yields its port. Its superuser is postgres, and needs no password."""
    folder = Path(tempfile.mkdtemp(prefix="postgis-"))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    # PostgreSQL refuses to run as root, so there it gets an ordinary user id in a namespace of its own.
    start = ["unshare", "--user", "--map-user=1000", "--map-group=1000"] if os.geteuid() == 0 else []

    def run(program, *arguments):
        done = subprocess.run([*start, shutil.which(program), *arguments], cwd=folder, capture_output=True, check=False)
        assert done.returncode == 0, done.stderr.decode()

    run("initdb", "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
    options = f"-h 127.0.0.1 -p {port} -k {folder} -F"
    run("pg_ctl", "-D", "data", "-o", options, "-l", "log", "-w", "start")
    try:
        run("psql", "-h", "127.0.0.1", "-p", str(port), "-U", "postgres", "-c", "CREATE EXTENSION postgis")
        yield port
    finally:
        run("pg_ctl", "-D", "data", "-m", "immediate", "stop")
        shutil.rmtree(folder)
