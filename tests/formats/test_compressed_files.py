"""Files that the real compressors write and read."""

import bz2
import gzip
import lzma
import random
import subprocess

import pytest


def zstd(*flags):
    return lambda data: subprocess.run(["zstd", *flags], input=data, capture_output=True, check=True).stdout


TOOLS = {
    "gz": (gzip.compress, gzip.decompress),
    "xz": (lzma.compress, lzma.decompress),
    "bz2": (bz2.compress, bz2.decompress),
    "zst": (zstd(), zstd("-d")),
}


@pytest.mark.parametrize("ending", TOOLS)
def test_read_and_written_in_place(consec, tmp_path, ending):
    pack, unpack = TOOLS[ending]
    pick = random.Random(1)  # Noise, so that the packed file has several blocks too.
    table = ("site,a,b\n" + "".join(f"r{pick.getrandbits(200):x},1,0\n" for _ in range(4000))).encode()
    expected = consec("order", "--write", "-", stdin=table).out.encode()
    assert (
        consec("order", "--write", "-", stdin=pack(table[:999]) + pack(table[999:])).out.encode() == expected
    )
    (path := tmp_path / f"t.csv.{ending}").write_bytes(pack(table))
    assert consec("order", path, "--write", path).status == 0
    assert unpack(path.read_bytes()) == expected


@pytest.mark.parametrize("ending", TOOLS)
def test_filter_keeps_the_lines_before_a_cut(consec, ending):
    pack, _ = TOOLS[ending]
    result = consec("filter", "planar", stdin=pack(b"C~\n" * 30_000) + pack(b"Cr\n")[:11])
    assert (result.status, result.out) == (2, "C~\n" * 30_000)
    assert ":30001: " in result.err and "truncated" in result.err
