"""Imports mailboxes of 1,000 and of 10,000 e-mails, five from each sender, in turns."""

import pathlib
import statistics
import subprocess
import tempfile

from program import LEAF, corridor
from wrappings import mail, mbox


def measure(mailbox, count):
    """Seconds of the processor, and the peak in MB."""
    with tempfile.TemporaryDirectory() as contest:
        pathlib.Path(contest, "contest.yaml").write_text("format: 1\ntitle: Benchmark\ntests: [{id: 1}]\n")
        done = subprocess.run(["time", "-f", "%U %S %M", LEAF, "import", contest, mailbox],
                              capture_output=True, text=True, check=True)
    assert f"{count} new" in done.stdout
    user, system, peak = map(float, done.stderr.split()[-3:])
    return user + system, peak * 1024 / 1e6


with tempfile.TemporaryDirectory() as name:
    mailboxes = {count: pathlib.Path(name, str(count)) for count in (1000, 10_000)}
    for count, path in mailboxes.items():
        path.write_bytes(mbox(mail(f"p{n // 5}@example.org", {"leaf.1.out": corridor(1000)}, minute=n % 5)
                              for n in range(count)))
    rounds = [[measure(path, count) for count, path in mailboxes.items()] for _ in range(3)]
    for small, large in rounds:
        print(f"cpu_s={small[0]:.2f},{large[0]:.2f} peak_MB={small[1]:.0f},{large[1]:.0f}")
    print("ratio=%.1f" % statistics.median(large[0] / small[0] for small, large in rounds))
