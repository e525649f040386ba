"""Answers as they reach a coach: in e-mails, mailboxes and archives."""

import email.message
import email.policy
import io
import struct
import tarfile
import zipfile
import zlib

COACH = "coach@example.org"


def mail(sender, files=None, text="Hello.\n", top="", minute=15, subject="Leaf Blower", forwarded=()):
    """`top` is headers to put above the receiving server's. `files` maps names to bytes."""
    message = email.message.EmailMessage()
    message["Received"] = f"from a.example.org by mx.example.org; Sun, 1 Mar 2026 10:{minute:02}:00 +0000"
    message["From"], message["To"], message["Subject"] = sender, COACH, subject
    message["Message-ID"] = f"<{minute}.{zlib.crc32(sender.encode())}@example.org>"
    message.set_content(text)
    for name, data in (files or {}).items():
        message.add_attachment(data, "application", "octet-stream", filename=name)
    for inner in forwarded:
        message.add_attachment(email.message_from_bytes(inner, policy=email.policy.default))
    return top.encode() + message.as_bytes()


def mbox(messages, separator=b"From x Sun Mar  1 10:15:00 2026\n"):
    return b"".join(separator + each + b"\n" for each in messages)


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def tarred(files, compression=""):
    with tarfile.open(fileobj=(out := io.BytesIO()), mode="w:" + compression) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return out.getvalue()


def rar4(files):
    """No free program writes RAR, so these two store their files as they are."""
    out = b"Rar!\x1a\7\0"
    blocks = [(0x73, 0, bytes(6), b"")]
    for name, data in files.items():
        sizes = struct.pack("<2IB2I", len(data), len(data), 3, zlib.crc32(data), 0)
        blocks.append((0x74, 0x8000, sizes + struct.pack("<2BHI", 29, 0x30, len(name), 0o100644) + name.encode(), data))
    for kind, flags, fields, data in blocks + [(0x7B, 0, b"", b"")]:
        header = struct.pack("<B2H", kind, flags, len(fields) + 7) + fields
        out += zlib.crc32(header).to_bytes(4, "little")[:2] + header + data
    return out


def rar5(files):
    def numbers(*values):
        return b"".join(bytes([n]) if n < 128 else bytes([n & 127 | 128]) + numbers(n >> 7) for n in values)

    out = b"Rar!\x1a\7\1\0"
    blocks = [(numbers(1, 0, 0), b"")]
    for name, data in files.items():
        blocks.append((numbers(2, 2, len(data), 0, len(data), 0o100644, 0, 1, len(name)) + name.encode(), data))
    for fields, data in blocks + [(numbers(5, 0, 0), b"")]:
        header = numbers(len(fields)) + fields
        out += zlib.crc32(header).to_bytes(4, "little") + header + data
    return out


def winmail(files):
    attributes = [(1, 0x89006, b"\0\0\1\0")]
    for name, data in files.items():
        attributes += [(2, 0x69002, b"\1" + bytes(13)), (2, 0x18010, name.encode() + b"\0"), (2, 0x6800F, data)]
    return b"\x78\x9f\x3e\x22\1\0" + b"".join(
        struct.pack(f"<B2I{len(data)}sH", level, tag, len(data), data, sum(data) % 65536)
        for level, tag, data in attributes)
