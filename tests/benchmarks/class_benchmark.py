"""Runs a round with 300 pupils and with 3,000, in turns, and gives each command's ratio of processor time."""

import pathlib
import random
import resource
import statistics
import subprocess
import tempfile

from program import LEAF, corridor
from served import Site
from wrappings import mail, mbox, zipped

COMMANDS = ["invite c --list class.csv", "invite c --list class.csv -o links", "import c inbox", "import c moodle.zip",
            "import c folders.zip", "score c", "score c --format csv --all", "entrants c", "who c", "copies c",
            "feedback c p1", "feedback c --all -o replies", "report c -o site", "export c --to contestants -o h",
            "who c --new --all"]


def write_round(folder, count):
    """A third of the pupils write from home, and a tenth of the folders have a name that is not listed."""
    dice = random.Random(1)

    def word():
        return "".join(dice.choices("abcdefghijklmnoprstuv", k=7)).title()

    pupils = [(f"{word()} {word()}", f"{word()}.{word()}@example.org".lower()) for _ in range(count)]
    rows = "".join(f"p{n},{name},{to}\n" for n, (name, to) in enumerate(pupils))
    answer = {"leaf.1.out": corridor(110)}
    files = {
        "c/contest.yaml": b"format: 1\ntitle: Benchmark\n",
        "c/inputs/leaf.1.in": b"2\n1 1\n101 1\n",
        "c/reference/leaf.1.out": corridor(100),
        "class.csv": ("ID,Name,Email\n" + rows).encode(),
        "inbox": mbox(mail(f"{name} <{to if n % 3 else word() + '@example.net'}>", answer)
                      for n, (name, to) in enumerate(pupils)),
        "moodle.zip": zipped({f"{name}_{n}_assignsubmission_file/leaf.1.out": corridor(108)
                              for n, (name, _) in enumerate(pupils)}),
        "folders.zip": zipped({f"{name if n % 10 else word()}/leaf.1.out": corridor(106)
                               for n, (name, _) in enumerate(pupils)})}
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def seconds_of(step):
    def spent():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    before = spent()
    step()
    return spent() - before


def serve(contest):
    site = Site(contest)
    assert site.ask("/index.html")[0] == 200
    site.stop()


def measure(count):
    with tempfile.TemporaryDirectory() as name:
        write_round(folder := pathlib.Path(name), count)
        seconds = {command: seconds_of(lambda: subprocess.run([LEAF, *command.split()], cwd=folder, check=True,
                                                              capture_output=True)) for command in COMMANDS}
        return seconds | {"serve c, and one leaderboard": seconds_of(lambda: serve(folder / "c"))}


rounds = [(measure(300), measure(3000)) for _ in range(3)]
for command in rounds[0][0]:
    small, large = (statistics.median(each[size][command] for each in rounds) for size in (0, 1))
    print(f"{command:36} cpu_s={small:.3f},{large:.3f} ratio={large / small:.1f}")
