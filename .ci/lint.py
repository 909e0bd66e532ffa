"""Runs clang-format and clang-tidy on all code. Needs a finished build.

A file that passed clang-tidy is skipped until its text, a header it includes, its flags, the checks or the
tool change.
"""
import functools
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
LAYERS = ["engine", "model", "views", "app", "tests"]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sympatry-lint"
TIDY = [
    "clang-tidy-19",
    "--quiet",
    f"-p={BUILD}",
    f"--header-filter=^{re.escape(str(ROOT))}/({'|'.join(LAYERS)})/",
    # Boost 1.74 needs the first. Warnings are left to the compiler, whose flags clang reads differently.
    "--extra-arg=-Wno-enum-constexpr-conversion",
    "--extra-arg=-Wno-error",
]


def output(*command):
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(path):
    return hashlib.sha256(path.read_bytes().replace(bytes(ROOT), b"")).hexdigest()


def inputs_by_object():
    """Every file that the compiler read for each object, as Ninja recorded it."""
    inputs = {}
    for record in output("ninja", "-C", BUILD, "-t", "deps").strip().split("\n\n"):
        head, *files = record.splitlines()
        inputs[head.split(": #deps")[0]] = [BUILD / name.strip() for name in files]
    return inputs


def tidy(unit, inputs, setup):
    object_file = re.search(r" -o (\S+)", unit["command"])[1]
    # A .moc file follows from its source, and holds the checkout's path.
    contents = sorted(digest(path) for path in inputs[object_file] if path.suffix != ".moc")
    key = "\n".join([setup, unit["command"].replace(str(ROOT), ""), *contents])
    stamp = CACHE / hashlib.sha256(key.encode()).hexdigest()
    if stamp.exists():
        return True
    run = subprocess.run([*TIDY, unit["file"]], capture_output=True, text=True)
    if run.returncode == 0:
        stamp.touch()
    else:
        print(run.stdout or run.stderr, flush=True)
    return run.returncode == 0


def main():
    sources = sorted(p for layer in LAYERS for p in (ROOT / layer).rglob("*") if p.suffix in (".cpp", ".h"))
    formatted = subprocess.run(["clang-format-19", "--dry-run", "--Werror", *sources]).returncode == 0

    commands = json.loads((BUILD / "compile_commands.json").read_text())
    units = [unit for unit in commands if Path(unit["file"]).resolve() in sources]
    unbuilt = {p for p in sources if p.suffix == ".cpp"} - {Path(unit["file"]).resolve() for unit in units}
    for path in sorted(unbuilt):
        print(f"{path}: not part of any target")

    CACHE.mkdir(parents=True, exist_ok=True)
    inputs = inputs_by_object()
    setup = output(TIDY[0], "--version") + digest(ROOT / ".clang-tidy") + digest(Path(__file__))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = list(pool.map(lambda unit: tidy(unit, inputs, setup), units))
    print(f"clang-format: {'clean' if formatted else 'differs'}; clang-tidy: {sum(clean)} of {len(clean)} files clean")
    return 0 if formatted and all(clean) and not unbuilt else 1


if __name__ == "__main__":
    sys.exit(main())
