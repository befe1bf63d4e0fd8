"""The process: what must be settled before anything heavy loads, and how it ends."""

import gc
import io
import os
import signal
import sys


def main() -> None:
    # One short run needs no BLAS threads, no pydantic plugins, and few sweeps of the cycle collector.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.set_threshold(500_000, 50, 50)
    sys.setswitchinterval(0.0005)  # solver threads return from numpy often, and then wait for the reader
    if sys.stdout is None:  # closed by the caller, who wants the exit code alone
        sys.stdout = open(os.devnull, "w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # a cancelled job cleans up as Ctrl-C does
    try:
        from bridgedeck.cli.app import app

        # Wildcards are expanded by the reader, which also knows that [1] may be part of a name.
        app(prog_name="bridgedeck", windows_expand_args=False)
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        gc.freeze()  # spares the collection at exit


if __name__ == "__main__":
    main()
