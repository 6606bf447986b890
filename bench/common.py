"""What the benchmarks share: building, running Java, timing commands, and Regina's knots."""

import json
import resource
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TREFOLIO = str(ROOT / "trefolio")
REGINA_CENSUS = "/usr/share/regina-normal/examples/knot-census.rga"


def maven(*arguments):
    command = ["mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", *arguments]
    subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.DEVNULL)


def warm_launcher():
    """Builds, and waits for the class archive that a catalogue command makes in the background."""
    output([TREFOLIO, "--version"])
    subprocess.run([TREFOLIO, "stats", "--db", ROOT / "target/none"], stderr=subprocess.DEVNULL)
    while not (ROOT / "target/launcher/current/classes/catalogue.jsa.tried").exists():
        time.sleep(1)


def build():
    warm_launcher()
    maven("-pl", "bench", "-am", "package")


def output(command, **options):
    command = [str(word) for word in command]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def java(main, *arguments):
    target = ROOT / "bench" / "target"
    path = f"{target / 'classes'}:{(target / 'classpath.txt').read_text()}"
    return output(["java", "-Xmx4g", "-cp", path, main, *arguments])


def kernel(name, file, *options):
    """The seconds of one pass of a JMH benchmark over a file."""
    result = file.with_suffix(".jmh.json")
    java("org.openjdk.jmh.Main", f"Kernels.{name}$", "-p", f"file={file}", "-foe", "true",
         "-rf", "json", "-rff", result, *options)
    return json.loads(result.read_text())[0]["primaryMetric"]["score"] / 1e6


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def timed(work):
    """The result of work that runs commands, and what they cost."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    result = work()
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return result, f"{wall:.1f} s, {processor:.0f} s of processor time"


def best_seconds(command, runs=3, **options):
    """The least wall time of a whole command."""
    return min(seconds(lambda: output(command, **options)) for _ in range(runs))


def write_lines(file, lines):
    with file.open("w") as out:
        out.writelines(line + "\n" for line in lines)
    return file


def pd_text(crossings):
    return str([list(crossing) for crossing in crossings]).replace(" ", "")


def torus_pd(crossings):
    """The (2,n) torus link."""
    arcs = 2 * crossings
    return pd_text(
        (2 * i + 1, 2 * i + 2, (2 * i + 3) % arcs + 1, (2 * i + 2) % arcs + 1)
        for i in range(crossings))


def regina_knots():
    """The 59,937 prime knots to 14 crossings."""
    import regina

    census = regina.open(REGINA_CENSUS)
    return [packet for packet in census.subtree() if isinstance(packet, regina.Link)]


def show(time_in_seconds):
    for unit, scale in (("s", 1), ("ms", 1e3)):
        if time_in_seconds * scale >= 1:
            return f"{time_in_seconds * scale:.3g} {unit}"
    return f"{time_in_seconds * 1e6:.3g} µs"


def report(work, ours, peer=None):
    beside = f"  peer {show(peer):>9}  {peer / ours:6.2f} times as fast" if peer else ""
    print(f"{work:58} {show(ours):>9}{beside}", flush=True)
