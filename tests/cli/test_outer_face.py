"""`consec planar --svg --outer-face`."""

from xml.etree import ElementTree

import pytest

SVG = "{http://www.w3.org/2000/svg}"
CUBE = "examples/cube.edges"


def on_the_rim(file):
    """The vertices that are leftmost, rightmost, topmost or lowest."""
    circles = list(ElementTree.parse(file).iter(SVG + "circle"))
    by_axis = [sorted((float(c.get(axis)), c[0].text) for c in circles) for axis in ("cx", "cy")]
    return {line[end][1] for line in by_axis for end in (0, -1)}


def test_each_face_of_a_cube_goes_outside(consec, tmp_path):
    for face in consec("planar", CUBE, "--faces", "--json").json["faces"]:
        names = " ".join(face[:3])
        assert consec("planar", CUBE, "--svg", tmp_path / "p.svg", "--outer-face", names).status == 0
        assert on_the_rim(tmp_path / "p.svg") <= set(face)


def test_names_are_quoted_as_in_the_list_of_faces(consec, tmp_path):
    k4 = "source,target\nNew York,b\nNew York,c\nNew York,d\nb,c\nb,d\nc,d\n"
    flags = ["--svg", tmp_path / "p.svg", "--outer-face", ' "New York" d c c ']
    assert consec("planar", *flags, stdin=k4).status == 0
    assert on_the_rim(tmp_path / "p.svg") == {"New York", "c", "d"}


@pytest.mark.parametrize(
    ("names", "cause"), [("a g", "no face"), ("a z", "no vertex 'z'"), (" ", "names no"), ('a "b', "quote")]
)
def test_a_face_that_is_not_there_is_refused(consec, tmp_path, names, cause):
    assert cause in consec("planar", CUBE, "--svg", tmp_path / "p.svg", "--outer-face", names).error
    assert list(tmp_path.iterdir()) == []


def test_it_needs_a_picture_and_leaves_a_kuratowski_subgraph_alone(consec, tmp_path):
    assert "--svg" in consec("planar", CUBE, "--outer-face", "a").error
    flags = ["--svg", tmp_path / "p.svg", "--outer-face", "a"]
    assert consec("planar", "examples/petersen.edges", *flags).status == 1
