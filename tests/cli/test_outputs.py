"""Where output goes, and what it may not do to a terminal."""

import os

import pytest

GRAVES = "examples/graves.csv"


@pytest.mark.parametrize("name", ["/dev/fd/1", "/dev/stdout", "/proc/self/fd/1", "/dev/./fd//1", "link"])
def test_every_name_of_standard_output(consec, tmp_path, name):
    (tmp_path / "link").symlink_to("/dev/fd/1")
    with open(tmp_path / "out", "w") as out:
        print("before", file=out, flush=True)
        assert consec("order", GRAVES, "--rows", "--write", tmp_path / name, stdout=out).status == 0
    assert (tmp_path / "out").read_text() == "before\n" + consec(
        "order", GRAVES, "--rows", "--write", "-"
    ).out
    assert "standard output" in consec("order", GRAVES, "--json", "--write", tmp_path / name).error


def test_another_descriptor(consec, tmp_path):
    table = consec("order", GRAVES, "--rows", "--write", "-").out
    with (
        open(tmp_path / "a", "w") as out,
        open(tmp_path / "a", "w") as same,
        open(tmp_path / "b", "w") as other,
    ):
        for file in (other, same):
            flags = ["--rows", "--write", f"/dev/fd/{file.fileno()}"]
            os.ftruncate(out.fileno(), out.seek(0))
            assert consec("order", GRAVES, *flags, stdout=out, pass_fds=[file.fileno()]).status == 0
    assert (tmp_path / "a").read_text() == (tmp_path / "b").read_text() == table


@pytest.mark.parametrize("code", [0x9B, 0x61C, 0x200F, 0x2028, 0x202A, 0x202E, 0x2066, 0x2069])
def test_names_cannot_steer_the_terminal(consec, code):
    name, shown = f"a{chr(code)}b", f"a\\x{code:x}b" if code < 256 else f"a\\u{code:04x}b"
    assert shown in consec("order", "--format=sets", stdin=f"{name} c\n").out
    assert shown in consec("order", "--format=csv", stdin=f",{name},{name}\nr,1,0\n").error
    assert shown in consec("order", name).error
    assert name in consec("order", "--format=sets", "--write", "-", stdin=f"{name} c\n").out


def test_other_punctuation_is_left_alone(consec):
    name = "a\u2019\u200d\u2030\u0627\u00b0b"
    assert name in consec("order", "--format=sets", stdin=f"{name} c\n").out
